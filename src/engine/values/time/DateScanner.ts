import {
  codeBefore,
  COLON,
  COMMA,
  digitsEnd,
  HYPHEN,
  isAsciiDigit,
  isEitherCase,
  isSpace,
  isUpperCase,
  PLUS,
  POINT,
  SLASH,
  ZERO,
} from '../../text/chars';
import { PLAIN_READING, Trait } from '../Value';
import { WordTable } from '../WordTable';
import { months, type Name } from './names';
import { HOUR, MINUTE } from './timeScale';

/** Hours ahead of UTC: the names of RFC 2822, and others that mean one thing only. */
const zones = new WordTable<number>(
  Object.entries({
    'z ut utc gmt wet': 0,
    'cet west': 1,
    'cest eet': 2,
    'eest msk': 3,
    'jst kst': 9,
    aest: 10,
    aedt: 11,
    edt: -4,
    'est cdt': -5,
    'cst mdt': -6,
    'mst pdt': -7,
    pst: -8,
  }),
);

/** `PM`, `p.m.`, Spanish `p. m.` and Greek `μ.μ.`, and their like for the morning. */
const HALF = /^(?:[ap]m(?![\p{L}\p{N}])|[apπμ]\.(?:[mμ](?![\p{L}\p{N}])\.?|\sm\.))/iu;
const [GREEK_MU, GREEK_PI] = [0x3bc, 0x3c0];

/** Where each field of a layout is kept. */
export const SLOT = {
  year: 0,
  month: 1,
  day: 2,
  first: 3,
  second: 4,
  dayOfYear: 5,
  week: 6,
  hour: 7,
  minute: 8,
  seconds: 9,
} as const;

/** A cursor over the pieces of a date, with the fields that it has taken. */
export class DateScanner {
  text = '';
  from = 0;
  at = 0;
  to = 0;
  reading = PLAIN_READING;
  /** -1 where the spelling has no such field. */
  readonly fields = new Int32Array(10);
  joint = 0;
  name: Name | undefined;
  nameStart = 0;
  nameEnd = 0;
  /** The two digits of a short year, else -1. */
  shortYear = -1;
  /** The day, from 1970. NaN for one that does not exist. */
  days = 0;
  traits = 0;
  /** Seconds ahead of UTC. */
  offset = 0;
  /** Where the digits of a second's fraction stand, and how many zeros are left out before them. */
  fractionStart = 0;
  fractionEnd = 0;
  fractionZeros = 0;
  hasHalf = false;
  /** The letter before the digits is part of the spelling. */
  hasLevel = false;

  get year(): number {
    return this.fields[SLOT.year];
  }

  get hasSeconds(): boolean {
    return this.fields[SLOT.seconds] >= 0;
  }

  clearDay(): void {
    for (let slot = 0; slot < SLOT.hour; slot++) this.fields[slot] = -1;
    this.joint = this.traits = 0;
    this.shortYear = -1;
    this.name = undefined;
    this.hasLevel = false;
  }

  clearTime(): void {
    this.fields[SLOT.hour] = this.fields[SLOT.minute] = this.fields[SLOT.seconds] = -1;
    this.offset = this.fractionStart = this.fractionEnd = this.fractionZeros = 0;
    this.hasHalf = false;
  }

  peek(ahead: number = 0): number {
    return codeBefore(this.text, this.at + ahead, this.to);
  }

  ahead(length: number): string {
    return this.text.slice(this.at, Math.min(this.to, this.at + length));
  }

  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  takeText(word: string): boolean {
    if (this.at + word.length > this.to || !this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  /** Takes up to three spaces, as `ls` and syslog pad with. */
  takeSpaces(): boolean {
    const start = this.at;
    while (this.at - start < 3 && isSpace(this.peek())) this.at++;
    return this.at > start;
  }

  takeJoint(): boolean {
    const code = this.peek();
    if (this.joint === 0 && (code === HYPHEN || code === SLASH || code === POINT)) this.joint = code;
    return code !== 0 && this.take(this.joint);
  }

  /** Takes `least` to `most` digits, else nothing and returns -1. More may follow only if `isJoined`. */
  field(least: number, most: number, isJoined: boolean = false): number {
    const { text, to, at: start } = this;
    let at = start;
    let number = 0;
    for (; at < to && at - start < most && isAsciiDigit(text.charCodeAt(at)); at++)
      number = number * 10 + text.charCodeAt(at) - ZERO;
    if (at - start < least || (!isJoined && isAsciiDigit(codeBefore(text, at, to)))) return -1;
    this.at = at;
    return number;
  }

  takeMonthName(): boolean {
    this.name = months.at(this.text, this.at, this.to, true);
    if (!this.name) return false;
    this.fields[SLOT.month] = this.name.number;
    this.nameStart = this.at;
    this.at = this.nameEnd = months.end;
    return true;
  }

  setShortYear(digits: number): void {
    const { firstYear } = this.reading;
    this.shortYear = digits;
    this.fields[SLOT.year] = firstYear + ((digits + 100 - (firstYear % 100)) % 100);
  }

  /** The 99 of `Nov-99` is a year, and the 01 of `Feb-01` is one in a column of such. */
  takeYearOrDay(): boolean {
    const number = this.field(2, 2);
    const isYear = number === 0 || number > 31;
    this.traits |= isYear ? Trait.showsYear : Trait.mayBeYear;
    if (isYear || this.reading.dateOrder === 'yearFirst') this.setShortYear(number);
    else this.fields[SLOT.day] = number;
    return number >= 0;
  }

  takeFraction(): boolean {
    if ((this.peek() !== POINT && this.peek() !== COMMA) || !isAsciiDigit(this.peek(1))) return false;
    this.fractionStart = this.at + 1;
    this.at = this.fractionEnd = digitsEnd(this.text, this.fractionStart, this.to);
    return true;
  }

  takeMillis(): boolean {
    this.fractionStart = this.at;
    if (this.field(1, 3) < 0) return false;
    this.fractionEnd = this.at;
    this.fractionZeros = 3 - (this.at - this.fractionStart);
    return true;
  }

  /** Takes AM or PM. */
  takeHalf(): boolean {
    const hour = this.fields[SLOT.hour];
    const start = this.at + Number(isSpace(this.peek()));
    const letter = this.peek(start - this.at);
    const isLate = isEitherCase(letter, 'p') || letter === GREEK_MU;
    if (hour < 1 || hour > 12 || !(isLate || isEitherCase(letter, 'a') || letter === GREEK_PI)) return false;
    const half = HALF.exec(this.text.slice(start, Math.min(this.to, start + 6)));
    if (!half) return false;
    this.at = start + half[0].length;
    this.fields[SLOT.hour] = (hour % 12) + (isLate ? 12 : 0);
    return (this.hasHalf = true);
  }

  /** Reads the zone after a time that another has read, and returns its end; -1 if AM or PM follows. */
  zoneAfter(text: string, at: number, to: number): number {
    this.text = text;
    this.at = at;
    this.to = to;
    this.offset = 0;
    this.fields[SLOT.hour] = 1;
    const hasHalf = this.takeHalf();
    this.takeZone();
    this.text = '';
    return hasHalf ? -1 : this.at;
  }

  /** Takes `Z`, ` EST`, `+02:00`, ` -0500` or ` GMT+2`, if there is one. */
  takeZone(): true {
    const start = this.at;
    const spaced = isSpace(this.peek());
    if (spaced) this.at++;
    const mayBeName = isUpperCase(this.peek()) ? !spaced || isUpperCase(this.peek(1)) : !spaced;
    const named = mayBeName ? zones.at(this.text, this.at, this.to) : undefined;
    if (named !== undefined) {
      this.at = zones.end;
      this.offset += named * HOUR;
      if (named === 0) this.takeOffset(false);
    } else if (!this.takeOffset(spaced)) this.at = start;
    return true;
  }

  /** After a space, only what real zones use: `10:00 -1234` is more likely a time and an amount. */
  private takeOffset(spaced: boolean): boolean {
    const start = this.at;
    const sign = this.peek() === PLUS ? 1 : this.peek() === HYPHEN || this.peek() === 0x2212 ? -1 : 0;
    if (sign === 0) return false;
    this.at++;
    let hours = this.field(1, 4);
    let minutes = 0;
    if (this.at - start === 5) [hours, minutes] = [Math.floor(hours / 100), hours % 100];
    else if (this.take(COLON)) minutes = this.field(2, 2);
    const isPossible = hours >= 0 && hours < 24 && minutes >= 0 && minutes < 60;
    if (!isPossible || (spaced && (this.at - start < 5 || hours > 14 || minutes % 15 !== 0))) {
      this.at = start;
      return false;
    }
    this.offset += sign * (hours * HOUR + minutes * MINUTE);
    return true;
  }
}

export const scanner = new DateScanner();
