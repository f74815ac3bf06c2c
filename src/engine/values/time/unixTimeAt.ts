import { codeSince, digitsEnd, isWordLetter } from '../../text/chars';
import { approximate, multiply } from '../exact/decimal';
import { unsignedAt } from '../number/unsignedAt';
import { PLAIN_READING, Trait, type Value } from '../Value';

/** Reads 1935482409 as seconds from 1970, and three, six or nine more digits as parts of a second. */
export function unixTimeAt(text: string, at: number, from: number, to: number, value: Value): boolean {
  const length = digitsEnd(text, at, to) - at;
  if (length < 9 || length > 19 || length % 3 === 2 || isWordLetter(codeSince(text, at - 1, from)))
    return false;
  unsignedAt(text, at, at, to, PLAIN_READING, value);
  multiply(value, 1, -3 * Math.floor((length - 9) / 3));
  value.traits = (value.traits & Trait.tooLarge) | Trait.unix | Trait.hasTime;
  return approximate(value) < 1e10;
}
