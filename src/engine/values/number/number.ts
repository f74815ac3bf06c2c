import {
  codeBefore,
  codeSince,
  isCurrency,
  isLetterOrDigit,
  nextDigit,
  skipBlanks,
  trimBlanks,
} from '../../text/chars';
import { grouped } from '../../wording';
import { formatDecimal, multiply, setSmall } from '../exact/decimal';
import { evenTicks, powerTicks, roundStep } from '../ticks';
import type { Reading, Value } from '../Value';
import type { DecimalType } from '../ValueType';
import { readSign } from './readSign';
import { unsignedAt } from './unsignedAt';

/** Reads the number whose first digit is at `at`. */
export function numberAt(
  text: string,
  at: number,
  from: number,
  to: number,
  reading: Reading,
  value: Value,
): void {
  unsignedAt(text, at, from, to, reading, value);
  if (isCurrency(codeSince(text, value.start - 1, from))) readMagnitude(text, to, value);
  readSign(text, from, to, reading, value);
}

/** In money, `$900K`, `$1.2M` and `$3B` count thousands; the B is no byte. */
function readMagnitude(text: string, to: number, value: Value): void {
  const thousands = value.end < to ? 'KMBT'.indexOf(text[value.end].replace('k', 'K')) + 1 : 0;
  if (thousands === 0 || isLetterOrDigit(codeBefore(text, value.end + 1, to))) return;
  multiply(value, 1, 3 * thousands);
  value.end++;
}

/** `inf` or `-inf` as the whole text. */
export function infinityIn(text: string, from: number, to: number, value: Value): boolean {
  const start = skipBlanks(text, from, to);
  const end = trimBlanks(text, start, to);
  const match = end - start <= 9 && /^(?:([-−])|\+)?(?:inf|infinity|∞)$/i.exec(text.slice(start, end));
  if (!match) return false;
  setSmall(value, Infinity, 0);
  value.negative = match[1] !== undefined;
  value.start = start;
  value.end = end;
  value.traits = 0;
  return true;
}

/** A double as an axis shows it. */
export function numberLabel(at: number): string {
  const size = Math.abs(at);
  if (size >= 1e15 || (size < 1e-6 && size > 0)) return at.toExponential().replace('e+', 'e');
  const [whole, fraction] = String(at).split('.');
  return (size >= 1e4 ? grouped(whole) : whole) + (fraction ? `.${fraction}` : '');
}

export const number: DecimalType = {
  shape: 'decimal',
  noun: 'number',
  isAmount: true,
  find(text, from, to, reading, value) {
    const at = nextDigit(text, from, to);
    if (at === to) return infinityIn(text, from, to, value);
    numberAt(text, at, from, to, reading, value);
    return true;
  },
  format: formatDecimal,
  ticks: (min, max) => evenTicks(min, max, roundStep(min, max), numberLabel),
  logTicks: (min, max) => powerTicks(min, max, 10, [1, 2, 5], numberLabel),
};
