import { expect } from 'chai';
import fc from 'fast-check';
import { ENCODINGS, stamp } from '../support/fileTexts';
import { check } from '../support/properties';
import { sorted } from '../support/sortInMemory';

const cue = (key: number, other: number) =>
  `${other + 1}\n00:00:${10 + (key % 50)},000 --> 00:00:${10 + (key % 50)},900\n${['Yes.', 'Who is it?', 'Come in!'][other % 3]}`;

/** How a list is written: a file's name, its top, one record, what parts two records, its bottom, and options. */
const SHAPES: Record<
  string,
  [string, string, (key: number, other: number) => string, string, string, object?]
> = {
  numbers: ['txt', '', (key, other) => `${key} é${other}`, '\n', ''],
  words: ['txt', '', (key) => ['ash', 'élm', 'oak', 'yew'][key % 4], '\n', '', { type: 'text' }],
  log: [
    'log',
    '',
    (key, other) => `${stamp(key)} n=${other}${other % 3 ? '' : '\n\tat f(a.js:1)'}`,
    '\n',
    '',
  ],
  csv: ['csv', 'name,size,note\n', (key, other) => `n,${key},"é${other % 3 ? '' : '\nx'}"`, '\n', ''],
  semicolons: ['csv', 'name;size\n', (key, other) => `n;${key},${other}`, '\n', '', { column: 'size' }],
  markdown: ['md', '| name | size |\n|---|---|\n', (key) => `| é | ${key} |`, '\n', ''],
  grid: [
    'txt',
    '+------+------+\n| name | size |\n+------+------+\n',
    (key) => `| élm  | ${`${key}`.padStart(4)} |`,
    '\n',
    '\n+------+------+',
  ],
  subtitles: ['srt', '', cue, '\n\n', ''],
  stanzas: ['txt', '', (key, other) => `Size: ${key}\nName: é${other}`, '\n\n', ''],
  ruled: ['txt', '', (key, other) => `Size: ${key}\nName: é${other}`, '\n---\n', ''],
  paragraphs: [
    'txt',
    '',
    (key, other) => `${key} é${other % 2 ? '\nmore' : ''}`,
    '\n\n',
    '',
    { record: 'paragraph' },
  ],
};

describe('merging files gives what sorting their records in one file gives', () => {
  const record = fc.tuple(fc.nat(60), fc.nat(99));
  // One file is long enough to show the shape.
  const lists = fc
    .tuple(
      fc.array(record, { minLength: 3, maxLength: 12 }),
      fc.array(fc.array(record, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 3 }),
      fc.nat(3),
    )
    .map(([long, others, place]) => others.toSpliced(place, 0, long));
  const form = fc.record({
    encode: fc.constantFrom(ENCODINGS.utf8, ENCODINGS.marked, ENCODINGS.utf16le),
    eol: fc.constantFrom('\n', '\r\n'),
    endings: fc.array(fc.constantFrom('', '\n'), { minLength: 4, maxLength: 4 }),
    order: fc.constantFrom('ascending', 'descending'),
    limits: fc.constantFrom({ whole: 1e6 }, { page: 50, chunk: 200, bucket: 100, helpers: 1 }),
  });
  for (const [name, [ending, top, line, between, bottom, own]] of Object.entries(SHAPES)) {
    it(name, () =>
      check(
        fc.property(lists, form, (all, { encode, eol, endings, order, limits }) => {
          const fileOf = (rows: [number, number][], at: number) =>
            encode(
              (top + rows.map((row) => line(...row)).join(between) + bottom + endings[at]).replaceAll(
                '\n',
                eol,
              ),
            );
          const options = { ...own, order };
          const inOne = sorted({ [`all.${ending}`]: fileOf(all.flat(), all.length - 1) }, options, limits);
          const merged = sorted(
            Object.fromEntries(all.map((rows, at) => [`${at}.${ending}`, fileOf(rows, at)])),
            options,
            limits,
          );
          expect(merged.result.outcome, merged.result.message)
            .to.equal(inOne.result.outcome)
            .and.not.equal('refused');
          expect(merged.bytes.toString('latin1')).to.equal(inOne.bytes.toString('latin1'));
        }),
        40,
      ),
    );
  }
});

describe("each file's frame is read on its own", () => {
  const merged = (files: Record<string, string>, options = {}) => {
    const [whole, inPages] = [{ whole: 1e6 }, { page: 20 }].map((limits) => sorted(files, options, limits));
    expect(inPages.text, inPages.result.message).to.equal(whole.text);
    return whole.result.outcome === 'refused' ? whole.result.message : whole.text;
  };

  it('so one blank line parts the subtitles of two files, however the first ends', () => {
    const [a, b, c, d] = [1, 2, 3, 4].map((key) => cue(key, key - 1));
    for (const ending of ['', '\n', '\n\n', '\n\n\n'])
      expect(merged({ 'a.srt': `${a}\n\n${d}${ending}`, 'b.srt': `${b}\n\n${c}\n` })).to.equal(
        `${[a, b, c, d].join('\n\n')}\n`,
      );
  });

  it('so files of one subtitle each stay whole, and short lists with the same names are still lines', () => {
    expect(merged({ 'a.srt': `${cue(5, 0)}\n`, 'b.srt': `${cue(2, 1)}\n` })).to.equal(
      `${cue(2, 1)}\n\n${cue(5, 0)}\n`,
    );
    expect(merged({ a: 'oak 3\nfir 5\n', b: 'oak 4\nfir 1\n' })).to.equal('fir 1\noak 3\noak 4\nfir 5\n');
  });

  it('so groups stay apart', () => {
    expect(merged({ 'a.txt': '2\n1\n\n9\n8\n', 'b.txt': '4\n3\n' }, { eachGroup: true })).to.equal(
      '1\n2\n\n8\n9\n\n3\n4\n',
    );
  });

  it('so every total stays last, also an equal one and one below a single row', () => {
    const files = {
      'a.csv': 'item,n\noak,30\nash,1\nTotal,31\n',
      'b.csv': 'item,n\nfir,40\nTotal,40\n',
      'c.csv': 'item,n\nyew,29\nelm,2\nTotal,31\n',
      'd.csv': 'item,n\nbox,50\n',
    };
    expect(sorted(files).result.notes).to.include(
      '3 footer lines stayed at the bottom, in the order of the files.',
    );
    expect(merged(files)).to.equal(
      'item,n\nash,1\nelm,2\nyew,29\noak,30\nfir,40\nbox,50\nTotal,31\nTotal,40\nTotal,31\n',
    );
  });

  it('also in files of which only a sample is read', () => {
    const rows = (from: number) => Array.from({ length: 900 }, (_, at) => `oak,${from + 2 * at}\n`);
    const files = Object.fromEntries(
      [1, 2].map((from) => [`${from}.csv`, `item,n\n${rows(from).join('')}Total,${from}\n`]),
    );
    const all = Array.from({ length: 1800 }, (_, at) => `oak,${at + 1}\n`).join('');
    expect(sorted(files, {}, { sample: 512, page: 200, helpers: 1 }).text).to.equal(
      `item,n\n${all}Total,1\nTotal,2\n`,
    );
  });

  it('so footer counts the lines of each', () => {
    expect(merged({ 'a.txt': '5\n3\n1\n', 'b.txt': '6\n4\n2' }, { footer: 1 })).to.equal('3\n4\n5\n6\n1\n2');
  });

  it('so two delimiters are refused by name', () => {
    for (const [ending, top] of [
      ['csv', ''],
      ['csv', 'item,n,m\n'],
      ['txt', ''],
    ]) {
      const commas = `${top}oak,3,7\nash,1,8\n`;
      const files = (other: string) => ({ [`a.${ending}`]: commas, b: commas.replaceAll(',', other) });
      expect(merged(files(';'))).to.contain(`"a.${ending}" has "," between its cells and "b" has ";"`);
      expect(merged(files('\t'))).to.contain('"b" has tabs');
    }
  });
});
