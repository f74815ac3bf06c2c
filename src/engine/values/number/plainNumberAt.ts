import {
  codeBefore,
  codeSince,
  COMMA,
  HYPHEN,
  isAsciiDigit,
  isDigit,
  isEitherCase,
  isSpace,
  POINT,
  SPACE,
  TAB,
  ZERO,
} from '../../text/chars';
import { CHUNK_DIGITS, POWERS_OF_TEN, setSmall } from '../exact/decimal';
import { timeUnits } from '../time/durationAt';
import { monthBefore, months } from '../time/names';
import { type Reading, Trait, type Value } from '../Value';
import { WordTable } from '../WordTable';
import { sizeUnits } from './size';
import { PREFIXED_WORDS } from './units';
import { endOfSpaced, readExponent } from './unsignedAt';

/** Words that make the number before them part of a richer value. */
const followers = new WordTable<true>([
  [
    [
      ...sizeUnits.spellings,
      ...timeUnits.spellings,
      ...months.spellings,
      ...PREFIXED_WORDS.map((word) => word.toLowerCase()),
      'am pm a p of de to',
    ].join(' '),
    true,
  ],
]);

function asciiSet(characters: string): Uint8Array {
  const set = new Uint8Array(128);
  for (const character of characters) set[character.charCodeAt(0)] = 1;
  return set;
}

const [DOLLAR, OPEN] = [36, 40];
const PLAIN_BEFORE = asciiSet('\t =#[{<>|,;"\'*@');
const PLAIN_AFTER = asciiSet('\0\t )]}<>|,;"*%');

/**
 * Reads `12`, `1.5` or `1.5e-3` where its neighbours rule out every richer value, as with most keys.
 * It gives what the general readers give, which a test checks; on 1,000,000 decimals they took half the sort's time.
 */
export function plainNumberAt(
  text: string,
  at: number,
  from: number,
  to: number,
  reading: Reading,
  value: Value,
): boolean {
  let digits = 0;
  let tail = 0;
  let end = at;
  let after = text.charCodeAt(at);
  for (; isAsciiDigit(after); after = codeBefore(text, ++end, to)) {
    if (end - at < CHUNK_DIGITS) digits = digits * 10 + (after - ZERO);
    else if (end - at < 2 * CHUNK_DIGITS) tail = tail * 10 + (after - ZERO);
    else return false;
  }
  const whole = end - at;
  let exponent = 0;
  if (after === POINT && !reading.commaDecimal) {
    let scaled = digits;
    for (after = codeBefore(text, ++end, to); isAsciiDigit(after); after = codeBefore(text, ++end, to)) {
      scaled = scaled * 10 + (after - ZERO);
      if (after === ZERO) continue;
      digits = scaled;
      exponent = at + whole - end;
    }
    if (end === at + whole + 1 || end - at > CHUNK_DIGITS) return false;
  }
  const start = codeSince(text, at - 1, from) === HYPHEN ? at - 1 : at;
  if (whole === 0) return false;
  if (start > from && !startsPlainly(text, start, from, whole <= 4)) return false;

  setSmall(value, digits, exponent);
  if (whole > CHUNK_DIGITS) {
    const split = POWERS_OF_TEN[2 * CHUNK_DIGITS - whole];
    value.high = Math.floor(digits / split);
    value.low = (digits - value.high * split) * POWERS_OF_TEN[whole - CHUNK_DIGITS] + tail;
  }
  value.negative = start < at;
  value.start = start;
  value.end = end;
  value.traits = start < at ? Trait.negative : 0;
  if (end > at + whole) {
    const mayBeGrouped = end === at + whole + 4 && whole <= 3 && text.charCodeAt(at) !== ZERO;
    value.traits |= Trait.marked | (mayBeGrouped ? Trait.eitherMark : Trait.pointDecimal);
  }
  if (isEitherCase(after, 'e')) {
    readExponent(text, to, end > at + whole, value);
    end = value.end;
    after = codeBefore(text, end, to);
  }
  if (after === SPACE) return !goesOn(text, at, end, to, reading);
  if (after === COMMA) return !isDigit(codeBefore(text, end + 1, to));
  return after < 128 && PLAIN_AFTER[after] === 1;
}

/** The commonest case of the same, without a `Value`: the integer that is a text's first word, else -1. */
export function leadingInteger(text: string, from: number, to: number, reading: Reading): number {
  let integer = 0;
  for (let end = from; end - from <= CHUNK_DIGITS; end++) {
    const code = end < to ? text.charCodeAt(end) : TAB;
    if (isAsciiDigit(code)) integer = integer * 10 + (code - ZERO);
    else
      return end > from && (code === TAB || (code === SPACE && !goesOn(text, from, end, to, reading)))
        ? integer
        : -1;
  }
  return -1;
}

/** Whether what follows the space at `end` may be a unit, a month, more groups, a range's other end or a time. */
function goesOn(text: string, at: number, end: number, to: number, reading: Reading): boolean {
  let word = end + 1;
  let next = codeBefore(text, word, to);
  if (next > 127) return true;
  if (isAsciiDigit(next))
    return end - at === 6 || end - at === 8 || endOfSpaced(text, at, end, to, reading) > end;
  // A month may be padded away from its day.
  while (word - end < 3 && isSpace(next)) next = codeBefore(text, ++word, to);
  return followers.at(text, word, to, true) !== undefined;
}

function startsPlainly(text: string, start: number, from: number, mayBeDay: boolean): boolean {
  const before = text.charCodeAt(start - 1);
  if (before !== SPACE) return before < 128 && PLAIN_BEFORE[before] === 1;
  // A sign may stand before a currency, as in `-$ 5` and `-CHF 5`.
  const symbol = codeSince(text, start - 2, from);
  const sign = codeSince(text, start - 5, from);
  if ((symbol | sign) > 127 || symbol === DOLLAR || sign === HYPHEN || sign === OPEN) return false;
  return !mayBeDay || monthBefore(text, start, from) < 0;
}
