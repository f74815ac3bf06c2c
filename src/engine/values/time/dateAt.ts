import {
  codeSince,
  COLON,
  COMMA,
  digitsEnd,
  integerOf,
  isAsciiDigit,
  isDigit,
  isEitherCase,
  isLetterOrDigit,
  isSpace,
  POINT,
  SPACE,
  ZERO,
} from '../../text/chars';
import { asciiDigits, CHUNK_DIGITS, POWERS_OF_TEN, setBig, setSmall } from '../exact/decimal';
import { FIRST_MONTH_ERA, MOST_DIGITS, type Reading, Trait, type Value } from '../Value';
import { dayNumber, NO_DATE } from './calendar';
import { takeSpacedJoint } from './clockJoint';
import { type DateScanner, scanner, SLOT } from './DateScanner';
import { compileLayout, firstRuns } from './layouts';
import { monthBefore } from './names';
import { settleDay } from './settleDay';
import {
  CLOCK_SPELLINGS,
  type ClockSpelling,
  DAY_SPELLINGS,
  NAMED_SPELLINGS,
  type Spelling,
} from './spellings';
import { DAY, HOUR, MINUTE } from './timeScale';

/** `impossible` is spelled like a date but names no day, as 31 February; its extent is still set. */
export type DateFound = 'date' | 'impossible' | 'none';

const LONGEST_RUN = 14;

const compiled = new Map<Spelling, (scanner: DateScanner) => boolean>();
const WITH_TIME = { '<time>': takeTime, '<clock>': (): boolean => takeClock(' ', true) };
for (const spelling of [...DAY_SPELLINGS, ...NAMED_SPELLINGS, ...CLOCK_SPELLINGS])
  compiled.set(spelling, compileLayout(spelling.layout, WITH_TIME));

let byDigits: Spelling[][] = [];
let named: Spelling[] = [];
let clocks: ClockSpelling[] = [];

/** Reads only the spellings that pass. A test leaves one out, to see that a log in it is warned of. */
export function useSpellings(isUsed: (spelling: Spelling) => boolean): void {
  byDigits = Array.from({ length: LONGEST_RUN + 1 }, () => []);
  for (const spelling of DAY_SPELLINGS.filter(isUsed))
    for (const digits of firstRuns(spelling.layout)) byDigits[digits].push(spelling);
  named = NAMED_SPELLINGS.filter(isUsed);
  clocks = CLOCK_SPELLINGS.filter(isUsed);
}
useSpellings(() => true);

function secondsOfDay({ fields }: DateScanner): number {
  const [minute, second] = [fields[SLOT.minute], fields[SLOT.seconds]];
  const seconds = Math.max(0, fields[SLOT.hour]) * HOUR + Math.max(0, minute) * MINUTE + Math.max(0, second);
  return minute < 60 && second <= 60 && seconds <= DAY ? seconds : NaN;
}

function takeClock(after: string, isZoned: boolean): boolean {
  const { at: start, joint } = scanner;
  if (!isAsciiDigit(scanner.peek())) return false;
  for (const spelling of clocks) {
    if (!spelling.after.includes(after) && !(after === 'w' && spelling.after.includes(' '))) continue;
    scanner.clearTime();
    scanner.at = start;
    scanner.joint = 0;
    if (
      !compiled.get(spelling)?.(scanner) ||
      spelling.holds?.(scanner) === false ||
      Number.isNaN(secondsOfDay(scanner))
    )
      continue;
    if (isZoned || scanner.at - start >= 8) scanner.takeZone();
    scanner.traits |= Trait.hasTime;
    scanner.joint = joint;
    return true;
  }
  scanner.clearTime();
  scanner.joint = joint;
  return false;
}

/** Takes the time that follows a day, with what joins them. */
function takeTime(): boolean {
  const end = scanner.at;
  const isCompact =
    scanner.joint === 0 && scanner.name === undefined && isAsciiDigit(scanner.text.charCodeAt(end - 1));
  let joint = scanner.ahead(1).toUpperCase();
  if (joint !== '' && 'T:_-'.includes(joint)) scanner.at += scanner.ahead(2) === '::' ? 2 : 1;
  else if (joint === '\t' && !isCompact) [joint, scanner.at] = [':', end + 1];
  else {
    const isTight = isCompact && scanner.peek() === SPACE && isAsciiDigit(scanner.peek(1));
    joint = takeSpacedJoint(scanner);
    if (isTight) joint = '#';
    // In capitals, `AM` is the morning and not the German joining word.
    else if (scanner.text.startsWith('AM ', scanner.at - 3)) scanner.at -= 3;
  }
  if (takeClock(joint, true) || takeHalfAndClock(joint)) return true;
  scanner.at = end;
  return false;
}

/** Korean, Chinese and Japanese put the half of the day before the time. The group holds the afternoon. */
const LEADING_HALF = /^(?:AM|오전|上午|午前|(PM|오후|下午|午後)) ?(?=\d\d?:)/;

function takeHalfAndClock(joint: string): boolean {
  const half = LEADING_HALF.exec(scanner.ahead(6));
  if (!half) return false;
  scanner.at += half[0].length;
  if (!takeClock(joint, true)) return false;
  const hour = scanner.fields[SLOT.hour];
  if (hour <= 12) scanner.fields[SLOT.hour] = (hour % 12) + (half[1] ? 12 : 0);
  return true;
}

function takeDay(spellings: Spelling[] | undefined, start: number, keepsTime: boolean = false): boolean {
  for (const spelling of spellings ?? []) {
    if (keepsTime && /time|clock|hh/.test(spelling.layout)) continue;
    if (!keepsTime) scanner.clearTime();
    scanner.clearDay();
    scanner.at = start;
    if (!compiled.get(spelling)?.(scanner)) continue;
    scanner.traits |= spelling.traits ?? 0;
    settleDay(scanner);
    if (Number.isNaN(secondsOfDay(scanner))) scanner.days = NaN;
    if (spelling.holds?.(scanner) !== false) return true;
  }
  return false;
}

function takeDigitDay(start: number, keepsTime?: boolean): boolean {
  const { text, to } = scanner;
  const end = digitsEnd(text, start, Math.min(to, start + LONGEST_RUN + 1));
  return takeDay(byDigits[end - start], start, keepsTime);
}

/** A time alone, or ahead of its day. */
function timeFirst(start: number): boolean {
  scanner.clearDay();
  scanner.at = start;
  // An hour goes on with a colon, or with AM or PM. Most numbers are turned away by this alone.
  const next = scanner.peek(isAsciiDigit(scanner.peek(1)) ? 2 : 1);
  const mayBeHour = next === COLON || isSpace(next) || isEitherCase(next, 'a') || isEitherCase(next, 'p');
  if (!mayBeHour || !takeClock('^', false)) return false;
  const end = scanner.at;
  scanner.take(COMMA);
  const isSpaced = scanner.takeSpaces();
  const dayStart = scanner.at;
  const hasDay = isSpaced && (takeDigitDay(dayStart, true) || takeDay(named, dayStart, true));
  // A day with a time of its own is another value.
  if (hasDay && !(scanner.traits & (Trait.weak | Trait.noYear)) && !/^[ T]\d\d:/.test(scanner.ahead(4))) {
    scanner.traits |= Trait.hasTime;
    return true;
  }
  scanner.at = end;
  scanner.traits = Trait.timeOnly | (scanner.hasHalf ? 0 : Trait.clock);
  scanner.days = dayNumber(NO_DATE, 1, 1);
  return scanner.reading.bareTimes;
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
  scanner.from = from;
  scanner.to = to;
  scanner.reading = reading;
  let start = at;
  if (!takeDigitDay(at)) {
    start = monthBefore(text, at, from);
    if (start < 0 || !takeDay(named, start)) {
      const before = codeSince(text, at - 1, from);
      const inLocation = before === COLON && isLetterOrDigit(codeSince(text, at - 2, from));
      const inNumber = before === POINT && isDigit(codeSince(text, at - 2, from));
      start = inLocation || inNumber || !timeFirst(at) ? -1 : at;
    }
  }
  if (start >= 0 && !(scanner.traits & (Trait.hasTime | Trait.timeOnly))) {
    const hasT = isEitherCase(scanner.peek(), 't') && isAsciiDigit(scanner.peek(1));
    if (!takeTime() && hasT) scanner.days = NaN;
  }
  // An idle worker must not keep the document alive.
  scanner.text = '';
  if (start < 0) return 'none';
  value.start = start - Number(scanner.hasLevel);
  value.end = scanner.at;
  value.traits = scanner.traits;
  value.era =
    scanner.traits & Trait.shortYear ? scanner.shortYear : FIRST_MONTH_ERA + scanner.fields[SLOT.month] - 1;
  if (Number.isNaN(scanner.days)) return 'impossible';
  setInstant(value, scanner.days * DAY + secondsOfDay(scanner) - scanner.offset, text, scanner);
  return 'date';
}

function setInstant(
  value: Value,
  seconds: number,
  text: string,
  { fractionStart, fractionEnd, fractionZeros }: DateScanner,
): void {
  let end = fractionEnd;
  while (end > fractionStart && text.charCodeAt(end - 1) === ZERO) end--;
  const places = end - fractionStart + fractionZeros;
  setSmall(value, Math.abs(seconds), 0);
  value.negative = seconds < 0;
  if (end === fractionStart) return;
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
