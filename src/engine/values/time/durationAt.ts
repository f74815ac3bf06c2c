import {
  codeBefore,
  codeSince,
  COLON,
  COMMA,
  digitsEnd,
  HYPHEN,
  integerOf,
  isDigit,
  isLetterOrDigit,
  isSpace,
  isUpperCase,
  isWordLetter,
  POINT,
} from '../../text/chars';
import { add, multiply, setFromText, setSmall } from '../exact/decimal';
import { rangeEnd } from '../number/rangeEnd';
import { readMinus } from '../number/readSign';
import type { Scale } from '../number/units';
import { unsignedAt } from '../number/unsignedAt';
import { type Reading, Trait, Value } from '../Value';
import { WordTable } from '../WordTable';
import { DAY, HOUR, MINUTE, YEAR } from './timeScale';

const MONTH = YEAR / 12;
export const timeUnits = new WordTable<Scale>([
  ['ns nsec nanosecond nanoseconds', { factor: 1, exponent: -9 }],
  ['us µs μs usec µsec microsecond microseconds', { factor: 1, exponent: -6 }],
  ['ms msec msecs millis millisecond milliseconds', { factor: 1, exponent: -3 }],
  ['s sec secs second seconds', { factor: 1, exponent: 0 }],
  ['m min mins minute minutes', { factor: MINUTE, exponent: 0 }],
  ['h hr hrs hour hours', { factor: HOUR, exponent: 0 }],
  ['d day days', { factor: DAY, exponent: 0 }],
  ['w wk wks week weeks', { factor: 7 * DAY, exponent: 0 }],
  ['mo month months', { factor: MONTH, exponent: 0 }],
  ['y yr yrs year years', { factor: YEAR, exponent: 0 }],
]);
const ISO_DATE_UNITS: Record<string, number> = { Y: YEAR, M: MONTH, W: 7 * DAY, D: DAY };
const ISO_TIME_UNITS: Record<string, number> = { H: HOUR, M: MINUTE, S: 1 };

const term = new Value();
const fraction = new Value();

function unitAfter(text: string, at: number, to: number): Scale | undefined {
  return timeUnits.at(text, isSpace(codeBefore(text, at, to)) ? at + 1 : at, to, true);
}

/** Reads a term's number. `1,5 s` has only one reading that reaches its unit, whatever the column's. */
function countAt(text: string, at: number, from: number, to: number, reading: Reading): void {
  unsignedAt(text, at, from, to, reading, term);
  if (term.traits & (reading.commaDecimal ? Trait.pointDecimal : Trait.commaDecimal)) {
    unsignedAt(text, at, from, to, { ...reading, commaDecimal: !reading.commaDecimal }, term);
  }
}

/** `800ms`, `2m 5s`, `3 days, 1:02:03`: terms whose units get smaller. */
function termsAt(
  text: string,
  start: number,
  from: number,
  to: number,
  reading: Reading,
  value: Value,
): boolean {
  let larger = Infinity;
  for (let at = start; ;) {
    const isClock = larger >= DAY && larger < Infinity && clockAt(text, at, to, term);
    if (!isClock) {
      countAt(text, at, from, to, reading);
      if (larger === Infinity) term.end = rangeEnd(text, term.start, term.end, to);
      const unit = unitAfter(text, term.end, to);
      const seconds = unit ? unit.factor * 10 ** unit.exponent : Infinity;
      if (!unit || seconds >= larger) break;
      if (larger === Infinity) {
        value.start = term.start;
        // Alone, `5m` may be metres, and `3D` and `9 y` no time at all.
        const letter = text.charCodeAt(timeUnits.end - 1);
        const isOneLetter = !isWordLetter(text.charCodeAt(timeUnits.end - 2));
        const isSpaced = timeUnits.end - term.end > 1;
        const isDoubtful = seconds === MINUTE || isUpperCase(letter) || (isSpaced && seconds > DAY);
        value.traits = !isOneLetter ? 0 : isDoubtful ? Trait.weak : isSpaced ? Trait.lettered : 0;
      } else value.traits &= ~(Trait.weak | Trait.lettered);
      multiply(term, unit.factor, unit.exponent);
      term.end = timeUnits.end;
      larger = seconds;
    }
    term.traits &= ~Trait.clock;
    add(value, term);
    value.end = term.end;
    at = nextTerm(text, term.end, to);
    if (isClock || !isDigit(codeBefore(text, at, to))) break;
  }
  return larger < Infinity && endsWord(text, to, larger, value);
}

/** Takes the bare minutes of `1h30`. Any other digits after a unit make a word, such as `3d45ab`. */
function endsWord(text: string, to: number, lastUnit: number, value: Value): boolean {
  const end = digitsEnd(text, value.end, to);
  if (end === value.end) return true;
  const count = integerOf(text, value.end, end);
  const hasSixtieths = lastUnit === HOUR || lastUnit === MINUTE;
  if (!hasSixtieths || end - value.end !== 2 || count > 59 || isWordLetter(codeBefore(text, end, to)))
    return false;
  term.traits = 0;
  setSmall(term, (count * lastUnit) / 60, 0);
  add(value, term);
  value.end = end;
  return true;
}

function nextTerm(text: string, end: number, to: number): number {
  if (end + 5 <= to && text.startsWith(' and ', end)) return end + 5;
  const at = codeBefore(text, end, to) === COMMA && isSpace(codeBefore(text, end + 1, to)) ? end + 1 : end;
  return isSpace(codeBefore(text, at, to)) ? at + 1 : at;
}

/** The number in `:05` at `at`, else -1. */
function sixtiethsAt(text: string, at: number, to: number): number {
  if (codeBefore(text, at, to) !== COLON || digitsEnd(text, at + 1, to) !== at + 3) return -1;
  const count = integerOf(text, at + 1, at + 3);
  return count < 60 ? count : -1;
}

/** `59:10`, `1:02:03.5`, and `2-01:02:03` as `ps` writes days. */
function clockAt(text: string, start: number, to: number, value: Value): boolean {
  let at = digitsEnd(text, start, to);
  if (at - start > 6) return false;
  let seconds = integerOf(text, start, at);
  const hasDays =
    codeBefore(text, at, to) === HYPHEN &&
    digitsEnd(text, at + 1, to) === at + 3 &&
    sixtiethsAt(text, at + 6, to) >= 0;
  if (hasDays) {
    seconds = seconds * 24 + integerOf(text, at + 1, at + 3);
    at += 3;
  }
  if (sixtiethsAt(text, at, to) < 0) return false;
  for (let field = 0; field < 2 && sixtiethsAt(text, at, to) >= 0; field++, at += 3) {
    seconds = seconds * 60 + sixtiethsAt(text, at, to);
  }
  const next = codeBefore(text, at, to);
  const fractionEnd = next === POINT || next === COMMA ? digitsEnd(text, at + 1, to) : at;
  value.start = start;
  value.end = fractionEnd > at + 1 ? fractionEnd : at;
  value.traits = Trait.clock;
  setSmall(value, seconds, 0);
  if (value.end > at) {
    fraction.traits = 0;
    setFromText(fraction, text, at + 1, value.end, at + 1 - value.end);
    add(value, fraction);
  }
  return true;
}

/** `PT1H5M`, whose first digit is at `first`. */
function isoAt(
  text: string,
  first: number,
  from: number,
  to: number,
  reading: Reading,
  value: Value,
): boolean {
  let inTime = text[first - 1] === 'T';
  const start = first - (inTime ? 2 : 1);
  if (start < from || text[start] !== 'P' || isLetterOrDigit(codeSince(text, start - 1, from))) return false;
  value.start = start;
  value.traits = 0;
  let at = first;
  for (let terms = 0; terms < 7 && isDigit(codeBefore(text, at, to)); terms++) {
    unsignedAt(text, at, at, to, reading, term);
    const seconds = term.end < to && (inTime ? ISO_TIME_UNITS : ISO_DATE_UNITS)[text[term.end]];
    if (!seconds) return false;
    multiply(term, seconds, 0);
    add(value, term);
    at = term.end + 1;
    if (!inTime && at < to && text[at] === 'T') [inTime, at] = [true, at + 1];
  }
  value.end = at;
  return !isLetterOrDigit(codeBefore(text, at, to));
}

/** Reads the duration whose first digit is at `at`, as seconds. */
export function durationAt(
  text: string,
  at: number,
  from: number,
  to: number,
  reading: Reading,
  value: Value,
): boolean {
  const before = codeSince(text, at - 1, from);
  setSmall(value, 0, 0);
  // In `a.js:10:15` the numbers are a line and a column.
  const mayBeClock = before !== COLON || !isLetterOrDigit(codeSince(text, at - 2, from));
  const found = isWordLetter(before)
    ? isoAt(text, at, from, to, reading, value)
    : (mayBeClock && clockAt(text, at, to, value)) || termsAt(text, at, from, to, reading, value);
  if (found) readMinus(text, value.start, from, value);
  return found;
}
