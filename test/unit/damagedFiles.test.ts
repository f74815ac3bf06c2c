import { expect } from 'chai';
import fc from 'fast-check';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import { memorySource } from '../../src/files/bytes';
import { previewSample } from '../../src/files/previewSample';
import { ENCODINGS, stamp } from '../support/fileTexts';
import { check } from '../support/properties';
import { sorted } from '../support/sortInMemory';

describe('damaged and mixed text', () => {
  const bytes = (...pieces: (string | number)[]) =>
    Buffer.concat(pieces.map((piece) => Buffer.from(typeof piece === 'string' ? piece : ([piece] as never))));
  const ways = { whole: { whole: 1e6 }, 'in pages': { page: 8, chunk: 30, bucket: 9, helpers: 1 } };

  for (const [way, limits] of Object.entries(ways)) {
    it(`stays UTF-8 with a bad byte, which is kept and named, ${way}`, () => {
      for (const mark of ['', '\ufeff']) {
        const { bytes: output, result } = sorted(
          { 'a.txt': bytes(`${mark}3 a`, 0xff, '\n−5 \ufffd\n1 😀\n') },
          {},
          limits,
        );
        expect(output).to.deep.equal(bytes(`${mark}−5 \ufffd\n1 😀\n3 a`, 0xff, '\n'));
        expect(result.notes).to.include(
          '"a.txt" was read as UTF-8, and 1 byte that is not valid in it was kept.',
        );
      }
    });

    it(`keeps any bad bytes, ${way}`, () => {
      const junk = fc.array(
        fc.constantFrom(0x80, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xa0, 0xf0, 0xf4, 0xf7, 0xff, 0x7f),
      );
      check(
        fc.property(junk, junk, (one, other) => {
          const [first, second] = [
            bytes('1 ', ...one, ' ', '€'.repeat(9), '\n'),
            bytes('2 ', ...other, '\n'),
          ];
          const { bytes: output } = sorted(
            { 'a.txt': Buffer.concat([second, first]) },
            { record: 'line' },
            limits,
          );
          expect(output).to.deep.equal(Buffer.concat([first, second]));
        }),
        60,
      );
    });

    it(`keeps the line breaks in quoted cells, ${way}`, () => {
      const cell = fc.array(fc.constantFrom('a', '\n', '\r\n', '\rb', '""', 'é', ';'), { maxLength: 6 });
      const form = fc.record({
        file: fc.constantFrom('a.csv', 'a.txt'),
        eol: fc.constantFrom('\n', '\r\n'),
        encode: fc.constantFrom(...Object.values(ENCODINGS)),
        hasStray: fc.boolean(),
        unique: fc.boolean(),
      });
      const rows = fc.array(fc.tuple(fc.nat(9), cell), { minLength: 3 });
      check(
        fc.property(rows, form, (all, { file, eol, encode, hasStray, unique }) => {
          const textOf = (some: typeof all, first: string) =>
            `id;size;note${first}${some.map(([key, note]) => `${key};5" nail;"é${note.join('')}"${eol}`).join('')}`;
          const stray = hasStray ? (eol === '\n' ? '\r\n' : '\n') : eol;
          const options = { column: 'id', delimiter: ';', record: 'line', unique };
          const { bytes: output, result } = sorted({ [file]: encode(textOf(all, stray)) }, options, limits);
          const expected = all
            .toSorted(([a], [b]) => a - b)
            .filter(([key], at, own) => !unique || key !== own[at - 1]?.[0]);
          expect(output.toString('latin1')).to.equal(encode(textOf(expected, eol)).toString('latin1'));
          expect(result.notes.some((note) => note.startsWith('All line ends'))).to.equal(hasStray);
        }),
        100,
      );
    });
  }

  it('keeps the line breaks in quoted cells when merging files with other line ends', () => {
    const files = { 'a.csv': 'id,note\r\n3,"a\nb"\r\n1,c\r\n', 'b.csv': 'id,note\n2,"d\ne"' };
    expect(sorted(files).text).to.equal('id,note\r\n1,c\r\n2,"d\ne"\r\n3,"a\nb"');
  });

  it('names an encoding that was guessed, and no other', () => {
    const notesOf = (text: Buffer, setting: string) =>
      sorted({ 'a.txt': text }, {}, {}, setting).result.notes.join();
    const latin = ENCODINGS.latin1('2 é\n1 è');
    expect(notesOf(latin, 'utf8')).to.contain('"a.txt" is not UTF-8 and was read as Windows-1252');
    expect(notesOf(latin, 'cp437')).to.contain('read as Windows-1252 in place of cp437');
    expect(notesOf(latin, 'windows1252') + notesOf(Buffer.from('2 é\n1 è'), 'utf8')).to.equal('');
  });

  it('counts a character that lies across two pieces of the survey as valid', () => {
    for (const padding of [0, 1, 2, 3]) {
      const text = `2${' '.repeat(1 + padding)}${'😀'.repeat(70_000)}\n1`;
      expect(sorted({ 'a.txt': text }, {}, { bucket: 135_001 }).result.notes).to.deep.equal([]);
    }
  });

  it('takes a log with NUL bytes from a crash or a rotation, and keeps them', () => {
    const line = (key: number) => `${stamp(key)} done\n`;
    const crashed = `${line(3)}${stamp(2)} wri${'\0'.repeat(300)}\n${line(1)}`;
    expect(sorted({ 'a.log': crashed }).text).to.equal(
      `${line(1)}${stamp(2)} wri${'\0'.repeat(300)}\n${line(3)}`,
    );
    const rotated = `${'\0'.repeat(600_000)}${line(1)}${line(3)}${line(2)}`;
    expect(
      sorted({ 'a.log': rotated }).text === `${'\0'.repeat(600_000)}${line(1)}${line(2)}${line(3)}`,
    ).to.equal(true);
    const request = { format: 'text' as const, encoding: 'utf8', options: DEFAULTS };
    expect(previewSample(memorySource('a.log', Buffer.from(rotated)), request)).to.equal(
      line(1) + line(3) + line(2),
    );
  });
});
