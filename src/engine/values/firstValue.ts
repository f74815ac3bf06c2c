import {
  codeBefore,
  codeSince,
  COLON,
  digitsEnd,
  hexOf,
  HYPHEN,
  isAsciiLetter,
  isBlank,
  isDigit,
  isLetterOrDigit,
  isWordLetter,
  nextDigit,
  POINT,
} from '../text/chars';
import { ipv4At, ipv6At } from './ip';
import { infinityIn, numberAt } from './number/number';
import { plainNumberAt } from './number/plainNumberAt';
import { rangeEnd } from './number/rangeEnd';
import { readSizeUnit } from './number/size';
import { measureOf, wordAfter } from './number/units';
import { ageInWords } from './time/ageInWords';
import { dateAt } from './time/dateAt';
import { durationAt, timeUnits } from './time/durationAt';
import { stampAt } from './time/stampAt';
import { type Reading, Trait, type Value } from './Value';
import { dottedCount, hasVPrefix, showsVersion, versionAt } from './versions/version';

/** What a value looks like by itself. A clock is a time of day or a duration. */
export const Kind = {
  none: 0,
  number: 1,
  size: 2,
  duration: 3,
  clock: 4,
  date: 5,
  version: 6,
  ip: 7,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

const GROUPED = /^[1-9]\d{0,2}(?:\.\d{3})+$/;
const DOTTED_DATE = /^(?:\d\d\.\d\d\.\d{4}|\d{4}\.\d\d\.\d\d)$/;

/** Reads the first value of a key text as whatever it looks like. */
export function firstValue(text: string, from: number, to: number, reading: Reading, value: Value): Kind {
  const at = nextDigit(text, from, to);
  if (at === to)
    return infinityIn(text, from, to, value)
      ? Kind.number
      : ageInWords(text, from, to, false, value)
        ? Kind.duration
        : Kind.none;
  let kind: Kind = Kind.number;
  if (!plainNumberAt(text, at, from, to, reading, value)) {
    kind = stampAt(text, at, to, value) ? Kind.date : valueAt(text, at, from, to, reading, value);
  }
  if (at > from && isBlank(text.charCodeAt(from))) value.traits |= Trait.indented;
  else if (value.start - from < 2) value.traits |= Trait.leading;
  return kind;
}

/** Tries each reader on the value whose first digit is at `at`. */
export function valueAt(
  text: string,
  at: number,
  from: number,
  to: number,
  reading: Reading,
  value: Value,
): Kind {
  const end = digitsEnd(text, at, to);
  const dotted = codeBefore(text, end, to) === POINT ? dottedCount(text, at, to, 5) : 1;
  if (hasVPrefix(text, at, from) || showsVersion(text, at, end, dotted, to))
    return versionKind(text, at, from, to, dotted, value);
  if (dotted === 4 && ipv4At(text, at, from, to, value)) {
    if (GROUPED.test(text.slice(at, value.end))) value.traits |= Trait.weak;
    return Kind.ip;
  }
  const colons = colonsAround(text, at, from, to);
  if (colons >= 7 && ipv6At(text, wordStart(text, at, from), from, to, value)) return Kind.ip;
  if (colons < 3 && (end - at <= 4 || end - at === 6 || end - at === 8)) {
    const kind = dateKind(text, at, from, to, dotted, reading, value);
    if (kind !== Kind.none) return kind;
  }
  if (dotted >= 3) {
    numberAt(text, at, from, to, reading, value);
    if (!(value.traits & Trait.commaDecimal)) return versionKind(text, at, from, to, dotted, value);
  }
  return amountKind(text, at, from, to, colons, reading, value);
}

function versionKind(text: string, at: number, from: number, to: number, dotted: number, value: Value): Kind {
  versionAt(text, at, from, to, value);
  if (value.start < at || value.end - at > 15) return Kind.version;
  const spelling = text.slice(at, value.end);
  // 31.02.2031 and 999.1.1.1 are more likely a wrong date and a wrong address.
  if (dotted === 4 ? !/\d{4}/.test(spelling) : DOTTED_DATE.test(spelling)) value.traits |= Trait.weak;
  return Kind.version;
}

function dateKind(
  text: string,
  at: number,
  from: number,
  to: number,
  dotted: number,
  reading: Reading,
  value: Value,
): Kind {
  const found = dateAt(text, at, from, to, reading, value);
  if (found === 'none') return Kind.none;
  if (value.traits & Trait.clock) {
    // Only seconds have a fraction, so `20:58.000` is minutes and seconds.
    const hasFraction =
      codeBefore(text, value.end, to) === POINT && isDigit(codeBefore(text, value.end + 1, to));
    if (hasFraction && value.end - at <= 5) return Kind.none;
    if (text.charCodeAt(at + 2) === COLON) value.traits |= Trait.padded;
    if (value.end - at <= 5) value.traits |= Trait.twoFields;
    return Kind.clock;
  }
  const isYearFirst = digitsEnd(text, at, to) - at >= 4;
  if (isYearFirst && (value.traits & (Trait.weak | Trait.hasTime)) === Trait.weak) return Kind.none;
  // 2031.3.1 is a version that orders as a date would, while its neighbour 2031.3.0 is no date.
  if (isYearFirst && dotted === 3 && value.end - at < 10) return Kind.none;
  if (found === 'impossible') value.traits |= Trait.weak;
  return Kind.date;
}

function amountKind(
  text: string,
  at: number,
  from: number,
  to: number,
  colons: number,
  reading: Reading,
  value: Value,
): Kind {
  const inWord = isWordLetter(codeSince(text, at - 1, from));
  numberAt(text, at, from, to, reading, value);
  const next = codeBefore(text, value.end, to);
  if (
    inWord ||
    next === COLON ||
    next === HYPHEN ||
    rangeEnd(text, value.start, value.end, to) > value.end ||
    timeUnits.at(text, isLetterOrDigit(next) ? value.end : value.end + 1, to, true)
  ) {
    const isMega = !inWord && /^ ?M(?![a-zA-Z])/.test(text.slice(value.end, Math.min(to, value.end + 3)));
    if (colons < 3 && !isMega && durationAt(text, at, from, to, reading, value)) {
      if (!(value.traits & Trait.clock)) return Kind.duration;
      if (colons === 1) value.traits |= Trait.twoFields;
      return Kind.clock;
    }
    numberAt(text, at, from, to, reading, value);
  }
  if (value.negative) value.traits |= Trait.negative;
  if (inWord) return Kind.number;
  if (readSizeUnit(text, to, value)) return Kind.size;
  if (hasPrefix(text, to, value)) value.traits |= Trait.prefixed;
  if (isAsciiLetter(next) && !isLetterOrDigit(codeBefore(text, value.end + 1, to)))
    value.traits |= Trait.lettered;
  return Kind.number;
}

function hasPrefix(text: string, to: number, { start, end }: Value): boolean {
  const { word } = wordAfter(text, rangeEnd(text, start, end, to), to);
  return word.length > 1 && Boolean(measureOf(word)?.prefix);
}

/** Where the run of hex digits and colons around `at` starts. */
function wordStart(text: string, at: number, from: number): number {
  let start = at;
  while (at - start < 40 && isAddressPart(codeSince(text, start - 1, from))) start--;
  if (!isLetterOrDigit(codeSince(text, start - 1, from))) return start;
  // In `addr:2001:db8::1` the address starts after the label's colon.
  while (start < at && text.charCodeAt(start) !== COLON) start++;
  return Math.min(at, start + 1);
}

/** How many colons join the hex digits around `at`; a double one stands for the seven of an address. */
function colonsAround(text: string, at: number, from: number, to: number): number {
  let colons = 0;
  const start = wordStart(text, at, from);
  for (let end = start; end - start < 40 && isAddressPart(codeBefore(text, end, to)); end++) {
    if (text.charCodeAt(end) !== COLON) continue;
    const next = codeBefore(text, end + 1, to);
    if (next === COLON) colons += 7;
    else if (hexOf(next) >= 0) colons++;
  }
  return colons;
}

function isAddressPart(code: number): boolean {
  return code === COLON || hexOf(code) >= 0;
}
