import { expect } from 'chai';
import fc from 'fast-check';
import { spansOf } from '../../src/engine/report/chart/spansOf';
import { PLAIN_READING, Value } from '../../src/engine/values/Value';
import { length } from '../../src/engine/values/words/length';
import { check, compare, listOf } from '../support/properties';
import { seeded } from '../support/random';
import { sortLines } from '../support/runEngine';

const collator = new Intl.Collator('en', { numeric: true });

function sortsAs(words: string[], order: (a: string, b: string) => number, type = 'text') {
  for (const sign of [1, -1]) {
    const { lines } = sortLines(words, {
      type,
      record: 'line',
      fixCommas: false,
      order: sign > 0 ? 'ascending' : 'descending',
    });
    expect(lines).to.deep.equal(words.toSorted((a, b) => sign * order(a, b)));
  }
}

const wordOf = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((all) => `x${all.join('')}y`);

describe('text keys equal a plain comparison sort', () => {
  it('over accents, case, emoji, combining marks and digits', () => {
    const pieces = [
      ...'aAbBzeéÉèßøı İ-_.',
      'e\u0301',
      'ss',
      '😀',
      '👩‍👧',
      '中',
      'я',
      '0',
      '00',
      '9',
      '10',
      '٣',
      '9'.repeat(30),
    ];
    check(
      fc.property(listOf(wordOf(pieces)), (words) => sortsAs(words, collator.compare)),
      400,
    );
  });

  it('over all of printable ASCII, which has a path of its own', () => {
    const pieces = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at)).filter(
      (piece) => piece !== '|',
    );
    check(
      fc.property(listOf(wordOf(pieces)), (words) => sortsAs(words, collator.compare)),
      400,
    );
  });

  it('over digit runs longer than the collator reads', () => {
    const long = fc
      .tuple(fc.constantFrom(0, 199, 200, 254, 300, 601), fc.bigInt(0n, 20n))
      .map(([power, rest]) => `n${10n ** BigInt(power) + rest}`);
    check(
      fc.property(listOf(long), (words) =>
        sortsAs(words, (a, b) => compare(BigInt(a.slice(1)), BigInt(b.slice(1)))),
      ),
    );
  });

  it('over thousands of distinct words, whose last bar leads to the rest', () => {
    const next = seeded(1);
    const words = Array.from({ length: 9000 }, () => `${'word '.repeat(next(4))}${next(1000)}`);
    sortsAs(words, collator.compare);
    const { chart, places } = sortLines(words, { type: 'text' });
    expect(chart!.distinct).to.equal(new Set(words).size);
    const selected = chart!.linear.bars.flatMap((bar) => spansOf(places!, bar));
    expect(selected.reduce((sum, { first, last }) => sum + last - first + 1, 0)).to.equal(words.length);
  });

  it('by length, as a person counts', () => {
    const count = (word: string) => [...new Intl.Segmenter().segment(word)].length;
    check(
      fc.property(listOf(wordOf(['a', 'e\u0301', '👩‍👧', '🇳🇴', '中'])), (words) =>
        sortsAs(words, (a, b) => count(a) - count(b), 'length'),
      ),
    );
  });

  it('by length, with the count of the segmenter for every character', () => {
    const segmenter = new Intl.Segmenter();
    const value = new Value();
    const wrong = [];
    for (let code = 0x300; code <= 0xffff; code++) {
      const text = String.fromCharCode(0xac00, code, code, 0xac00);
      length.find(text, 0, text.length, PLAIN_READING, value);
      if (value.low !== [...segmenter.segment(text)].length) wrong.push(code.toString(16));
    }
    expect(wrong).to.deep.equal([]);
  });
});

describe('options for words are refused', () => {
  const faults: [object, string][] = [
    [{ values: [] }, 'values must be a list of 1 to'],
    [{ values: ['low', 'Low'] }, '"Low" twice'],
    [{ values: ['low'], type: 'date' }, 'type is "date"'],
    [{ type: 'text', min: 1 }, 'min needs a numeric key'],
    [{ column: 1, max: 1 }, 'max needs a numeric key'],
    [{ thenBy: [{ values: ['a', 'a'] }] }, '"a" twice'],
  ];
  for (const [options, cause] of faults) {
    it(JSON.stringify(options), () => {
      const { result } = sortLines(['low 2', 'high 1'], options);
      expect(result.reason).to.equal('invalidOption');
      expect(result.message).to.contain(cause);
    });
  }
});
