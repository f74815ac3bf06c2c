/** Exact decimal arithmetic on a `Value`: in doubles where they are exact, else in BigInt. */
import { digitOf } from '../../text/chars';
import { grouped } from '../../wording';
import { MOST_DIGITS, Trait, type Value } from '../Value';

export const CHUNK_DIGITS = 15;
export const CHUNK = 1e15;
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** `low` is below 10^15. */
export function setSmall(value: Value, low: number, exponent: number): void {
  value.negative = false;
  value.high = 0;
  value.low = low;
  value.exponent = low === 0 ? 0 : exponent;
  value.digits = '';
}

/** Takes the digits between two offsets, skipping separators. */
export function setFromText(value: Value, text: string, from: number, to: number, exponent: number): void {
  let count = 0;
  let low = 0;
  let at = to;
  for (; at > from && count < CHUNK_DIGITS; at--) {
    const digit = digitOf(text.charCodeAt(at - 1));
    if (digit >= 0) low += digit * POWERS_OF_TEN[count++];
  }
  setSmall(value, low, exponent);
  if (at > from) setHigh(value, text, from, at, to, exponent);
}

function setHigh(
  value: Value,
  text: string,
  from: number,
  split: number,
  to: number,
  exponent: number,
): void {
  let high = 0;
  for (let at = from; at < split && high < CHUNK; at++) {
    const digit = digitOf(text.charCodeAt(at));
    if (digit >= 0) high = high * 10 + digit;
  }
  if (high < CHUNK && to - from <= MOST_DIGITS) {
    value.high = high;
    if (high > 0) value.exponent = exponent;
    return;
  }
  const digits = asciiDigits(text, from, to);
  if (digits.length > MOST_DIGITS) value.traits |= Trait.tooLarge;
  else setDigits(value, digits, exponent);
}

/** The digits between two offsets in ASCII; stops one past the limit. */
export function asciiDigits(text: string, from: number, to: number): string {
  const digits: number[] = [];
  for (let at = from; at < to && digits.length <= MOST_DIGITS; at++) {
    const digit = digitOf(text.charCodeAt(at));
    if (digit >= 0) digits.push(digit);
  }
  return digits.join('');
}

function setDigits(value: Value, all: string, exponent: number): void {
  let from = 0;
  let to = all.length;
  while (from < to && all[from] === '0') from++;
  while (to > from && all[to - 1] === '0') to--;
  const digits = all.slice(from, to);
  setSmall(value, Number(digits.slice(-CHUNK_DIGITS)), exponent + all.length - to);
  if (digits.length > 2 * CHUNK_DIGITS) value.digits = digits;
  else value.high = Number(digits.slice(0, -CHUNK_DIGITS));
}

export function setBig(value: Value, integer: bigint, exponent: number): void {
  setDigits(value, String(integer < 0n ? -integer : integer), exponent);
  value.negative = integer < 0n;
}

/** The digits without sign or exponent. */
export function digitsOf({ digits, high, low }: Value): string {
  return digits || (high === 0 ? String(low) : String(high) + String(low).padStart(CHUNK_DIGITS, '0'));
}

/** The value as a count of 10^exponent, for an exponent no larger than its own. */
export function bigOf(value: Value, exponent: number): bigint {
  if (isZero(value)) return 0n;
  const size = BigInt(digitsOf(value)) * 10n ** BigInt(value.exponent - exponent);
  return value.negative ? -size : size;
}

export function isZero(value: Value): boolean {
  return value.low === 0 && isSmall(value);
}

function isSmall(value: Value): boolean {
  return value.high === 0 && value.digits === '';
}

/** Multiplies by `factor` × 10^`exponent`. */
export function multiply(value: Value, factor: number, exponent: number): void {
  if (isZero(value)) return;
  if (isSmall(value) && value.low * factor < CHUNK) value.low *= factor;
  else setBig(value, bigOf(value, value.exponent) * BigInt(factor), value.exponent);
  value.exponent += exponent;
  while (value.exponent < 0 && value.low % 10 === 0 && isSmall(value)) {
    value.low /= 10;
    value.exponent++;
  }
}

/** Adds `term` to `sum`. Neither is negative. */
export function add(sum: Value, term: Value): void {
  const exponent = Math.min(sum.exponent, term.exponent);
  const gap = Math.abs(sum.exponent - term.exponent);
  sum.traits |= gap > MOST_DIGITS ? term.traits | Trait.tooLarge : term.traits;
  if (sum.traits & Trait.tooLarge) return;
  if (gap <= CHUNK_DIGITS && isSmall(sum) && isSmall(term)) {
    const low =
      sum.low * POWERS_OF_TEN[sum.exponent - exponent] + term.low * POWERS_OF_TEN[term.exponent - exponent];
    if (low < CHUNK) return setSmall(sum, low, exponent);
  }
  setBig(sum, bigOf(sum, exponent) + bigOf(term, exponent), exponent);
}

/** The nearest double, for drawing only. */
export function approximate(value: Value): number {
  const size = value.low === Infinity ? Infinity : Number(`${digitsOf(value)}e${value.exponent}`);
  return value.negative ? -size : size;
}

/** Exact up to 40 characters; beyond, the leading digits and a power of ten. */
export function formatDecimal(value: Value): string {
  const sign = value.negative && !isZero(value) ? '-' : '';
  if (value.low === Infinity) return `${sign}∞`;
  const digits = digitsOf(value);
  const whole = digits.length + value.exponent;
  if (Math.max(whole, digits.length, -value.exponent) > 40) {
    const rest = digits.length > 13 ? `${digits.slice(1, 13)}…` : digits.slice(1).replace(/0+$/, '');
    return `${sign}${digits[0]}${rest && '.'}${rest}e${whole - 1}`;
  }
  const integer = whole > 0 ? digits.slice(0, whole).padEnd(whole, '0') : '0';
  const fraction = (whole >= 0 ? digits.slice(whole) : '0'.repeat(-whole) + digits).replace(/0+$/, '');
  return `${sign}${whole > 4 ? grouped(integer) : integer}${fraction && '.'}${fraction}`;
}
