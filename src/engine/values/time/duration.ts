import { codeBefore, digitsEnd, isBlank, isDigit, nextDigit, skipBlanks, ZERO } from '../../text/chars';
import { approximate, formatDecimal, setSmall } from '../exact/decimal';
import { Trait, type Value } from '../Value';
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
      if (durationAt(text, at, from, to, reading, value) || bareZeroAt(text, at, from, to, value))
        return true;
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

/** Nothing needs no unit: a `0` that is the first word of a key text. */
function bareZeroAt(text: string, at: number, from: number, to: number, value: Value): boolean {
  const end = at + 1;
  const isAlone =
    end === to ||
    (isBlank(text.charCodeAt(end)) && !/\d ?[a-zµ]/.test(text.slice(end, Math.min(to, end + 200))));
  if (text.charCodeAt(at) !== ZERO || skipBlanks(text, from, to) !== at || !isAlone) return false;
  setSmall(value, 0, 0);
  [value.start, value.end, value.traits] = [at, end, 0];
  return true;
}
