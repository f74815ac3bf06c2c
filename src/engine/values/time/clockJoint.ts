/** What may stand between a day and its time, besides a single mark. */
import { COMMA, isAsciiDigit } from '../../text/chars';
import names from './calendarNames.json';
import type { DateScanner } from './DateScanner';
import { weekdays } from './names';

const JOINING_WORDS = new Set(names.joiningWords.split(' '));

/** The brackets of `2031-05-02 [10:00:09]` and of `[2031-05-02][10:00:09]`. */
const BRACKETS = /(?:[\])] {0,3}[[(]?| {0,3}[[(])(?=\d\d:\d\d)/y;
/** Up to three words before a digit, as in `г. в 17:20`. */
const WORDS = /(?:\(?[\p{L}\p{M}]{1,12}\.?\)?,?\s){1,3}(?=\d)/uy;

/**
 * Goes from the end of a day to where its time would start. Returns the kind of joint, as `ClockSpelling.after`
 * names it. Any other word than a joining one or a weekday ends the date: `2031-05-02 took 10:05` is a day alone.
 */
export function takeSpacedJoint(scanner: DateScanner): ' ' | 'w' {
  if (takeMatch(scanner, BRACKETS) !== '') return ' ';
  scanner.take(COMMA);
  if (!scanner.takeSpaces() || isAsciiDigit(scanner.peek())) return ' ';
  if (['- ', '– ', '@ '].some((mark) => scanner.takeText(mark))) return ' ';
  const start = scanner.at;
  const spelled = takeMatch(scanner, WORDS);
  if (spelled === '') return ' ';
  const words = spelled.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  const others = words.filter((word) => !JOINING_WORDS.has(word));
  if (!others.every((word) => weekdays.at(word, 0, word.length))) scanner.at = start;
  return others.length < words.length ? 'w' : ' ';
}

function takeMatch(scanner: DateScanner, pattern: RegExp): string {
  const start = (pattern.lastIndex = scanner.at);
  if (pattern.test(scanner.text) && pattern.lastIndex < scanner.to) scanner.at = pattern.lastIndex;
  return scanner.text.slice(start, scanner.at);
}
