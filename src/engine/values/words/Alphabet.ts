/**
 * The collator's first level, at which case and accents do not count, as bytes for each character.
 * JavaScript has no access to its sort keys, so the characters that occur are put in order by asking it.
 */

import { isAsciiDigit } from '../../text/chars';
import { firstWhere } from '../../text/firstWhere';

export interface Alphabet {
  /**
   * By code point. None is 0. A character that the collator skips has no bytes, and `ß` has those of `ss`.
   * Those of `0` open any number. A character without an entry cannot be weighed alone.
   */
  weights: Map<number, number[]>;
  /** The weight of each code below 0x10000 that has one of one byte and is no digit; else 0. */
  plain: Uint8Array;
}

/** ASCII in the order of Unicode's root collation, less the control characters that it skips. */
const ASCII_ORDER = '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0abcdefghijklmnopqrstuvwxyz';
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/**
 * Characters whose weight depends on a neighbour, even in composed text: digits of other scripts, vowels written
 * ahead of their consonant and the nikhahit in Thai and Lao, Tibetan vowels, Catalan's `l·`, Kirat Rai's vowels and
 * some non-characters. Marks beyond U+FFFF count too, as that is where new scripts with such rules are added.
 */
const NEEDS_CONTEXT =
  /[\p{Nd}\p{Logical_Order_Exception}\u0e4d\u0ecd\u0f71-\u0f81\u00b7\u0387\u{16d63}-\u{16d6a}\ufdd0\ufdd1\ufffe\uffff]|(?=\p{M})[\u{10000}-\u{10ffff}]/u;
/** The collator puts this after every character. */
const HIGHEST = '\uffff';
/** It skips this, which keeps two characters from being read as one. */
const APART = '\u0001';

/** Needs no `Intl`, whose first use takes a fifth of a worker's start. A test holds it to the collator. */
export const ASCII_ALPHABET: Alphabet = alphabetFrom(
  ASCII.map((character) => {
    const place = ASCII_ORDER.indexOf(character.toLowerCase());
    return [character, place < 0 ? [] : [place]];
  }),
  ASCII_ORDER.length,
);

/**
 * For ASCII and these further code points, in texts that are composed (NFC).
 * A language may also have letters of several characters, such as the Czech `ch`. Those are not found.
 */
export function alphabetOf(codes: number[], language: string = 'en'): Alphabet {
  const collator = new Intl.Collator(language, { numeric: true, sensitivity: 'base' });
  const compare = (a: string, b: string): number => collator.compare(a, b);
  const given = codes.map((code) => String.fromCodePoint(code));
  const characters = [...new Set([...ASCII, ...given, ...given.flatMap((one) => [...one.normalize('NFKD')])])]
    .filter((character) => character === '0' || !NEEDS_CONTEXT.test(character))
    .sort(compare);

  // A letter is a character that does not start as an earlier letter does: `s` is one, and `ß` is not.
  const letters: string[] = [];
  for (const character of characters) {
    const last = letters.at(-1);
    if (compare(character, last === undefined ? '' : last + HIGHEST) > 0) letters.push(character);
  }
  const spellings = characters.flatMap((character): [string, number[]][] => {
    const places = spelledIn(letters, character, compare);
    return places ? [[character, places]] : [];
  });
  return alphabetFrom(spellings, letters.length);
}

/** The places of the letters that a character counts as. Nothing if one of them is not among these. */
function spelledIn(
  letters: string[],
  character: string,
  compare: (a: string, b: string) => number,
): number[] | undefined {
  const places: number[] = [];
  for (let start = ''; compare(start, character) !== 0;) {
    const place = firstWhere(0, letters.length, (at) => compare(start + letters[at], character) > 0) - 1;
    if (place < 0) return undefined;
    start += letters[place] + APART;
    if (compare(character, start + HIGHEST) > 0) return undefined;
    places.push(place);
  }
  return places;
}

/** Each letter's place becomes as many bytes from 1 to 255 as the last one needs. */
function alphabetFrom(spellings: [string, number[]][], letterCount: number): Alphabet {
  const powers = [255 ** 2, 255, 1].filter((power) => power < letterCount);
  const bytesOf = (place: number): number[] => powers.map((power) => 1 + (Math.floor(place / power) % 255));
  const weights = new Map(
    spellings.map(([character, places]) => [character.codePointAt(0) as number, places.flatMap(bytesOf)]),
  );
  const plain = new Uint8Array(0x10000);
  for (const [code, bytes] of weights)
    if (code < plain.length && bytes.length === 1 && !isAsciiDigit(code)) plain[code] = bytes[0];
  return { weights, plain };
}
