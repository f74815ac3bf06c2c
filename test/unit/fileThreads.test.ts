import { expect } from 'chai';
import { stamp } from '../support/fileTexts';
import { seeded } from '../support/random';
import { sorted } from '../support/sortInMemory';

describe('threads', () => {
  const tiny = { sample: 2000, page: 300, chunk: 900, bucket: 2000 };

  it('all take part, and give the same bytes and result in any number', () => {
    const next = seeded(9);
    // Lines that look like stamps and are none make the entries depend on what came before.
    const odd = ['2031-13-45 99:99:99 no', '[05/May/2031:10:00:07] yes', '[99/Xxx/2031:99:99:99] no'];
    const lines = Array.from({ length: 3000 }, () => (next(3) ? `${stamp(next(60))} a` : odd[next(3)]));
    const files = { 'a.log': lines.join('\n') };
    const [alone, ...others] = [0, 1, 3].map((helpers) =>
      sorted(files, { unique: true }, { ...tiny, helpers }),
    );
    expect(alone.result.outcome).to.equal('sorted');
    for (const { text, result, helped } of others) {
      expect({ text, result }).to.deep.equal({ text: alone.text, result: alone.result });
      expect([...helped]).to.include.members(['survey', 'chunk', 'distribute', 'order']);
    }
  });

  for (const [kind, pieces, collation] of [
    ['letters', [...'abcdefgh'], 'natural'],
    ['numbers and accents', [...'abé', '7a', '12b'], 'natural'],
    ['code points', [...'aZ~é\ud7a0\uff21😀'], 'codePoint'],
  ] as const)
    it(`rank many texts of ${kind} together, also where they start alike or repeat`, () => {
      const next = seeded(4);
      const starts = ['', 'b', 'd'.repeat(9), 'd'.repeat(23)];
      const lines = Array.from(
        { length: 100_000 },
        () =>
          starts[next(4)] + Array.from({ length: 8 + next(5) }, () => pieces[next(pieces.length)]).join(''),
      );
      lines.push(...lines.slice(0, 100), ...Array<string>(100).fill(lines[0]));
      const compare =
        collation === 'natural'
          ? new Intl.Collator('en', { numeric: true }).compare
          : (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b));
      const { text, helped } = sorted(
        { 'a.txt': lines.join('\n') },
        { type: 'text', collation },
        { helpers: 2 },
      );
      const result = text.split('\n');
      expect([...helped]).to.include('split');
      expect(result.find((line, at) => at > 0 && compare(result[at - 1], line) > 0)).to.equal(undefined);
      expect(result.sort().join() === lines.sort().join()).to.equal(true);
    });

  it('keep a row whole whose quoted cell is longer than a chunk, and looks like rows', () => {
    const row = (key: number) => `${key},"${'7,x\n'.repeat(key % 7 === 0 ? 2000 : 1)}"\n`;
    const keys = Array.from({ length: 100 }, (_, at) => at + 1);
    const { text } = sorted(
      { 'a.csv': `id,note\n${keys.toReversed().map(row).join('')}` },
      {},
      { ...tiny, sample: 1e6, helpers: 2 },
    );
    expect(text === `id,note\n${keys.map(row).join('')}`).to.equal(true);
  });

  it("pass on a helper's refusal, as when the disk fills up", () => {
    const text = Array.from({ length: 3000 }, (_, at) => 3000 - at).join('\n');
    const { result } = sorted({ 'a.txt': text }, {}, { ...tiny, helpers: 1, isDiskFullForHelpers: true });
    expect(result).to.include({ reason: 'fileError', message: '"out" cannot be written: the disk is full.' });
  });
});

describe('a sort whose histogram nothing will show', () => {
  it('makes none, and is the same in all else', () => {
    const files = { 'a.txt': '3 a\n1 b\nnone\n2 c\n' };
    const { chart, ...usual } = sorted(files);
    expect(chart?.distinct).to.equal(3);
    expect(sorted(files, {}, { skipsChart: true })).to.deep.equal({ ...usual, chart: undefined });
  });
});

describe('a file that needs more memory than is free', () => {
  const count = 20_000;
  const linesOf = (line: (at: number) => string) => ({
    'a.txt': Array.from({ length: count }, (_, at) => line(count - at)).join('\n'),
  });
  const limits = { sample: 4000, page: 2000, chunk: 8000, memory: 50 * 2 ** 20, heap: 2 ** 20 };

  it('is refused early in the reading of words, though numbers and repeated words fit', () => {
    const distinct = linesOf((at) => `${at} ${'word '.repeat(9)}`);
    const { result, share } = sorted(distinct, { type: 'text' }, limits);
    expect(result.reason).to.equal('tooLarge');
    expect(result.message).to.match(
      /^Sorting "a.txt" needs about \d+ MB of memory, and 50 MB is free; split it/,
    );
    expect(share).to.be.below(0.3);
    expect(sorted(distinct, {}, limits).result.outcome).to.equal('sorted');
    expect(
      sorted(
        linesOf((at) => `${at % 500} ${'word '.repeat(9)}`),
        { type: 'text' },
        limits,
      ).result.outcome,
    ).to.equal('sorted');
  });

  it('is refused for too many records, for long numbers on the heap, and as one piece', () => {
    const messageOf = (line: (at: number) => string, more: object) =>
      sorted(linesOf(line), {}, { ...limits, ...more }).result.message;
    expect(messageOf(String, { memory: 48.5 * 2 ** 20 })).to.contain('of memory');
    expect(messageOf((at) => `${at}${'1'.repeat(40)}`, { memory: Infinity })).to.contain(
      'of JavaScript heap',
    );
    expect(messageOf(String, { whole: 1e6, memory: Infinity })).to.contain('of JavaScript heap');
  });
});
