import {
  codeBefore,
  COLON,
  COMMA,
  digitsEnd,
  HYPHEN,
  isAsciiDigit,
  isEitherCase,
  isLetterOrDigit,
  isSpace,
  isUpperCase,
  PLUS,
  POINT,
  ZERO,
} from '../../text/chars';
import { WordTable } from '../WordTable';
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

/** A cursor over the fields of a date. It reads the time of day itself. */
export class DateScanner {
  text = '';
  at = 0;
  to = 0;

  /** The day last read, from 1970. NaN for a day that does not exist. */
  days = 0;
  traits = 0;

  /** The time last read, in seconds from midnight UTC, and where the digits of its fraction stand. */
  seconds = 0;
  fractionStart = 0;
  fractionEnd = 0;
  hasMeridiem = false;

  peek(ahead: number = 0): number {
    return codeBefore(this.text, this.at + ahead, this.to);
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

  /** Takes a whole run of `least` to `most` digits, else nothing and returns -1. */
  field(least: number, most: number): number {
    const { text, to, at: start } = this;
    let at = start;
    let number = 0;
    for (; at < to && at - start <= most; at++) {
      const code = text.charCodeAt(at);
      if (!isAsciiDigit(code)) break;
      number = number * 10 + code - ZERO;
    }
    if (at - start < least || at - start > most) return -1;
    this.at = at;
    return number;
  }

  clearTime(): void {
    this.seconds = this.fractionStart = this.fractionEnd = 0;
    this.hasMeridiem = false;
  }

  /** Takes `9:30`, `10:00:09.25+02:00` or `5 pm`; with `compact`, also `101500` and `10`. Else nothing. */
  time(compact: boolean, zoned: boolean): boolean {
    const start = this.at;
    if (this.clock(compact)) {
      if (zoned || this.at - start >= 8) this.zone();
      return true;
    }
    this.at = start;
    this.clearTime();
    return false;
  }

  private clock(compact: boolean): boolean {
    const start = this.at;
    let hour = this.field(1, compact ? 6 : 2);
    let minute = 0;
    let second = 0;
    const length = this.at - start;
    if (hour < 0 || length === 3 || length === 5) return false;
    let hasSeconds = length === 6;
    const hasColon = length <= 2 && this.take(COLON);
    if (hasColon) {
      minute = this.field(2, 2);
      hasSeconds = this.peek() === COLON && isAsciiDigit(this.peek(1));
      if (hasSeconds && this.take(COLON)) second = this.field(2, 2);
    } else if (length > 2) {
      const digits = hasSeconds ? hour : hour * 100;
      [hour, minute, second] = [Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100];
    }
    if (hasSeconds && (this.peek() === POINT || this.peek() === COMMA) && isAsciiDigit(this.peek(1))) {
      this.fractionStart = this.at + 1;
      this.at = this.fractionEnd = digitsEnd(this.text, this.fractionStart, this.to);
    }
    const half = hour >= 1 && hour <= 12 ? this.meridiem() : -1;
    this.hasMeridiem = half >= 0;
    if (half >= 0) hour = (hour % 12) + half;
    else if (!hasColon && !compact) return false;
    this.seconds = hour * HOUR + minute * MINUTE + second;
    return minute >= 0 && minute < 60 && second >= 0 && second <= 60 && this.seconds <= 24 * HOUR;
  }

  /** 0 for AM, 12 for PM, else -1. */
  private meridiem(): number {
    let ahead = isSpace(this.peek()) ? 1 : 0;
    const letter = this.peek(ahead++);
    if (!isEitherCase(letter, 'a') && !isEitherCase(letter, 'p')) return -1;
    const dotted = this.peek(ahead) === POINT;
    if (dotted) ahead++;
    if (!isEitherCase(this.peek(ahead++), 'm') || isLetterOrDigit(this.peek(ahead))) return -1;
    this.at += dotted && this.peek(ahead) === POINT ? ahead + 1 : ahead;
    return isEitherCase(letter, 'p') ? 12 : 0;
  }

  /** Applies the zone after a time that another has read, and returns its end; -1 if AM or PM follows. */
  zoneAfter(text: string, at: number, to: number): number {
    this.text = text;
    this.at = at;
    this.to = to;
    const hasMeridiem = this.meridiem() >= 0;
    this.zone();
    this.text = '';
    return hasMeridiem ? -1 : this.at;
  }

  /** Takes `Z`, ` EST`, `+02:00`, ` -0500` or ` GMT+2`, and moves the time to UTC. */
  zone(): void {
    const start = this.at;
    const spaced = isSpace(this.peek());
    if (spaced) this.at++;
    const mayBeName = isUpperCase(this.peek()) ? !spaced || isUpperCase(this.peek(1)) : !spaced;
    const named = mayBeName ? zones.at(this.text, this.at, this.to) : undefined;
    if (named !== undefined) {
      this.at = zones.end;
      this.seconds -= named * HOUR;
      if (named === 0) this.offset(false);
    } else if (!this.offset(spaced)) this.at = start;
  }

  /** After a space, only what real zones use: `10:00 -1234` is more likely a time and an amount. */
  private offset(spaced: boolean): boolean {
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
    this.seconds -= sign * (hours * HOUR + minutes * MINUTE);
    return true;
  }
}
