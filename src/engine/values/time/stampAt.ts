import {
  codeBefore,
  COLON,
  COMMA,
  HYPHEN,
  isAsciiDigit,
  isBlank,
  POINT,
  SPACE,
  ZERO,
} from '../../text/chars';
import { setSmall } from '../exact/decimal';
import { Trait, type Value } from '../Value';
import { dayNumber, isDate } from './calendar';
import { scanner } from './DateScanner';
import { DAY, HOUR, MINUTE } from './timeScale';

const [T, Z] = [84, 90];
const STAMP_LENGTH = 19;

/** Two digits as a number; anything else is far below 0. */
function pair(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : -100_000;
}

/**
 * Reads `2031-05-02T10:00:09.250Z` and its close kin, as most logs write time, by their fixed places.
 * It gives what the general reader gives, which a test checks; on 1,000,000 stamps it took a third of the sort's time.
 */
export function stampAt(text: string, at: number, to: number, value: Value): boolean {
  if (at + STAMP_LENGTH > to || text.charCodeAt(at + 4) !== HYPHEN || text.charCodeAt(at + 7) !== HYPHEN)
    return false;
  const joint = text.charCodeAt(at + 10);
  if (
    (joint !== T && joint !== SPACE) ||
    text.charCodeAt(at + 13) !== COLON ||
    text.charCodeAt(at + 16) !== COLON
  )
    return false;
  const year = 100 * pair(text, at) + pair(text, at + 2);
  const month = pair(text, at + 5);
  const day = pair(text, at + 8);
  const hour = pair(text, at + 11);
  const minute = pair(text, at + 14);
  const second = pair(text, at + 17);
  if (
    year < 1971 ||
    !isDate(year, month, day) ||
    (hour | minute | second) < 0 ||
    hour > 23 ||
    minute > 59 ||
    second > 59
  )
    return false;

  let end = at + STAMP_LENGTH;
  let after = codeBefore(text, end, to);
  if (isAsciiDigit(after) || after === COLON) return false;
  let fraction = 0;
  let unit = 1;
  let places = 0;
  if (after === POINT || after === COMMA) {
    let scaled = 0;
    for (let power = 10; isAsciiDigit((after = codeBefore(text, ++end, to))); power *= 10) {
      scaled = scaled * 10 + (after - ZERO);
      if (after === ZERO) continue;
      fraction = scaled;
      unit = power;
      places = end - at - STAMP_LENGTH;
    }
    if (end === at + STAMP_LENGTH + 1 || places > 3 || after > 127) return false;
  }
  let seconds = dayNumber(year, month, day) * DAY + hour * HOUR + minute * MINUTE + second;
  if (after === Z && (end + 1 === to || isBlank(text.charCodeAt(end + 1)))) end++;
  else if (end < to) {
    end = scanner.zoneAfter(text, end, to);
    seconds -= scanner.offset;
  }
  if (end < 0) return false;
  setSmall(value, seconds * unit + fraction, 0 - places);
  value.start = at;
  value.end = end;
  value.traits = Trait.hasTime;
  return true;
}
