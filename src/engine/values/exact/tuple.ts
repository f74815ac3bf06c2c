/** Whole numbers of any length as parts of a tuple. */
import { integerOf, ZERO } from '../../text/chars';
import { asciiDigits, CHUNK, CHUNK_DIGITS } from './decimal';

/** Parts below this are free for marks that sort before every number, such as the end of the tuple. */
export const FIRST_NUMBER = 2;
const LONG = FIRST_NUMBER + CHUNK;

/** A number of up to 15 digits is one part. A longer one is its length, then its digits in chunks. */
export function pushNumber(parts: number[], text: string, start: number, to: number): void {
  let from = start;
  while (to - from > CHUNK_DIGITS && text.charCodeAt(from) === ZERO) from++;
  if (to - from <= CHUNK_DIGITS) {
    parts.push(FIRST_NUMBER + integerOf(text, from, to));
    return;
  }
  const digits = asciiDigits(text, from, to).replace(/^0+/, '');
  if (digits.length <= CHUNK_DIGITS) {
    parts.push(FIRST_NUMBER + Number(digits));
    return;
  }
  parts.push(LONG + digits.length);
  for (let at = 0; at < digits.length; at += CHUNK_DIGITS) {
    // A last chunk of 0 must not look like the number 0, which a version drops from its end.
    parts.push(FIRST_NUMBER + 1 + Number(digits.slice(at, at + CHUNK_DIGITS)));
  }
}

/** Removes one number from the front of `parts` and spells it. */
export function shiftNumber(parts: number[]): string {
  const head = parts.shift() as number;
  if (head < LONG) return String(head - FIRST_NUMBER);
  let digits = '';
  for (let left = head - LONG; left > 0; left -= CHUNK_DIGITS) {
    const chunk = (parts.shift() as number) - FIRST_NUMBER - 1;
    digits += String(chunk).padStart(Math.min(left, CHUNK_DIGITS), '0');
  }
  return digits;
}

/** Removes the numbers up to the next mark from the front of `parts`. */
export function shiftNumbers(parts: number[]): string[] {
  const numbers: string[] = [];
  while (parts[0] >= FIRST_NUMBER) numbers.push(shiftNumber(parts));
  return numbers;
}
