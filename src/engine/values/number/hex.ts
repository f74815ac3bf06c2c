import { codeBefore, codeSince, isEitherCase, isLetterOrDigit, nextDigit, ZERO } from '../../text/chars';
import { shortened } from '../../wording';
import { bigOf } from '../exact/decimal';
import { BINS, evenTicks, powerTicks } from '../ticks';
import type { Value } from '../Value';
import type { DecimalType } from '../ValueType';
import { readMinus } from './readSign';
import { endInBase, setInBase } from './unsignedAt';

const HASH = 35;

/** Reads the word at `start` if it is hex throughout; with `onlyPrefixed`, if it also has `0x` or `#`. */
function hexAt(
  text: string,
  start: number,
  from: number,
  to: number,
  onlyPrefixed: boolean,
  value: Value,
): boolean {
  const has0x = text.charCodeAt(start) === ZERO && isEitherCase(codeBefore(text, start + 1, to), 'x');
  if (onlyPrefixed && !has0x && codeSince(text, start - 1, from) !== HASH) return false;
  const digits = has0x ? start + 2 : start;
  const end = endInBase(text, digits, to, 16);
  if (end === digits || (!has0x && isLetterOrDigit(codeBefore(text, end, to)))) return false;
  value.traits = 0;
  value.start = codeSince(text, start - 1, from) === HASH ? start - 1 : start;
  setInBase(value, text, digits, end, 16);
  readMinus(text, value.start, from, value);
  return true;
}

function findWord(
  text: string,
  start: number,
  from: number,
  to: number,
  onlyPrefixed: boolean,
  value: Value,
): boolean {
  for (let at = start; at < to; at++) {
    if (!isLetterOrDigit(text.charCodeAt(at))) continue;
    if (hexAt(text, at, from, to, onlyPrefixed, value)) return true;
    at = Math.max(at, endInBase(text, at, to, 16) - 1);
    while (isLetterOrDigit(codeBefore(text, at + 1, to))) at++;
  }
  return false;
}

function spell(integer: bigint): string {
  const digits = (integer < 0n ? -integer : integer).toString(16).toUpperCase();
  return shortened(`${integer < 0n ? '-' : ''}0x${digits}`, 44);
}

function label(at: number): string {
  return spell(BigInt(Math.round(at)));
}

export const hex: DecimalType = {
  shape: 'decimal',
  noun: 'hex number',
  find(text, from, to, _reading, value) {
    if (!findWord(text, from, from, to, false, value)) return false;
    // In `A = 0x1C` and `face #1f2`, the word of letters is a name.
    const isName =
      text.charCodeAt(value.start) !== HASH && nextDigit(text, value.start, value.end) === value.end;
    if (isName) findWord(text, value.end, from, to, true, value);
    return true;
  },
  format: (value) => spell(bigOf(value, 0)),
  ticks: (min, max) => evenTicks(min, max, 2 ** Math.max(0, Math.ceil(Math.log2((max - min) / BINS))), label),
  logTicks: (min, max) => powerTicks(min, max, 16, [1, 4], label),
};
