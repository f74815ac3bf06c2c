import { nextDigit } from '../../text/chars';
import { approximate, formatDecimal, multiply, setBig } from '../exact/decimal';
import { evenTicks, powerTicks, roundStep } from '../ticks';
import type { Value } from '../Value';
import type { DecimalType } from '../ValueType';
import { numberAt, numberLabel } from './number';
import { rangeEnd } from './rangeEnd';
import { readMinus } from './readSign';
import { measureOf, wordAfter } from './units';

/** Two different fractions whose denominators have up to 12 digits differ within so many places. */
const PLACES = 29;
const FRACTION = /^(?:(\d{1,12})[ -])?(\d{1,12})[/⁄](\d{1,12})(?![/.,]?\d)/;
const VULGAR = /[¼-¾⅐-⅞]/;
const REACH = 200;

/** Reads `3/8`, `1 1/2` or `1½` at `at`. */
function fractionAt(text: string, at: number, to: number, value: Value): boolean {
  const ahead = text.slice(at, Math.min(to, at + 40));
  const vulgar = /^(\d{1,12})? ?([¼-¾⅐-⅞])/.exec(ahead);
  const match = FRACTION.exec(vulgar ? `${vulgar[1] ?? 0} ${vulgar[2].normalize('NFKD')}` : ahead);
  if (!match) return false;
  const [whole, above, below] = [match[1] ?? 0, match[2], match[3]].map(BigInt);
  if (below === 0n || (whole > 0n && above >= below)) return false;
  setBig(value, ((whole * below + above) * 10n ** BigInt(PLACES)) / below, -PLACES);
  value.start = at;
  value.end = at + (vulgar ?? match)[0].length;
  value.traits = 0;
  return true;
}

const NAMES = ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];

function label(at: number): string {
  const power = Math.floor(Math.log10(Math.abs(at)) / 3 + 1e-9);
  if (NAMES[power + 4] === undefined || (power === -1 && Math.abs(at) >= 0.01))
    return numberLabel(Number(at.toPrecision(6)));
  return numberLabel(Number((at / 1000 ** power).toPrecision(6))) + NAMES[power + 4];
}

export const quantity: DecimalType = {
  shape: 'decimal',
  noun: 'quantity',
  isAmount: true,
  find(text, from, to, reading, value) {
    const digit = nextDigit(text, from, to);
    const vulgar = text.slice(from, Math.min(digit, from + REACH)).search(VULGAR);
    const at = vulgar < 0 ? digit : from + vulgar;
    if (at === to) return false;
    if (fractionAt(text, at, to, value)) readMinus(text, at, from, value);
    else numberAt(text, digit, from, to, reading, value);
    const numberEnd = rangeEnd(text, value.start, value.end, to);
    const { word, end } = wordAfter(text, numberEnd, to);
    const measure = measureOf(word, reading.baseUnit);
    // In `5 m` and `3 p` the letter is a word of its own.
    const isApart = end - numberEnd > word.length && word.length === 1 && !/[kKMGTB]/.test(word);
    if (!measure || (isApart && measure.unit === '')) return true;
    multiply(value, measure.factor, measure.exponent);
    value.end = end;
    return true;
  },
  format(value) {
    const size = Math.abs(approximate(value));
    return size === 0 || (size > 1e-300 && size < 1e300) ? label(approximate(value)) : formatDecimal(value);
  },
  ticks: (min, max) => evenTicks(min, max, roundStep(min, max), label),
  logTicks: (min, max) => powerTicks(min, max, 10, [1, 2, 5], label),
};
