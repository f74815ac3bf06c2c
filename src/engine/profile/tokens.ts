import { isDigit, isLetter, nextDigit, skipBlanks } from '../text/chars';
import { isMissing } from '../text/marks';
import { Kind } from '../values/firstValue';
import { Value } from '../values/Value';
import { loneValue } from '../values/valuesIn';
import { type Word, wordsOf } from './words';

/** `4.0K` is a value, `sda1` a name, `root` a word, `=>` a mark, and `-` or `n/a` missing. */
export type TokenClass = 'value' | 'name' | 'word' | 'mark' | 'missing';

/** One field of a line: a word, a value with its unit, or a span in quotes or brackets. */
export interface Token extends Word {
  text: string;
  class: TokenClass;
  kind: Kind;
}

/** What lies further along a line is free text, and says nothing of its form. */
const REACH = 400;
const MOST_TOKENS = 32;
/** A sign, a currency and a bracket may stand before a value, and a unit after it. */
export const MOST_AFFIX = 3;
const CLOSERS: Record<string, string | undefined> = { '"': '"', '[': ']', '(': ')' };

const value = new Value();

export function tokensOf(text: string, from: number, to: number): Token[] {
  const end = Math.min(to, skipBlanks(text, from, to) + REACH);
  const words = wordsOf(text, from, end);
  const tokens: Token[] = [];
  for (let at = 0; at < words.length && tokens.length < MOST_TOKENS; at++) {
    const first = words[at];
    const spanEnd = endOfField(text, first, words[at + 1], end);
    while (words[at + 1]?.from < spanEnd) at++;
    tokens.push(
      tokenOf(text, { from: first.from, to: words[at].to, left: first.left, right: words[at].right }),
    );
  }
  return tokens;
}

/** Where the field that starts with a word ends: `"GET /a"`, `2m 5s` and `May 2 10:00` are one each. */
function endOfField(text: string, word: Word, next: Word | undefined, end: number): number {
  if (!next) return word.to;
  const closer = CLOSERS[text[word.from]];
  if (closer) return word.from + text.slice(word.from + 1, end).indexOf(closer) + 2;
  const digit = nextDigit(text, word.from, word.to);
  const mayStartValue =
    digit < word.to ? digit - word.from <= MOST_AFFIX : isDigit(text.charCodeAt(next.from));
  if (!mayStartValue || loneValue(text, word.from, end, value) === Kind.none) return word.to;
  return value.start < word.to ? value.end : word.to;
}

/** A word or a cell, with its class. */
export function tokenOf(text: string, { from, to, left, right }: Word): Token {
  const own = text.slice(from, Math.min(to, from + REACH));
  const token: Token = { from, to, left, right, text: own, class: 'word', kind: Kind.none };
  if (nextDigit(own, 0, own.length) === own.length) {
    if (lettersIn(own, 0, own.length) === 0) token.class = /^[-–—?.*]*$/.test(own) ? 'missing' : 'mark';
    else if (isMissing(own)) token.class = 'missing';
    return token;
  }
  const kind = loneValue(own, 0, own.length, value, true);
  const isValue =
    lettersIn(own, 0, value.start) === 0 &&
    value.start <= MOST_AFFIX + 2 &&
    (lettersIn(own, value.end, own.length) <= MOST_AFFIX || own[value.end] === ' ');
  token.class = isValue ? 'value' : 'name';
  if (isValue) token.kind = kind;
  return token;
}

function lettersIn(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (isLetter(text.charCodeAt(at))) count++;
  return count;
}

export function isWordy(token: Token): boolean {
  return token.class === 'word' || token.class === 'name';
}
