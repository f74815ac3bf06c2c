/** The inputs of the engine's rows. They are plain data, so that the engine of another commit can be given the same. */
import type { SortRequest } from '../../src/engine/SortRequest';
import { byLeadingInteger, logLines, seeded } from '../support/random';

/** Without a scope, all of the text is sorted. */
export interface Workload extends Partial<
  Pick<SortRequest, 'scope' | 'cursor' | 'byCursor' | 'aroundCursor'>
> {
  text: string;
  options?: object;
  /** The ending of the file's name. */
  ending?: string;
}

export const COUNT = 1_000_000;

const linesOf = (lines: (string | number)[], options?: object, ending?: string): Workload => ({
  text: lines.join('\n'),
  options,
  ending,
});

function atCursor(workload: Workload, line: number, from: number): Workload {
  return { ...workload, cursor: { line, from, to: from }, byCursor: true, aroundCursor: true };
}

function words(distinct: number) {
  const next = seeded(6);
  const letters = () =>
    Array.from({ length: 3 + next(6) }, () => String.fromCharCode(97 + next(26))).join('');
  const all = Array.from(
    { length: distinct },
    (_, at) => `${letters().replace(/^[a-f]/, (first) => first.toUpperCase())}${at}`,
  );
  const lines = distinct < COUNT ? Array.from({ length: COUNT }, () => all[next(distinct)]) : all;
  return linesOf(lines, { type: 'text' });
}

function itemsInLine(count: number): Workload {
  const next = seeded(5);
  const text = Array.from({ length: count }, () => 10_000 + next(90_000)).join(', ');
  return { text, scope: [{ first: 0, last: 0, marks: [{ line: 0, from: 0, to: text.length }] }] };
}

/** Each selection has the three items of one array. */
function selections(count: number): Workload {
  const next = seeded(7);
  const arrayAt = (at: number) =>
    `const list${at} = [\n  ${200 + next(100)},\n  ${next(100)},\n  ${100 + next(100)},\n];`;
  const arrays = Array.from({ length: count }, (_, at) => arrayAt(at));
  const scope = arrays.map((_, at) => ({ first: 5 * at + 1, last: 5 * at + 3 }));
  return { ...linesOf(arrays, {}, 'ts'), scope };
}

/** The cursor is on the first of three values at the deepest level. */
function deepYaml(levels: number) {
  const keys = Array.from({ length: levels }, (_, level) => `${' '.repeat(level)}k:`);
  const values = ['a: 3', 'b: 1', 'c: 2'].map((entry) => ' '.repeat(levels) + entry);
  return atCursor(linesOf([...keys, ...values], {}, 'yaml'), levels, levels + 3);
}

/** The cursor is on the first of three values, inside the only brace that closes. */
function openBraces(count: number) {
  return atCursor(linesOf([...Array(count).fill('k: {'), 'a: 3,', 'b: 1,', 'c: 2,', '}']), count, 3);
}

/** 100 objects of 50 objects of 19 strings, as in a file of translations: 100,100 properties. */
function nestedProperties(): Workload {
  const next = seeded(8);
  const name = () => Array.from({ length: 8 }, () => String.fromCharCode(97 + next(26))).join('');
  const valueOf = ([size, ...inner]: number[]): unknown =>
    size ? Object.fromEntries(Array.from({ length: size }, () => [name(), valueOf(inner)])) : name();
  const text = JSON.stringify(valueOf([100, 50, 19]), null, 2);
  return { text, options: { type: 'text', depth: 'all' }, ending: 'json' };
}

const shortLog = () => linesOf(logLines(100_000));
const logWith = (word: string) => linesOf(logLines(COUNT).map((line) => line.replace('items', word)));

export const WORKLOADS = {
  default: () => linesOf(logLines(COUNT)),
  regex: () => linesOf(logLines(COUNT), { pattern: 'id=(\\d+)' }),
  decimals: () => linesOf(logLines(COUNT, (next) => (next(500_000) / 100).toFixed(2))),
  ids: () =>
    linesOf(logLines(COUNT, (next) => String((BigInt(next(2 ** 32)) << 32n) + BigInt(next(2 ** 32))))),
  timestamps: () => linesOf(logLines(COUNT, (next) => new Date(1.93e12 + next(2 ** 31)).toISOString())),
  csv() {
    const next = seeded(2);
    const lines = Array.from({ length: COUNT }, (_, id) => `${id},item ${next(1000)},${next(5000)},in stock`);
    return linesOf(lines, { column: 3 }, 'csv');
  },
  json() {
    const next = seeded(4);
    const itemOf = (id: number) => ({ id, name: `item ${next(1000)}`, size: next(5000), tags: ['new'] });
    const items = Array.from({ length: 100_000 }, (_, id) => itemOf(id));
    return { text: JSON.stringify(items, null, 2), options: { field: 'size' }, ending: 'json' };
  },
  nestedJson: nestedProperties,
  words: () => words(5000),
  distinctWords: () => words(COUNT),
  wordColumn: () =>
    linesOf(
      logLines(COUNT, (next) => `host${next(5000)}`),
      { column: 1, type: 'text' },
    ),
  accents: () => logWith('cafés'),
  unicode: () => logWith('商品😀'),
  crlf: () => ({ text: logLines(COUNT).join('\r\n') }),
  sorted: () => linesOf(byLeadingInteger(logLines(COUNT))),
  reversed: () => linesOf(byLeadingInteger(logLines(COUNT)).reverse()),
  integers() {
    const next = seeded(3);
    return linesOf(Array.from({ length: COUNT }, () => 1 + next(2001)));
  },

  shortLog,
  pointed() {
    const log = shortLog();
    return atCursor(log, 0, log.text.indexOf('id=') + 3);
  },
  logSelections: () => ({
    ...shortLog(),
    scope: Array.from({ length: 100 }, (_, at) => ({ first: 1000 * at, last: 1000 * at + 999 })),
  }),
  cursors() {
    const marks = Array.from({ length: 10_000 }, (_, at) => ({ line: 10 * at, from: 0, to: 0 }));
    return { ...shortLog(), scope: [{ first: 0, last: 99_999, marks }] };
  },
  longKey: () => ({ text: `${'7'.repeat(9000)}\n${shortLog().text}` }),
  longLine: () => ({ text: `${'word '.repeat(1e6)}5\n${shortLog().text}` }),
  exponents: () => linesOf(logLines(100_001, (next) => `${1 + next(999)}e${next(2e6) - 1e6}`)),
  itemsInLine: () => itemsInLine(72_000),
  itemsInLineTenfold: () => itemsInLine(720_000),

  selections: () => selections(2000),
  selectionsTenfold: () => selections(20_000),
  deepYaml: () => deepYaml(1000),
  // The indents make the text grow with the square of its levels.
  deepYamlTenfold: () => deepYaml(3170),
  openBraces: () => openBraces(900),
  openBracesTenfold: () => openBraces(9000),
} satisfies Record<string, () => Workload>;
