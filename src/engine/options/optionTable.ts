import { isCollation } from './collations';
import { type KeyOptions, type KeySettings, type Options, type SortOptions, TYPE_NAMES } from './Options';

/** The one description of an option. The manifest's settings are generated from these. */
export interface OptionSpec<Type> {
  default: Type;
  description: string;
  /** JSON Schema, for the settings editor and for completion. */
  schema: Record<string, unknown>;
  /** Ends the sentence "… must be". */
  expected: string;
  accepts(value: unknown): boolean;
}

type Specs<Shape> = { [Name in keyof Shape]: OptionSpec<Shape[Name]> };

const MOST_COUNTERS = 2 ** 26;
const MOST_TIE_BREAKS = 16;
const MOST_VALUES = 1000;

/** The first choice is the default. */
function choice<const Type extends string>(choices: readonly Type[], description: string): OptionSpec<Type> {
  return {
    default: choices[0],
    description,
    schema: { type: 'string', enum: choices },
    expected: `one of ${choices.map((name) => `"${name}"`).join(', ')}`,
    accepts: (value) => choices.includes(value as Type),
  };
}

function flag(initial: boolean, description: string): OptionSpec<boolean> {
  return {
    default: initial,
    description,
    schema: { type: 'boolean' },
    expected: 'true or false',
    accepts: (value) => typeof value === 'boolean',
  };
}

/** Off, on, or on in the way that a word names. */
function flagOr<const Word extends string>(
  words: readonly Word[],
  description: string,
): OptionSpec<boolean | Word> {
  return {
    default: false,
    description,
    schema: { type: ['boolean', 'string'], enum: [false, true, ...words] },
    expected: `true, false or ${words.map((word) => `"${word}"`).join(' or ')}`,
    accepts: (value) => typeof value === 'boolean' || words.includes(value as Word),
  };
}

function bound(which: string): OptionSpec<number | string | null> {
  return {
    default: null,
    description: `The ${which} key allowed, as a number or in the key's own spelling (\`"1.5 MB"\`). A key outside is refused.`,
    schema: { type: ['number', 'string', 'null'] },
    expected: 'a number or a value spelled like the keys',
    accepts: (value) => value === null || Number.isFinite(value) || isText(value),
  };
}

function lineCount(description: string): OptionSpec<'auto' | number> {
  return {
    default: 'auto',
    description,
    schema: { type: ['string', 'integer'], pattern: '^auto$', minimum: 0, examples: ['auto', 0, 1] },
    expected: '"auto" or a number of lines',
    accepts: (value) => value === 'auto' || isCount(value),
  };
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && value.trim() !== '';
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export const KEY_OPTIONS: Specs<KeySettings> = {
  pattern: {
    default: '',
    description:
      'A JavaScript regex, matched once per line. The key is read from the group named `key`, else the first group that took part, else the whole match. Empty: the whole line.',
    schema: { type: 'string' },
    expected: 'a regular expression in a string',
    accepts: (value) => typeof value === 'string',
  },
  ignoreCase: flag(false, 'Match `pattern` without regard to letter case.'),
  column: {
    default: null,
    description:
      'The table column that holds the key: a number from 1, a negative number from the right, or a header name.',
    schema: { type: ['integer', 'string', 'null'] },
    expected: 'a whole number other than 0, or a header name',
    accepts: (value) => value === null || (Number.isSafeInteger(value) && value !== 0) || isText(value),
  },
  field: {
    default: '',
    description:
      'The name or dotted path of the property that holds the key: in JSON, YAML, object literals, XML or `name=value` pairs.',
    schema: { type: 'string' },
    expected: 'a name or a dotted path',
    accepts: (value) => typeof value === 'string',
  },
  delimiter: {
    default: 'auto',
    description:
      'What separates columns. `auto` detects comma, semicolon, tab, pipe or runs of blanks; one space means runs of blanks, and `aligned` columns by position.',
    schema: { type: 'string', minLength: 1, examples: ['auto', ',', ';', '\t', '|', ' ', 'aligned'] },
    expected: '"auto" or the text between columns, without a line break',
    accepts: (value) => typeof value === 'string' && /^[^\r\n]+$/.test(value),
  },
  type: choice(
    ['auto', ...TYPE_NAMES],
    'What kind of value the key is. `auto` decides from all the lines, and never picks `hex`, `sequence` or `length`.',
  ),
  values: {
    default: null,
    description:
      'Words in the order wanted. The key is the first of them in the key text, whole and in any case.',
    schema: { type: ['array', 'null'], items: { type: 'string' }, minItems: 1, maxItems: MOST_VALUES },
    expected: `a list of 1 to ${MOST_VALUES} words, none of them empty`,
    accepts: (value) =>
      value === null ||
      (Array.isArray(value) &&
        value.length > 0 &&
        value.length <= MOST_VALUES &&
        value.every((word) => isText(word) && (word as string).length <= 200)),
  },
  collation: {
    default: 'natural',
    description:
      'The order of text: `natural` (letter case aside, and `2` before `10`), `codePoint` (as `LC_ALL=C sort`), or a language tag such as `pl`.',
    schema: { type: 'string', examples: ['natural', 'codePoint', 'de', 'pl', 'sv'] },
    expected: '"natural", "codePoint" or a known language tag such as "pl"',
    accepts: (value) => typeof value === 'string' && isCollation(value),
  },
  decimalSeparator: choice(['auto', '.', ','], 'The decimal mark. `auto` settles it once from all the keys.'),
  dateOrder: choice(
    ['auto', 'dayFirst', 'monthFirst', 'yearFirst'],
    'How to read a date such as 01/02/2031. `auto` settles it once from all the keys, or asks.',
  ),
  firstYear: {
    default: 1969,
    description: 'A year of two digits is one of the hundred years from this one.',
    schema: { type: 'integer', minimum: 1000, maximum: 9000 },
    expected: 'a year from 1000 to 9000',
    accepts: (value) => isCount(value) && value >= 1000 && value <= 9000,
  },
  order: choice(['ascending', 'descending'], 'The direction. Equal keys keep their order in both.'),
  min: bound('smallest'),
  max: bound('largest'),
};

const SORT_OPTIONS: Specs<SortOptions> = {
  thenBy: {
    default: [],
    description: 'Keys that break ties, in turn. Each is an object of key options.',
    schema: { type: 'array', maxItems: MOST_TIE_BREAKS },
    expected: `a list of at most ${MOST_TIE_BREAKS} objects of key options`,
    accepts: (value) => Array.isArray(value) && value.length <= MOST_TIE_BREAKS,
  },
  header: lineCount('How many lines stay on top. `auto`: the titles, headers and rules above the records.'),
  footer: lineCount(
    'How many lines stay at the bottom. `auto`: the totals, rules and summaries below the records. `0` sorts a total as data.',
  ),
  missingKey: choice(
    ['last', 'first', 'stay', 'withPrevious', 'withNext', 'refuse'],
    'What happens to records without a key.',
  ),
  record: choice(
    ['auto', 'line', 'indent', 'paragraph', 'item', 'entry', 'section'],
    'What moves as one. `auto` finds table rows, items of data and code, log entries, sections and indented blocks.',
  ),
  eachGroup: flagOr(
    ['comment'],
    'Sort each run of records between blank lines on its own. With `comment`, a comment line starts a group too, and stays.',
  ),
  depth: {
    default: 1,
    description:
      'How many levels of objects, outlines and lists are sorted, or `all`. An array below the top keeps its order.',
    schema: { type: ['integer', 'string'], minimum: 1, pattern: '^all$', examples: [1, 2, 'all'] },
    expected: 'a whole number from 1, or "all"',
    accepts: (value) => value === 'all' || (isCount(value) && value >= 1),
  },
  renumber: flag(false, 'List numbers and cue numbers that count up by one stay in their places.'),
  fixCommas: flag(true, 'Where every item but the last ends in a comma, keep it so.'),
  unique: flagOr(
    ['records', 'ignoreCase'],
    'Keep the first record of each key and remove the others. `records` removes only identical records, and with `ignoreCase` keys that differ in letter case are one.',
  ),
  maxRange: {
    default: 2 ** 20,
    description: 'The most counters that one counting pass may use.',
    schema: { type: 'integer', minimum: 1, maximum: MOST_COUNTERS },
    expected: `a whole number from 1 to ${MOST_COUNTERS}`,
    accepts: (value) => isCount(value) && value >= 1 && value <= MOST_COUNTERS,
  },
  onRangeTooLarge: choice(
    ['radix', 'refuse'],
    'When the keys span more than `maxRange`: sort in several passes, or refuse.',
  ),
  showPanel: choice(
    ['auto', 'always', 'onNotice', 'never'],
    'When a sort opens the histogram. `onNotice`: when it was unnecessary or refused, has a warning, or the range was too large. `auto`: always until you close the panel, then as `onNotice` until you open it.',
  ),
};

export const OPTIONS: Specs<Options> = { ...KEY_OPTIONS, ...SORT_OPTIONS };

function defaultsOf<Shape>(specs: Specs<Shape>): Shape {
  const entries = Object.entries<OptionSpec<unknown>>(specs);
  return Object.fromEntries(entries.map(([name, spec]) => [name, spec.default])) as Shape;
}

export const KEY_DEFAULTS: KeyOptions = defaultsOf(KEY_OPTIONS);
export const DEFAULTS: Options = defaultsOf(OPTIONS);

/** The options that say which key is meant, cleared so that the settings' own do not show through. */
export const NO_KEY: Partial<KeyOptions> = {
  pattern: '',
  column: null,
  field: '',
  type: 'auto',
  values: null,
  min: null,
  max: null,
};

/** The first key, then those of `thenBy`, which take its collation unless they name their own. */
export function keysOf(options: Options): KeyOptions[] {
  const { collation, thenBy, unique } = options;
  const keys = [options, ...thenBy.map((key) => ({ ...KEY_DEFAULTS, collation, ...key }))];
  return unique === 'ignoreCase' ? keys.map((key) => ({ ...key, ignoresCaseOfText: true })) : keys;
}

/** The lines that `header` or `footer` holds whatever the text is. */
export function givenLines(count: 'auto' | number): number {
  return count === 'auto' ? 0 : count;
}
