import { codeBefore, digitsEnd, isDigit, nextDigit } from '../../text/chars';
import { approximate, formatDecimal } from '../exact/decimal';
import { Trait } from '../Value';
import type { DecimalType } from '../ValueType';
import { ageInWords } from './ageInWords';
import { dateAt } from './dateAt';
import { durationAt } from './durationAt';
import { durationLabel, durationLogTicks, durationTicks } from './timeScale';

export const duration: DecimalType = {
  shape: 'decimal',
  noun: 'duration',
  isAmount: true,
  find(text, from, to, reading, value) {
    for (let at = from; at < to;) {
      const digit = nextDigit(text, at, to);
      if (ageInWords(text, at, digit, at === from && digit === to, value)) return true;
      if ((at = digit) === to) break;
      if (durationAt(text, at, from, to, reading, value)) return true;
      // The time in a log line's stamp is no duration.
      const isStamp = dateAt(text, at, from, to, reading, value) !== 'none' && value.traits & Trait.hasTime;
      at = isStamp ? value.end : pastNumber(text, at, to);
    }
    return false;
  },
  format(value) {
    const seconds = Math.abs(approximate(value));
    return seconds < 1e15 && seconds > 1e-15
      ? durationLabel(approximate(value))
      : `${formatDecimal(value)} s`;
  },
  ticks: durationTicks,
  logTicks: durationLogTicks,
};

/** Skips digits and the separators among them, so that a failed read is not tried again from within. */
function pastNumber(text: string, start: number, to: number): number {
  let at = digitsEnd(text, start, to);
  while (isDigit(codeBefore(text, at + 1, to)) && /[^ \t:/|;=(-]/.test(text[at]))
    at = digitsEnd(text, at + 1, to);
  return at;
}
