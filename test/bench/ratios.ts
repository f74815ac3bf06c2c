/** The engine against its peers on 1,000,000 lines. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Report } from '../../src/engine/report/Report';
import { Ranking } from '../../src/engine/sort/Ranking';
import { seeded } from '../support/random';
import { againstLimit, applied, engineFor, ms, race, row, same } from './measure';
import { COUNT, type Workload, WORKLOADS } from './workloads';

const FIRST_NUMBER = /-?\d+(?:\.\d+)?/;

/** The plain way, with each key read once. */
function plainSort<Key>(
  text: string,
  keyOf: (line: string) => Key,
  compare: (a: Key, b: Key) => number,
  eol = '\n',
) {
  const keyed = text.split(eol).map((line) => ({ line, key: keyOf(line) }));
  return keyed
    .sort((a, b) => compare(a.key, b.key))
    .map(({ line }) => line)
    .join(eol);
}

const subtract = (a: number, b: number) => a - b;
const byNumber = (text: string, eol?: string) =>
  plainSort(text, (line) => parseFloat(FIRST_NUMBER.exec(line)![0]), subtract, eol);

function print(work: string, against: string, [ours, theirs]: number[]) {
  const ratio = theirs / ours;
  row(work, against, ms(ours), ms(theirs), `${ratio.toFixed(1)}×`);
}

function ours(workload: Workload, expected: string) {
  return {
    run: engineFor(workload),
    check: (report: Report) => same(applied(workload.text, report), expected),
  };
}

function timesOf(workload: Workload, peer: (text: string) => string) {
  const expected = peer(workload.text);
  return race([
    ours(workload, expected),
    { run: () => peer(workload.text), check: (output) => same(output, expected) },
  ]);
}

function versus(work: string, workload: Workload, peer: (text: string) => string = byNumber) {
  print(work, 'plain sort', timesOf(workload, peer));
}

function byWords(work: string, workload: Workload) {
  const { compare } = new Intl.Collator('en', { numeric: true });
  print(
    work,
    '`Intl.Collator`, numeric',
    timesOf(workload, (text) => text.split('\n').sort(compare).join('\n')),
  );
}

function withSortedKeys(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  const sorted: Record<string, unknown> = {};
  for (const key of Object.keys(value!).sort()) sorted[key] = withSortedKeys(value![key]);
  return sorted;
}

export const ratios: Record<string, () => void> = {
  ordering() {
    const next = seeded(1);
    const integers = Float64Array.from({ length: COUNT }, () => next(5000));
    const indices = Array.from(integers.keys());
    const order = Uint32Array.from(indices);
    const expected = indices.toSorted((a, b) => integers[a] - integers[b]).join();
    const check = (sorted: Uint32Array | number[]) => same(sorted.join(), expected);
    const count = () => {
      const ranking = new Ranking(order, 2 ** 20);
      ranking.byIntegers({ integers, min: 0, size: 5000 }, false);
      return ranking.order;
    };
    const times = race([
      { run: count, check },
      { run: () => indices.slice().sort((a, b) => integers[a] - integers[b]), check },
    ]);
    print('Ordering alone, 5,000 distinct keys', '`Array.prototype.sort` of indices', times);
  },
  default: () => versus('Text to text, default options', WORKLOADS.default()),
  collator() {
    const { text } = WORKLOADS.default();
    const { compare } = new Intl.Collator('en', { numeric: true });
    const expected = byNumber(text);
    // The collator also orders ties by the rest of the line, so only its keys can be checked.
    const keys = (all: string) => all.replace(/ .*/g, '');
    const times = race(
      [
        ours({ text }, expected),
        {
          run: () => text.split('\n').sort(compare).join('\n'),
          check: (output) => same(keys(output), keys(expected)),
        },
      ],
      3,
    );
    print('The same', '`Intl.Collator`, numeric', times);
  },
  coreutils() {
    const { text } = WORKLOADS.default();
    const folder = mkdtempSync(join(tmpdir(), 'sort-lines-'));
    const [input, output] = [join(folder, 'in'), join(folder, 'out')];
    writeFileSync(input, text);
    const expected = byNumber(text);
    const run = () =>
      execFileSync('sort', ['-s', '-n', '-o', output, input], { env: { ...process.env, LC_ALL: 'C' } });
    const times = race([
      ours({ text }, expected),
      { run, check: () => same(readFileSync(output, 'utf8'), `${expected}\n`) },
    ]);
    rmSync(folder, { recursive: true });
    print('The same', '`LC_ALL=C sort -s -n`', times);
  },
  regex() {
    const regex = /id=(\d+)/;
    versus("A user's regex, `id=(\\d+)`", WORKLOADS.regex(), (text) =>
      plainSort(text, (line) => parseFloat(regex.exec(line)![1]), subtract),
    );
  },
  decimals: () => versus('Decimals', WORKLOADS.decimals()),
  ids: () =>
    versus('64-bit ids', WORKLOADS.ids(), (text) =>
      plainSort(
        text,
        (line) => BigInt(/\d+/.exec(line)![0]),
        (a, b) => (a < b ? -1 : a > b ? 1 : 0),
      ),
    ),
  timestamps: () =>
    versus('ISO timestamps', WORKLOADS.timestamps(), (text) =>
      plainSort(text, (line) => Date.parse(/^\S+/.exec(line)![0]), subtract),
    ),
  csv: () =>
    versus('A CSV column', WORKLOADS.csv(), (text) =>
      plainSort(text, (line) => parseFloat(line.split(',')[2]), subtract),
    ),
  json() {
    const bySize = (items: { size: number }[]) => items.sort((a, b) => a.size - b.size);
    const times = timesOf(WORKLOADS.json(), (text) => JSON.stringify(bySize(JSON.parse(text)), null, 2));
    print('100,000 JSON objects by a field', '`JSON.parse`, sort, `JSON.stringify`', times);
  },
  nestedJson() {
    const times = timesOf(WORKLOADS.nestedJson(), (text) =>
      JSON.stringify(withSortedKeys(JSON.parse(text)), null, 2),
    );
    const against = `\`JSON.parse\`, sort the keys, \`JSON.stringify\` (${againstLimit(times[0] / times[1], 2)})`;
    print('100,000 nested JSON properties by name', against, times);
  },
  words: () => byWords('Lines of one word, 5,000 distinct', WORKLOADS.words()),
  distinctWords: () => byWords('Lines of one word, all different', WORKLOADS.distinctWords()),
  wordColumn() {
    const { compare } = new Intl.Collator('en', { numeric: true });
    versus('Text keys in a column, 5,000 distinct', WORKLOADS.wordColumn(), (text) =>
      plainSort(text, (line) => line.slice(0, line.indexOf(' ')), compare),
    );
  },
  accents: () => versus('Latin-1 text', WORKLOADS.accents()),
  unicode: () => versus('Chinese text and emoji', WORKLOADS.unicode()),
  crlf: () => versus('CRLF', WORKLOADS.crlf(), (text) => byNumber(text, '\r\n')),
  sorted: () => versus('Already sorted', WORKLOADS.sorted()),
  reversed: () => versus('Reversed', WORKLOADS.reversed()),
  integers: () => versus('Bare integers from 1 to 2001', WORKLOADS.integers()),
};
