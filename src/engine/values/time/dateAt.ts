import { codeSince, COLON, COMMA, integerOf, isDigit, isLetterOrDigit, POINT, ZERO } from '../../text/chars';
import { asciiDigits, CHUNK_DIGITS, POWERS_OF_TEN, setBig, setSmall } from '../exact/decimal';
import { MOST_DIGITS, type Reading, Trait, type Value } from '../Value';
import { NO_DATE } from './calendar';
import { monthBefore, nameThenDay, scanner, setDay, takeDay, takeTime } from './daySpellings';
import { DAY } from './timeScale';

/** `impossible` is spelled like a date but names no day, as 31 February; its extent is still set. */
export type DateFound = 'date' | 'impossible' | 'none';

/** A time alone, or ahead of its day. */
function timeFirst(start: number, reading: Reading): boolean {
  scanner.at = start;
  if (!scanner.time(false, false)) return false;
  const end = scanner.at;
  scanner.take(COMMA);
  scanner.traits = 0;
  if (
    scanner.takeSpaces() &&
    takeDay(scanner.at, reading) &&
    !(scanner.traits & (Trait.weak | Trait.noYear)) &&
    // A day with a time of its own is another value.
    !/^[ T]\d\d:/.test(scanner.text.slice(scanner.at, Math.min(scanner.to, scanner.at + 4)))
  ) {
    scanner.traits |= Trait.hasTime;
    return true;
  }
  scanner.at = end;
  scanner.traits = Trait.timeOnly | (scanner.hasMeridiem ? 0 : Trait.clock);
  return reading.bareTimes && setDay(NO_DATE, 1, 1);
}

/** Reads the date whose first digit is at `at`, as seconds from 1970. */
export function dateAt(
  text: string,
  at: number,
  from: number,
  to: number,
  reading: Reading,
  value: Value,
): DateFound {
  scanner.text = text;
  scanner.to = to;
  scanner.clearTime();
  scanner.traits = 0;
  let start = at;
  if (!takeDay(at, reading)) {
    scanner.traits = 0;
    scanner.at = at;
    start = monthBefore(text, at, from);
    if (start < 0 || !nameThenDay(start)) {
      start = at;
      const before = codeSince(text, at - 1, from);
      const inLocation = before === COLON && isLetterOrDigit(codeSince(text, at - 2, from));
      const inNumber = before === POINT && isDigit(codeSince(text, at - 2, from));
      scanner.clearTime();
      if (inLocation || inNumber || !timeFirst(at, reading)) start = -1;
    }
  }
  if (start >= 0 && !(scanner.traits & (Trait.hasTime | Trait.timeOnly))) takeTime();
  // An idle worker must not keep the document alive.
  scanner.text = '';
  if (start < 0) return 'none';
  value.start = start;
  value.end = scanner.at;
  value.traits = scanner.traits;
  if (Number.isNaN(scanner.days)) return 'impossible';
  setInstant(value, scanner.days * DAY + scanner.seconds, text, scanner.fractionStart, scanner.fractionEnd);
  return 'date';
}

function setInstant(
  value: Value,
  seconds: number,
  text: string,
  fractionStart: number,
  fractionEnd: number,
): void {
  let end = fractionEnd;
  while (end > fractionStart && text.charCodeAt(end - 1) === ZERO) end--;
  const places = end - fractionStart;
  setSmall(value, Math.abs(seconds), 0);
  value.negative = seconds < 0;
  if (places === 0) return;
  if (places > MOST_DIGITS) value.traits |= Trait.tooLarge;
  else if (seconds < 0 || places > CHUNK_DIGITS) {
    const fraction = BigInt(asciiDigits(text, fractionStart, end));
    setBig(value, BigInt(seconds) * 10n ** BigInt(places) + fraction, -places);
  } else {
    const split = POWERS_OF_TEN[CHUNK_DIGITS - places];
    value.high = Math.floor(seconds / split);
    value.low = (seconds - value.high * split) * POWERS_OF_TEN[places] + integerOf(text, fractionStart, end);
    value.exponent = -places;
  }
}
