/** The spellings of a day. Each reader starts at the first digit and leaves the day in the scanner. */
import {
  codeSince,
  COLON,
  COMMA,
  HYPHEN,
  isAsciiDigit,
  isAsciiLetter,
  isEitherCase,
  isLetterOrDigit,
  isSpace,
  isUpperCase,
  POINT,
  SLASH,
  UNDERSCORE,
} from '../../text/chars';
import { type Reading, Trait } from '../Value';
import { dayNumber, isDate, months, NO_YEAR, weekDayNumber } from './calendar';
import { DateScanner } from './DateScanner';

export const scanner = new DateScanner();

export function setDay(year: number, month: number, day: number): true {
  scanner.days = isDate(year, month, day) ? dayNumber(year, month, day) : NaN;
  if (year === NO_YEAR) scanner.traits |= Trait.noYear;
  return true;
}

function takeMonthName(): number {
  const month = months.at(scanner.text, scanner.at, scanner.to, true) ?? -1;
  if (month > 0) scanner.at = months.end;
  return month;
}

/** Two digits mean 1969 to 2068, as in POSIX. */
function takeYear(short: boolean): number {
  const year = scanner.field(4, 4);
  const inCentury = year < 0 && short ? scanner.field(2, 2) : -1;
  return inCentury < 0 ? year : inCentury + (inCentury < 69 ? 2000 : 1900);
}

function isJoint(code: number): boolean {
  return code === HYPHEN || code === SLASH || code === POINT;
}

/** `2031-05-02`, `2031/5/2`, `2031-May-02`, `2031-05`, `2031-W18-5`, `2031-122`. */
function yearFirst(year: number): boolean {
  const joint = scanner.peek();
  if (!isJoint(joint)) return false;
  const start = ++scanner.at;
  if (joint === HYPHEN && scanner.takeText('W')) {
    const week = scanner.field(2, 2);
    scanner.days = weekDayNumber(year, week, scanner.take(HYPHEN) ? scanner.field(1, 1) : 1);
    return week >= 0;
  }
  let month = scanner.field(1, joint === HYPHEN ? 3 : 2);
  if (scanner.at - start === 3) {
    scanner.traits |= Trait.weak;
    scanner.days = dayNumber(year, 1, 1) + month - 1;
    return month >= 1 && scanner.days < dayNumber(year + 1, 1, 1) && scanner.peek() !== HYPHEN;
  }
  if (month < 0) month = takeMonthName();
  if (month < 0) return false;
  if (!scanner.take(joint)) {
    return joint !== POINT && scanner.at - start >= 2 && isDate(year, month, 1) && setDay(year, month, 1);
  }
  const day = scanner.field(1, 2);
  return day >= 0 && setDay(year, month, day) && (joint !== POINT || isWholeDotted());
}

/** Dotted numbers that are no day, or that go on, are a version or an address. */
function isWholeDotted(): boolean {
  return !Number.isNaN(scanner.days) && !(scanner.peek() === POINT && isAsciiDigit(scanner.peek(1)));
}

/** `02.05.2031` and `5/2/31`. */
function numeric(first: number, start: number, reading: Reading): boolean {
  const joint = scanner.peek();
  if (!isJoint(joint) || !scanner.take(joint)) return false;
  const second = scanner.field(1, 2);
  if (second < 0 || !scanner.take(joint)) return false;
  const yearStart = scanner.at;
  const year = takeYear(joint === SLASH || yearStart - start === 6);
  if (year < 0) return false;
  if (scanner.at - yearStart === 2 && joint !== SLASH) scanner.traits |= Trait.weak;

  const fitsDayFirst = isDate(year, second, first);
  const fitsMonthFirst = isDate(year, first, second);
  if (joint !== POINT && first !== second) {
    if (fitsDayFirst) scanner.traits |= fitsMonthFirst ? Trait.eitherOrder : Trait.dayFirst;
    else if (fitsMonthFirst) scanner.traits |= Trait.monthFirst;
  }
  const dayFirst = reading.dateOrder ? reading.dateOrder === 'dayFirst' : joint === POINT || !fitsMonthFirst;
  setDay(year, dayFirst ? second : first, dayFirst ? first : second);
  return joint !== POINT || isWholeDotted();
}

function takeOrdinal(): void {
  if (isAsciiLetter(scanner.peek())) ['st', 'nd', 'rd', 'th'].some((suffix) => scanner.takeText(suffix));
}

/** `2 May 2031`, `02/Oct/2031`, `02-May-31`, `2nd of May`. */
function dayThenName(day: number): boolean {
  takeOrdinal();
  const joint = scanner.peek() === HYPHEN || scanner.peek() === SLASH ? scanner.peek() : 0;
  if (joint) scanner.at++;
  else {
    scanner.take(POINT);
    if (scanner.takeSpaces()) scanner.takeText('of ');
  }
  const isCapital = isUpperCase(scanner.peek());
  const month = takeMonthName();
  if (month < 0) return false;
  const end = scanner.at;
  let year = joint && scanner.take(joint) ? takeYear(true) : -1;
  if (!joint) {
    scanner.take(POINT);
    scanner.take(COMMA);
    scanner.takeSpaces();
    year = takeYear(false);
  }
  if (year >= 0) return setDay(year, month, day);
  scanner.at = end;
  // In `25 Mar  3 09:10`, as ls writes, the day follows the month.
  if (/^ {1,2}\d\d? +(?:\d\d:\d\d|\d{4})(?!\S)/.test(scanner.text.slice(end, Math.min(scanner.to, end + 13))))
    return false;
  return isCapital && !isAsciiDigit(scanner.peek()) && setDay(NO_YEAR, month, day);
}

/** Where a month's name starts just ahead of the digit at `at`, else -1. */
export function monthBefore(text: string, at: number, from: number): number {
  let end = at;
  while (at - end < 3 && isSpace(codeSince(text, end - 1, from))) end--;
  const joint = codeSince(text, end - 1, from);
  if (joint === POINT || (end === at && isJoint(joint))) end--;
  if (end === at) return -1;
  let start = end;
  while (end - start <= 9 && isAsciiLetter(codeSince(text, start - 1, from))) start--;
  return end - start >= 3 && months.at(text, start, end) !== undefined ? start : -1;
}

/** `May 2, 2031`, `May 2031`, `Apr  2 08:00:00`, and `Apr 2 08:00:00 UTC 2031 +0200` as Git writes. */
export function nameThenDay(nameStart: number): boolean {
  const month = months.at(scanner.text, nameStart, scanner.at) as number;
  const day = scanner.field(1, 2);
  if (day < 0) {
    const year = takeYear(false);
    return year >= 0 && setDay(year, month, 1);
  }
  takeOrdinal();
  if (isLetterOrDigit(scanner.peek()) || (scanner.peek() === POINT && isAsciiDigit(scanner.peek(1))))
    return false;
  const end = scanner.at;
  if (!scanner.take(COMMA) && isJoint(scanner.peek())) scanner.at++;
  scanner.takeSpaces();
  let year = takeYear(false);
  if (year >= 0) return setDay(year, month, day);
  scanner.at = end;
  if (!takeTime()) return isUpperCase(scanner.text.charCodeAt(nameStart)) && setDay(NO_YEAR, month, day);
  const timeEnd = scanner.at;
  year = scanner.takeSpaces() ? takeYear(false) : -1;
  // In `Mar 30 09:00 2024.txt` and `09:00:00 4711 started`, the digits are not the year.
  const isYear = year >= 1900 && year < 2200 && !isLetterOrDigit(scanner.peek());
  if (
    isYear &&
    !((isJoint(scanner.peek()) || scanner.peek() === UNDERSCORE) && isLetterOrDigit(scanner.peek(1)))
  ) {
    scanner.zone();
    return setDay(year, month, day);
  }
  scanner.at = timeEnd;
  return setDay(NO_YEAR, month, day);
}

/** Takes the time that follows a day, if any. */
export function takeTime(): boolean {
  const end = scanner.at;
  const hasT = isEitherCase(scanner.peek(), 't') && isAsciiDigit(scanner.peek(1));
  if (hasT || scanner.peek() === COLON || scanner.peek() === UNDERSCORE) scanner.at++;
  else {
    scanner.take(COMMA);
    if (scanner.takeSpaces()) scanner.takeText('at ');
  }
  if (scanner.at > end && scanner.time(hasT, true)) {
    scanner.traits |= Trait.hasTime;
    return true;
  }
  if (hasT) scanner.days = NaN;
  scanner.at = end;
  return false;
}

export function takeDay(start: number, reading: Reading): boolean {
  scanner.at = start;
  const first = scanner.field(1, 8);
  const length = scanner.at - start;
  if (length === 4) return yearFirst(first);
  if (length === 8) {
    if (scanner.peek() !== 84) scanner.traits |= Trait.weak;
    setDay(Math.floor(first / 10_000), Math.floor(first / 100) % 100, first % 100);
    return !Number.isNaN(scanner.days);
  }
  if (length === 0 || length > 2) return false;
  if (numeric(first, start, reading)) return true;
  scanner.at = start + length;
  scanner.traits = 0;
  return dayThenName(first);
}
