import { expect } from 'chai';
import fc from 'fast-check';
import { spansOf } from '../../src/engine/report/chart/spansOf';
import { Ranking } from '../../src/engine/sort/Ranking';
import { PLAIN_READING, Value } from '../../src/engine/values/Value';
import { length } from '../../src/engine/values/words/length';
import { naturalRanks } from '../../src/engine/values/words/naturalRanks';
import { SortKeys } from '../../src/engine/values/words/SortKeys';
import { TextPool } from '../../src/engine/values/words/TextPool';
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

describe('the ranks of texts equal those of the collator', () => {
  /** Returns the share of the texts that needed no collator. */
  function ranksAsCollator(texts: string[]) {
    const pool = new TextPool();
    for (const text of texts) pool.keep(pool.draft(text, 0, text.length));
    const { ranks, firstOfRank, identities = ranks } = naturalRanks(pool);
    const order = [...texts.keys()].sort((a, b) => ranks[a] - ranks[b] || identities[a] - identities[b]);
    const wrong = order.slice(1).flatMap((number, at) => {
      const [before, text] = [texts[order[at]], texts[number]];
      const isRight =
        collator.compare(text, before) === ranks[number] - ranks[order[at]] &&
        (text === before) === (identities[number] === identities[order[at]]) &&
        firstOfRank[ranks[number]] <= number;
      return isRight
        ? []
        : [[before, text].map((one) => [...one].map((c) => c.codePointAt(0)!.toString(16)))];
    });
    expect(JSON.stringify(wrong.slice(0, 3))).to.equal('[]');
    return new SortKeys(pool).count / texts.length;
  }
  const range = (from: number, to: number) =>
    Array.from({ length: to - from }, (_, at) => String.fromCodePoint(from + at));
  const wordsOf = (pieces: string[], count: number, next = seeded(3)) =>
    Array.from({ length: count }, () =>
      Array.from({ length: 1 + next(4) }, () => pieces[next(pieces.length)]).join(''),
    );

  it('for all pairs of ASCII characters', () => {
    expect(ranksAsCollator(range(0, 128).flatMap((a) => range(0, 128).map((b) => a + b)))).to.equal(1);
  });

  it('for long texts that share their start, and repeat', () => {
    const pieces = ['https://example.org/', 'a/', 'A/', 'item-0012', 'item-12', '1234567890123', '/'];
    const texts = wordsOf(pieces, 3000).map((word) => `https://example.org/${word}`);
    expect(ranksAsCollator(texts)).to.equal(1);
  });

  const scripts = {
    Latin: [...'aAeEsSzZoOlL019 -éÉèßẞæÆœøłđþðĳǆﬁ²½™…’€', 'e\u0301', '\u0323', '\u00ad'],
    Cyrillic: [...'иИйЙеёжіїкѝӣ1', '\u0306', '\u0308', '\u0323', '\u0301'],
    Arabic: [...'اآأإوؤيئبةلﻻﷲ', '\u0653', '\u0654', '\u0655', '\u064e', '\u0640'],
    Indic: [...'कखक़िी्েোৌাৗெொாೋೊෝဦ'],
    'Chinese, Japanese and Korean': [
      ...range(0x4e00, 0x4f20),
      ...'かがカｶﾞーゝ가각간나ᄀ𠀀㍿',
      '\u1161',
      '\u11a8',
    ],
    'emoji and lone surrogates': [...'😀👩👧🏽🇳🇴❤a', '\u200d', '\ufe0f', '\ud83d', '\udc80', '\ufffd'],
  };
  for (const [name, pieces] of Object.entries(scripts))
    it(`for ${name}, by bytes`, () => expect(ranksAsCollator(wordsOf(pieces, 5000))).to.be.above(0.9));

  it('for characters that depend on their neighbours, among others', () => {
    const share = ranksAsCollator(wordsOf([...'เแกขาําເກlL·1٣３aྲཱིྀ'], 60_000));
    expect(share).to.be.within(0.01, 0.4);
  });

  it('for each block of Unicode', () => {
    const next = seeded(Number(process.env.FUZZ_SEED ?? 1));
    const count = 400 * Number(process.env.FUZZ_SCALE ?? 1);
    for (let from = 0x80; from < 0x20000; from += 0x100) {
      const block = range(from, from + 0x100).filter(
        (one) => !/[\p{Cn}\p{Co}\p{Unified_Ideograph}]/u.test(one),
      );
      ranksAsCollator([...block, ...wordsOf([...block, 'a', '1', '\u0301', '\u0334'], count, next)]);
    }
  }).timeout(600_000);

  it('where so many differ that repeats are no longer looked up', () => {
    const distinct = Array.from({ length: 9000 }, (_, at) => `w${(at * 7919) % 9000}`);
    const words = [...distinct, 'w05', ...distinct, 'W5', 'w05'];
    const { lines, chart } = sortLines(words, { type: 'text', unique: true });
    expect(lines).to.deep.equal([...new Set(words)].sort(collator.compare));
    expect(chart!.distinct).to.equal(9001);
  });
});

describe('more keys than the cache holds', () => {
  const count = 2 ** 18;
  const spreads: Record<string, (next: (below: number) => number) => number> = {
    'ranks of words': (next) => next(2 ** 21),
    'stamps, with ties': (next) => 1.93e12 + 4097 * next(2 ** 17),
    'the widest range, with outliers': (next) => [-(2 ** 41), 2 ** 41 - 1][next(5000)] ?? next(2 ** 31),
  };
  for (const [name, key] of Object.entries(spreads)) {
    it(`are sorted stably in both directions: ${name}`, () => {
      const next = seeded(4);
      const integers = Float64Array.from({ length: 2 * count }, () => key(next));
      const records = Uint32Array.from({ length: count }, (_, at) => 2 * at + 1);
      const [min, max] = [Math.min, Math.max].map((pick) => integers.reduce((a, b) => pick(a, b)));
      for (const sign of [1, -1]) {
        const ranking = new Ranking(records, 2 ** 20);
        ranking.byIntegers({ integers, min, size: max - min + 1 }, sign < 0);
        const { order, breaks } = ranking;
        const isWrong = (record: number, at: number) => {
          const step = at === 0 ? 1 : sign * (integers[record] - integers[order[at - 1]]);
          return step < 0 || (step === 0 && record <= order[at - 1]) || breaks[at] !== Number(step > 0);
        };
        expect(order.findIndex(isWrong)).to.equal(-1);
        expect(order.toSorted().every((record, at) => record === records[at])).to.equal(true);
      }
    });
  }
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
