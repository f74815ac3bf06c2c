import { expect } from 'chai';
import fc from 'fast-check';
import { findCandidates } from '../../src/engine/choose/findCandidates';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import { memorySource } from '../../src/files/bytes';
import { previewSample } from '../../src/files/previewSample';
import { ENCODINGS, stamp } from '../support/fileTexts';
import { check } from '../support/properties';
import { seeded } from '../support/random';
import { requestFor, runEngine } from '../support/runEngine';
import { sorted } from '../support/sortInMemory';

type Line = (key: number, other: number) => string;
const sometimes = (other: number, text: string, every = 4) => (other % every === 0 ? text : '');

/** A file's name, its top, one record, and the options that suit it. */
const KINDS: Record<string, [string, string, Line, object[]]> = {
  numbers: [
    'a.txt',
    'Größen\n',
    (key, other) => (other % 7 ? `${key} é${other}` : 'none'),
    [{ pattern: 'é(\\d+)' }, { type: 'text' }],
  ],
  decimals: ['a.txt', '', (key, other) => `${key}${['.250', ',5', '', ''][other % 4]} kg`, []],
  dates: ['a.txt', '', (key, other) => `${1 + (other % 14)}/${1 + (key % 12)}/2031`, []],
  log: [
    'a.log',
    'started 1\n\n',
    (key, other) =>
      `${stamp(key)} took=${other}ms${sometimes(other, '\n\tat f(a.js:1)\nError 5')}${sometimes(key, '\n')}`,
    [{ field: 'took' }, { record: 'line' }],
  ],
  colours: ['a.log', '', (key, other) => `${sometimes(other, '\x1b[31m', 9)}${key} é`, []],
  jsonLines: [
    'a.jsonl',
    '',
    (key, other) => `{${other % 5 ? `"time":"${stamp(key)}",` : ''}"n":${other}}`,
    [{ field: 'n' }],
  ],
  csv: [
    'a.csv',
    'name,size,note\n',
    (key, other) => `n${'abc'[other % 3]},${other % 6 ? key : ''},"é${sometimes(other, '\n1,2\n""x')}"`,
    [{ column: 'name', thenBy: [{ column: 2 }] }],
  ],
  aligned: [
    'a.txt',
    'NAME   SIZE  AGE\n',
    (key, other) => `pod    ${`${key}K`.padStart(4)}  ${other}m`,
    [{ column: 'AGE' }],
  ],
  indented: [
    'a.txt',
    '',
    (key, other) => `job ${key}${sometimes(other, '\n  step 1', 9)}`,
    [{ record: 'indent' }],
  ],
  paragraphs: [
    'a.txt',
    '',
    (key, other) => `${key} é\nmore${sometimes(other, '\n', 2)}\n`,
    [{ record: 'paragraph' }],
  ],
  words: [
    'a.txt',
    '',
    (key, other) => `${['éa', 'Ea', 'ea', 'ß'][other % 4]}${sometimes(other, '0', 3)}${key % 9}`,
    [{ type: 'text' }, { values: ['ea1', 'ß2'] }, { type: 'length' }],
  ],
  versions: ['a.txt', '', (key, other) => `${key % 3}.${other}.${key}${sometimes(other, '-rc.1')}`, []],
  longNumbers: ['a.txt', '', (key, other) => `${key}${'7'.repeat(other % 9 ? 0 : other)}`, []],
  commas: ['a.txt', '', (key) => `(${key}, 'é'),`, []],
  yaml: ['a.yaml', '# é\n', (key, other) => `- size: ${key}\n  n: ${other}`, [{ field: 'n' }]],
};

describe('a file gives the bytes and the result that the editor gives', () => {
  const common = fc.record(
    {
      order: fc.constant('descending'),
      missingKey: fc.constantFrom('first', 'stay', 'withPrevious', 'withNext', 'refuse'),
      unique: fc.constant(true),
      header: fc.nat(2),
      footer: fc.nat(2),
    },
    { requiredKeys: [] },
  );
  const form = fc.record({
    encode: fc.constantFrom(...Object.values(ENCODINGS)),
    eol: fc.constantFrom('\n', '\r\n'),
    strays: fc.constantFrom(0, 0, 5),
    ending: fc.constantFrom('', '\n', '\n\n'),
    limits: fc.record({
      page: fc.integer({ min: 4, max: 200 }),
      bucket: fc.integer({ min: 1, max: 400 }),
      chunk: fc.integer({ min: 20, max: 600 }),
      helpers: fc.nat(1),
      whole: fc.constantFrom(0, 0, 0, 1e6),
    }),
  });
  for (const [name, [file, top, line, own]] of Object.entries(KINDS)) {
    it(name, () => {
      const rows = fc.array(fc.tuple(fc.nat(60), fc.nat(99)), { maxLength: 40, size: 'max' });
      check(
        fc.property(
          rows,
          fc.constantFrom({}, ...own),
          fc.oneof(fc.constant({}), common),
          form,
          (all, key, more, { encode, eol, strays, ending, limits }) => {
            const text = (
              top +
              all
                .map((row) => line(...row))
                .join('\n')
                .replace(/,$/, '') +
              ending
            ).replaceAll('\n', eol);
            let count = 0;
            const other = eol === '\n' ? '\r\n' : '\n';
            const isInCell = (at: number) => name === 'csv' && text.slice(0, at).split('"').length % 2 === 0;
            const mixed = text.replaceAll(eol, (_, at: number) =>
              strays && !isInCell(at) && ++count % strays === 0 ? other : eol,
            );
            const options = { ...key, ...more };
            const inEditor = runEngine({ text, file, options });
            const onDisk = sorted({ [file]: encode(mixed) }, options, limits);
            const notes = onDisk.result.notes.filter((note) => !/^All line ends|as Windows-1252/.test(note));
            expect({ ...onDisk.result, notes }).to.deep.equal(inEditor.result);
            if (inEditor.result.outcome !== 'refused')
              expect(onDisk.bytes.toString('latin1')).to.equal(encode(inEditor.text).toString('latin1'));
          },
        ),
        60,
      );
    });

    it(`${name}, told from a sample`, () => {
      const next = seeded(5);
      const text = `${top}${Array.from({ length: 3000 }, () => line(next(60), next(99)))
        .join('\n')
        .replace(/,$/, '')}\n`;
      for (const options of [{}, ...own, { header: 1, footer: 1, unique: true }]) {
        const inEditor = runEngine({ text, file, options });
        const onDisk = sorted({ [file]: text }, options, {
          sample: 2000,
          page: 500,
          chunk: 1700,
          bucket: 3000,
          helpers: 2,
        });
        expect(onDisk.result.message).to.equal(inEditor.result.message);
        if (inEditor.result.outcome !== 'refused')
          expect(onDisk.text === inEditor.text, JSON.stringify(options)).to.equal(true);
      }
    });
  }

  const late = {
    'a decimal comma': [(at: number) => `${at % 7},${100 + at}`, '2,5\n3,25'],
    'a day before its month': [(at: number) => `0${1 + (at % 9)}/0${1 + (at % 7)}/2031`, '25/01/2031'],
    'an indented line': [(at: number) => `job ${at % 7}`, '  step 99'],
  } as const;
  for (const [name, [line, odd]] of Object.entries(late)) {
    it(`with ${name} that the sample lacks`, () => {
      const text = Array.from({ length: 900 }, (_, at) => (at === 707 ? odd : line(at))).join('\n');
      expect(sorted({ 'a.txt': text }, {}, { sample: 256, page: 100, chunk: 300, helpers: 1 }).text)
        .to.equal(runEngine({ text }).text)
        .and.not.equal(text);
    });
  }

  it('in a code page, with every byte kept', () => {
    const high = Buffer.from(Array.from({ length: 128 }, (_, at) => 128 + at));
    const line = (key: string) => Buffer.concat([Buffer.from(`${key} `), high, Buffer.from('\n')]);
    for (const encoding of ['utf8', 'windows1253', 'iso88593', 'cp437'])
      expect(
        sorted({ 'a.txt': Buffer.concat([line('2'), line('1')]) }, {}, { whole: 1e6 }, encoding).bytes,
      ).to.deep.equal(Buffer.concat([line('1'), line('2')]));
    const russian = Buffer.from([0xc2, 10, 0xa8, 10, 0xc0]);
    expect([...sorted({ 'a.txt': russian }, { type: 'text' }, {}, 'windows1251').bytes]).to.deep.equal([
      0xc0, 10, 0xc2, 10, 0xa8,
    ]);
  });
});

describe('merging files', () => {
  it('keeps traces whole and preambles on top, with ties in the order of the files', () => {
    const { text } = sorted({
      'a.log': `${stamp(1)} a\n  at f\n${stamp(3)} a`,
      'b.log': `booted 7\r\n${stamp(0)} b\r\n${stamp(1)} b\r\nError 1\r\n`,
      'empty.log': '',
      'c.log': `${stamp(2)} c\n\n`,
    });
    expect(text).to.equal(
      `booted 7\n${stamp(0)} b\n${stamp(1)} a\n  at f\n${stamp(1)} b\nError 1\n${stamp(2)} c\n${stamp(3)} a\n\n`,
    );
  });

  it('writes a shared header once', () => {
    const files = {
      'a.csv': '\ufeffid,name\n3,c\n1,a\n',
      'none.csv': 'id,name\n',
      'b.csv': '\ufeffid,name\n2,b\n',
    };
    expect(sorted(files).text).to.equal('\ufeffid,name\n1,a\n2,b\n3,c\n');
    const words = { 'a.csv': 'tree,wood\noak,hard\n', 'b.csv': 'tree,wood\nfir,soft\n' };
    expect(sorted(words, { column: 1 }).text).to.equal('tree,wood\nfir,soft\noak,hard\n');
  });

  it('names a line by its file', () => {
    const { result } = sorted(
      { 'a.csv': 'id,n\n3,c\n1,a\n', 'b.csv': 'id,n\n2,b\n,d\n' },
      { missingKey: 'refuse' },
    );
    expect(result.message).to.contain('line 3 of "b.csv"');
  });
});

describe('files are refused, by name and cause', () => {
  const log = `${stamp(2)} a\n${stamp(1)} b\n`;
  const refusals: [string, RegExp, Record<string, string | Buffer>, object?][] = [
    ['fileError', /"a.gz" is compressed/, { 'a.gz': Buffer.from([0x1f, 0x8b, 8, 0]) }],
    ['fileError', /"a.bin" is binary/, { 'a.txt': '1', 'a.bin': '1\0' }],
    ['fileError', /"a.txt" is binary, or UTF-16/, { 'a.txt': Buffer.from('2\n1\n', 'utf16le') }],
    ['fileError', /"a.so" is binary/, { 'a.so': `\x7fELF\x02\x01\x01${'\0'.repeat(9)}\x03\n${log}` }],
    [
      'fileError',
      /"a.tar" is binary/,
      { 'a.tar': `${'a.log'.padEnd(257, '\0')}${'ustar'.padEnd(255, '\0')}${log}` },
    ],
    ['fileError', /"a.img" is binary/, { 'a.img': Buffer.alloc(300_000) }],
    ['fileError', /"a.txt" is UTF-16 but ends in half/, { 'a.txt': Buffer.from([0xff, 0xfe, 49]) }],
    [
      'fileError',
      /"a.txt" is in UTF-8 and "b.txt" in windows-1252/,
      { 'a.txt': '2 é', 'b.txt': ENCODINGS.latin1('1 é') },
    ],
    [
      'fileError',
      /"b.txt" is in UTF-16 LE and "a.txt" in UTF-8/,
      { 'a.txt': '2', 'b.txt': ENCODINGS.utf16le('1') },
    ],
    [
      'fileError',
      /"a.csv" has the header "id,n" and "b.csv" has "n,id"/,
      { 'a.csv': 'id,n\n2,1\n', 'b.csv': 'n,id\n1,2\n' },
    ],
    ['wouldBreak', /"a.json" is one document/, { 'a.json': '[\n2,\n1\n]', 'b.json': '[\n3\n]' }],
    ['wouldBreak', /"b.log" has no time stamps/, { 'a.log': log, 'b.log': 'x 1\ny 2\n' }],
    ['tooLarge', /more than 3 records in "a.log"/, { 'a.log': log + log }, { records: 3 }],
    [
      'tooLarge',
      /In "a.txt", the record on line 3/,
      { 'a.txt': `2\n1\n3 ${'x'.repeat(900)}\n4` },
      { record: 100, page: 10 },
    ],
    ['tooLarge', /"a.json" has .* need the whole text/, { 'a.json': '[\n2,\n1\n]' }, { structured: 5 }],
  ];
  for (const [reason, message, files, limits] of refusals) {
    it(message.source, () => {
      const { result } = sorted(files, {}, limits);
      expect(result.message).to.match(message);
      expect(result).to.include({ outcome: 'refused', reason });
    });
  }
});

describe("the picker's sample of a large file", () => {
  it('closes the brackets of JSON', () => {
    const text = JSON.stringify(
      { rows: Array.from({ length: 40_000 }, (_, id) => ({ id, é: id })) },
      null,
      2,
    );
    const sample = previewSample(memorySource('a.json', Buffer.from(text)), {
      format: 'json',
      encoding: 'utf8',
      options: DEFAULTS,
    }) as string;
    expect(sample.length).to.be.below(text.length / 2);
    expect(findCandidates(requestFor(sample, {}, 'a.json')).map(({ title }) => title)).to.include.members([
      'field "id"',
      'field "é"',
    ]);
  });
});
