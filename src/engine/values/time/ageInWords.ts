/** Ages without a digit, as Docker and web pages write them. */

import { multiply, setSmall } from '../exact/decimal';
import type { Value } from '../Value';
import { timeUnits } from './durationAt';
import { DAY } from './timeScale';

const COUNTS: Record<string, number> = {
  a: 1,
  an: 1,
  one: 1,
  last: 1,
  two: 2,
  'a couple of': 2,
  three: 3,
  'a few': 3,
  four: 4,
  five: 5,
  six: 6,
  seven: 7,
  eight: 8,
  nine: 9,
  ten: 10,
  eleven: 11,
  twelve: 12,
  'half a': 0.5,
  'half an': 0.5,
  'less than a': 0.5,
  'less than an': 0.5,
};
const AGE = new RegExp(
  String.raw`\b(?:(?:about |almost |over )?(${Object.keys(COUNTS).join('|')}) (second|minute|hour|day|week|month|year)s?( ago)?|(just now)|(yesterday))\b`,
  'i',
);
export const AGE_REACH = 200;

/** With `isSure`, any such words count; else only those before `ago`, or that are all of the text. */
export function ageInWords(text: string, from: number, to: number, isSure: boolean, value: Value): boolean {
  if (to - from < 5) return false;
  const subject = text.slice(from, Math.min(to, from + AGE_REACH));
  const match = AGE.exec(subject);
  if (!match) return false;
  const [all, count = '', name = '', ago, now] = match;
  if (!isSure && !ago && subject.trim().replace(/^up /i, '') !== all) return false;
  const seconds = count
    ? COUNTS[count.toLowerCase()] * (timeUnits.at(name, 0, name.length)?.factor ?? 0)
    : now
      ? 0
      : DAY;
  setSmall(value, 10 * seconds, 0);
  multiply(value, 1, -1);
  value.start = from + match.index;
  value.end = value.start + all.length;
  value.traits = 0;
  return true;
}
