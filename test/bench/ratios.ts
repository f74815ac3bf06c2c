/** The engine against its peers on 1,000,000 lines. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Ranking } from '../../src/engine/sort/Ranking';
import { byLeadingInteger, logLines, seeded } from '../support/random';
import { applied, type Contender, engine, ms, race, row, same } from './measure';

const COUNT = 1_000_000;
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

function ours(
  text: string,
  expected: string,
  options?: object,
  format?: string,
): Contender<ReturnType<typeof engine>> {
  return {
    run: () => engine(text, options, format),
    check: (report) => same(applied(text, report), expected),
  };
}

function versus(
  work: string,
  lines: string[],
  peer: (text: string) => string = byNumber,
  options?: object,
  format?: string,
) {
  const text = lines.join(work.includes('CRLF') ? '\r\n' : '\n');
  lines.length = 0;
  const expected = peer(text);
  const times = race([
    ours(text, expected, options, format),
    { run: () => peer(text), check: (output) => same(output, expected) },
  ]);
  print(work, 'plain sort', times);
}

function byWords(work: string, distinct: number) {
  const next = seeded(6);
  const letters = () =>
    Array.from({ length: 3 + next(6) }, () => String.fromCharCode(97 + next(26))).join('');
  const words = Array.from(
    { length: Math.min(distinct, COUNT) },
    (_, at) => `${letters().replace(/^[a-f]/, (first) => first.toUpperCase())}${at}`,
  );
  const text = (distinct < COUNT ? Array.from({ length: COUNT }, () => words[next(distinct)]) : words).join(
    '\n',
  );
  words.length = 0;
  const { compare } = new Intl.Collator('en', { numeric: true });
  const run = () => text.split('\n').sort(compare).join('\n');
  const expected = run();
  const times = race([
    ours(text, expected, { type: 'text' }),
    { run, check: (output) => same(output, expected) },
  ]);
  print(work, '`Intl.Collator`, numeric', times);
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
  default: () => versus('Text to text, default options', logLines(COUNT)),
  collator() {
    const text = logLines(COUNT).join('\n');
    const { compare } = new Intl.Collator('en', { numeric: true });
    const expected = byNumber(text);
    // The collator also orders ties by the rest of the line, so only its keys can be checked.
    const keys = (all: string) => all.replace(/ .*/g, '');
    const times = race(
      [
        ours(text, expected),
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
    const text = logLines(COUNT).join('\n');
    const folder = mkdtempSync(join(tmpdir(), 'sort-lines-'));
    const [input, output] = [join(folder, 'in'), join(folder, 'out')];
    writeFileSync(input, text);
    const expected = byNumber(text);
    const run = () =>
      execFileSync('sort', ['-s', '-n', '-o', output, input], { env: { ...process.env, LC_ALL: 'C' } });
    const times = race([
      ours(text, expected),
      { run, check: () => same(readFileSync(output, 'utf8'), `${expected}\n`) },
    ]);
    rmSync(folder, { recursive: true });
    print('The same', '`LC_ALL=C sort -s -n`', times);
  },
  regex() {
    const regex = /id=(\d+)/;
    versus(
      "A user's regex, `id=(\\d+)`",
      logLines(COUNT),
      (text) => plainSort(text, (line) => parseFloat(regex.exec(line)![1]), subtract),
      { pattern: regex.source },
    );
  },
  decimals: () =>
    versus(
      'Decimals',
      logLines(COUNT, (next) => (next(500_000) / 100).toFixed(2)),
    ),
  ids() {
    const lines = logLines(COUNT, (next) => String((BigInt(next(2 ** 32)) << 32n) + BigInt(next(2 ** 32))));
    versus('64-bit ids', lines, (text) =>
      plainSort(
        text,
        (line) => BigInt(/\d+/.exec(line)![0]),
        (a, b) => (a < b ? -1 : a > b ? 1 : 0),
      ),
    );
  },
  timestamps() {
    const lines = logLines(COUNT, (next) => new Date(1.93e12 + next(2 ** 31)).toISOString());
    versus('ISO timestamps', lines, (text) =>
      plainSort(text, (line) => Date.parse(/^\S+/.exec(line)![0]), subtract),
    );
  },
  csv() {
    const next = seeded(2);
    const lines = Array.from({ length: COUNT }, (_, id) => `${id},item ${next(1000)},${next(5000)},in stock`);
    versus(
      'A CSV column',
      lines,
      (text) => plainSort(text, (line) => parseFloat(line.split(',')[2]), subtract),
      { column: 3 },
      'csv',
    );
  },
  json() {
    const next = seeded(4);
    const items = Array.from({ length: 100_000 }, (_, id) => ({
      id,
      name: `item ${next(1000)}`,
      size: next(5000),
      tags: ['new'],
    }));
    const text = JSON.stringify(items, null, 2);
    const run = () =>
      JSON.stringify(
        (JSON.parse(text) as typeof items).sort((a, b) => a.size - b.size),
        null,
        2,
      );
    const expected = run();
    const times = race([
      ours(text, expected, { field: 'size' }, 'json'),
      { run, check: (output) => same(output, expected) },
    ]);
    print('100,000 JSON objects by a field', '`JSON.parse`, sort, `JSON.stringify`', times);
  },

  words: () => byWords('Lines of one word, 5,000 distinct', 5000),

  distinctWords: () => byWords('Lines of one word, all different', Infinity),

  wordColumn() {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const lines = logLines(COUNT, (next) => `host${next(5000)}`);
    versus(
      'Text keys in a column, 5,000 distinct',
      lines,
      (text) => plainSort(text, (line) => line.slice(0, line.indexOf(' ')), compare),
      { column: 1, type: 'text' },
    );
  },

  accents: () =>
    versus(
      'Latin-1 text',
      logLines(COUNT).map((line) => line.replace('items', 'cafés')),
    ),
  unicode: () =>
    versus(
      'Chinese text and emoji',
      logLines(COUNT).map((line) => line.replace('items', '商品😀')),
    ),
  crlf: () => versus('CRLF', logLines(COUNT), (text) => byNumber(text, '\r\n')),
  sorted: () => versus('Already sorted', byLeadingInteger(logLines(COUNT))),
  reversed: () => versus('Reversed', byLeadingInteger(logLines(COUNT)).reverse()),
  integers() {
    const next = seeded(3);
    versus(
      'Bare integers from 1 to 2001',
      Array.from({ length: COUNT }, () => String(1 + next(2001))),
    );
  },
};
