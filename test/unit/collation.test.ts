import { expect } from 'chai';
import fc from 'fast-check';
import { isCollation } from '../../src/engine/options/collations';
import { valueTypeOf } from '../../src/engine/values/valueTypes';
import { Collation } from '../../src/engine/values/words/Collation';
import type { Dictionary } from '../../src/engine/values/words/Dictionary';
import { check } from '../support/properties';
import { seeded } from '../support/random';

/** The rank and the identity of each text. */
function ranked(texts: string[], collation: string, ignoresCase = false) {
  const dictionary = valueTypeOf('text', null, collation) as Dictionary;
  const numbers = texts.map((text) => dictionary.numberOf(text, 0, text.length));
  const { ranks, identities = ranks } = dictionary.rank(ignoresCase);
  return texts.map((text, at) => ({ text, rank: ranks[numbers[at]], identity: identities[numbers[at]] }));
}

function ranksAs(texts: string[], collation: string, compare: (a: string, b: string) => number) {
  const order = ranked(texts, collation).sort((a, b) => a.rank - b.rank || a.identity - b.identity);
  const wrong = order.slice(1).filter(({ text, rank, identity }, at) => {
    const before = order[at];
    const isStepRight = Math.sign(compare(text, before.text)) === rank - before.rank;
    return !isStepRight || (text === before.text) !== (identity === before.identity);
  });
  expect(wrong.slice(0, 3)).to.deep.equal([]);
}

const byBytes = (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b));
const textsOf = (pieces: string[]) =>
  fc.array(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 12 }), { maxLength: 60 });

function manyOf(pieces: string[], count: number) {
  const next = seeded(Number(process.env.FUZZ_SEED ?? 1));
  const word = () => Array.from({ length: 1 + next(5) }, () => pieces[next(pieces.length)]).join('');
  return Array.from({ length: count }, word);
}

describe('the order of code points equals that of the bytes of UTF-8', () => {
  const edges = [...'\0\x01\t aAB_19\x7f\x80é\u07ff\u0800\ud7ff\ue000\uffff\u{10000}😀\u{10ffff}'];

  it('at the edges of each length, with blanks and NUL', () =>
    check(fc.property(textsOf(edges), (texts) => ranksAs(texts, 'codePoint', byBytes))));

  it('for any characters', () =>
    check(
      fc.property(fc.array(fc.string({ unit: 'binary', minLength: 1 })), (texts) =>
        ranksAs(texts, 'codePoint', byBytes),
      ),
    ));

  it('for many texts that share their start, and repeat', () =>
    ranksAs(
      manyOf(edges, 30_000).map((text) => `shared start ${text}`),
      'codePoint',
      byBytes,
    ));

  it('has a key for blanks, but none for an empty text', () => {
    const dictionary = valueTypeOf('text', null, 'codePoint') as Dictionary;
    expect([dictionary.numberOf(' ', 0, 1), dictionary.numberOf(' ', 1, 1)]).to.deep.equal([0, -1]);
  });
});

describe("a language's order equals that of its collator", () => {
  const letters = {
    pl: 'ąćęłńóśźżŁŻlnos',
    sv: 'åäöÅüvwy',
    de: 'äöüßÄs',
    'de-u-co-phonebk': 'äöüßÄo',
    cs: 'čřhHCiš',
    da: 'æøåÅ',
    hu: 'sdgyöő',
    lt: 'yijįk',
    tr: 'ıiIİçğ',
    'fr-CA': 'éèôo',
    th: 'เแกขา.',
    ja: 'かがカーゝ亜一',
    zh: '中文啊波',
  };
  for (const [language, own] of Object.entries(letters))
    it(language, () => {
      const pieces = [...'aAcezZ-019', '\u0301', ...own];
      const { compare } = new Intl.Collator(language, { numeric: true });
      check(
        fc.property(textsOf(pieces), (texts) => ranksAs(texts, language, compare)),
        30,
      );
      ranksAs(manyOf(pieces, 3000), language, compare);
      ranksAs(
        manyOf(
          pieces.filter((piece) => piece < '\x80'),
          1000,
        ),
        language,
        compare,
      );
    });

  it('by counting passes, unless a letter has several characters', () => {
    const { sort } = Collation.prototype;
    const mostCollated = (language: string) => {
      let most = 0;
      Collation.prototype.sort = function (numbers, steps) {
        most = Math.max(most, numbers.length);
        sort.call(this, numbers, steps);
      };
      try {
        ranked(manyOf([...'achlłzż'], 3000), language);
      } finally {
        Collation.prototype.sort = sort;
      }
      return most;
    };
    expect(mostCollated('pl')).to.equal(0);
    expect(mostCollated('cs')).to.be.above(1000);
  });
});

describe('a ranking that ignores case', () => {
  for (const collation of ['natural', 'codePoint', 'pl'])
    it(`gives one rank and identity to texts that differ in nothing else: ${collation}`, () =>
      check(
        fc.property(textsOf([...'aAłŁéÉe01']), (texts) => {
          const all = ranked([...texts, ...texts.map((text) => text.toUpperCase())], collation, true);
          const lower = ranked(
            all.map(({ text }) => text.toLowerCase()),
            collation,
          );
          expect(all.map(({ rank }) => rank)).to.deep.equal(lower.map(({ rank }) => rank));
          expect(all.map((one) => all.findIndex(({ identity }) => identity === one.identity))).to.deep.equal(
            lower.map((one) => lower.findIndex(({ text }) => text === one.text)),
          );
        }),
      ));

  it('knows the capitals of the language', () => {
    const areSame = (texts: string[], collation: string) =>
      new Set(ranked(texts, collation, true).map(({ identity }) => identity)).size === 1;
    expect(areSame(['ILIK', 'ılık'], 'tr')).to.equal(true);
    expect(areSame(['ILIK', 'ilik'], 'tr')).to.equal(false);
    expect(areSame(['ILIK', 'ilik'], 'natural')).to.equal(true);
    expect(areSame(['ΟΔΟΣ', 'οδος', 'οδοσ'], 'natural')).to.equal(true);
  });
});

describe('the name of a collation', () => {
  it('is one of the two words, or a language that the collator knows', () => {
    expect(
      ['natural', 'codePoint', 'pl', 'de-AT', 'zh-Hant'].filter((name) => !isCollation(name)),
    ).to.deep.equal([]);
    expect(['', 'xx', 'und', 'polish', 'pl_PL', 'codepoint', 'C'].filter(isCollation)).to.deep.equal([]);
  });

  it("never falls back to the machine's language", () =>
    expect(() => valueTypeOf('text', null, 'xx')).to.throw('"xx" is not a collation'));
});
