import type { Options } from '../../engine/options/Options';
import { DEFAULTS, OPTIONS } from '../../engine/options/optionTable';
import { shortened } from '../../engine/wording';
import type { Control } from '../../webview/protocol';

type Choices = [value: unknown, label: string][];

/** An option that is chosen from a list under "More". */
interface Listed {
  label: string;
  choices: Choices;
  /** The type of key that it bears on. Without one it is always offered. */
  type?: string;
  /** It moves or removes lines, so a histogram has no use for it. */
  edits?: boolean;
}

const LISTED: Partial<Record<keyof Options, Listed>> = {
  eachGroup: {
    label: 'Groups',
    edits: true,
    choices: [
      [false, 'Sort all together'],
      [true, 'Between blank lines'],
      ['comment', 'Between comments too'],
    ],
  },
  renumber: {
    label: 'List numbers',
    edits: true,
    choices: [
      [false, 'Move along'],
      [true, 'Stay in place'],
    ],
  },
  depth: {
    label: 'Depth',
    edits: true,
    choices: [
      [1, '1 level'],
      [2, '2 levels'],
      [3, '3 levels'],
      ['all', 'All levels'],
    ],
  },
  unique: {
    label: 'Repeats',
    edits: true,
    choices: [
      [false, 'Keep all'],
      ['records', 'Remove identical'],
      [true, 'One for each key'],
      ['ignoreCase', 'One for each key, in any case'],
    ],
  },
  missingKey: {
    label: 'Without a key',
    edits: true,
    choices: [
      ['last', 'Last'],
      ['first', 'First'],
      ['stay', 'Stay in place'],
      ['withPrevious', 'With the line above'],
      ['withNext', 'With the line below'],
      ['refuse', 'Stop the sort'],
    ],
  },
  collation: {
    label: 'Text order',
    type: 'text',
    choices: [
      ['natural', 'Natural'],
      ['codePoint', 'Code points'],
    ],
  },
  decimalSeparator: {
    label: 'Decimal mark',
    type: 'number',
    choices: [
      ['auto', 'Automatic'],
      ['.', 'Point'],
      [',', 'Comma'],
    ],
  },
  dateOrder: {
    label: 'Dates',
    type: 'date',
    choices: [
      ['auto', 'Automatic'],
      ['dayFirst', 'Day first'],
      ['monthFirst', 'Month first'],
      ['yearFirst', 'Year first'],
    ],
  },
};

/** Other controls stand for these, or they have no bearing on the text. */
const ELSEWHERE = [
  'pattern',
  'column',
  'field',
  'type',
  'order',
  'thenBy',
  'record',
  'header',
  'footer',
  'showPanel',
];

/**
 * The controls of the rarer options. One that has no list of its own appears where it is in effect, or was in the
 * `first` sort, and offers that value and the default. Values are JSON, but for plain strings.
 */
export function optionControls(
  options: Options,
  first: Options,
  type: string | undefined,
  edits: boolean,
): Control[] {
  const place = (name: string): number => [...Object.keys(LISTED), name].indexOf(name);
  const names = Object.keys(OPTIONS).sort((a, b) => place(a) - place(b)) as (keyof Options)[];
  return names.flatMap((name) => {
    const listed = LISTED[name];
    const [usual, atFirst, now] = [DEFAULTS, first, options].map((all) => valueOf(all[name]));
    const isOffered = listed && (edits || !listed.edits) && (listed.type ?? type) === type;
    if (ELSEWHERE.includes(name) || (!isOffered && atFirst === usual && now === usual)) return [];
    const labels = new Map(listed?.choices.map(([value, label]) => [valueOf(value), label]));
    for (const value of [usual, atFirst, now])
      if (!labels.has(value)) labels.set(value, value === 'null' ? 'None' : shortened(value, 60));
    const label = listed?.label ?? name;
    const choices = Array.from(labels, ([value, text]) => ({ value, label: text }));
    const gist = now === usual ? undefined : `${label}: ${labels.get(now)}`;
    return { name, label, value: now, choices, isFolded: true, gist };
  });
}

function valueOf(option: unknown): string {
  return typeof option === 'string' ? option : JSON.stringify(option);
}

/** The change that a control's value stands for; nothing if the option does not take it. */
export function optionChange(name: string, value: string, first: Options): Partial<Options> | undefined {
  if (!Object.hasOwn(OPTIONS, name)) return undefined;
  const option = name as keyof Options;
  const known = [
    ...(LISTED[option]?.choices.map(([choice]) => choice) ?? []),
    DEFAULTS[option],
    first[option],
  ];
  const isCount = name === 'header' || name === 'footer';
  const [given = value] = isCount
    ? [value === '' ? 'auto' : Number(value)]
    : known.filter((one) => valueOf(one) === value);
  return OPTIONS[option].accepts(given) ? { [name]: given } : undefined;
}
