import {
  codeBefore,
  codeSince,
  HYPHEN,
  isDigit,
  isLetterOrDigit,
  isWordLetter,
  nextDigit,
  POINT,
  UNDERSCORE,
} from '../text/chars';
import { hasVPrefix } from './versions/version';

/** Where to read from, so that the first value is not the digits of a name such as `int64`. -1 if there is no other. */
export function afterNames(text: string, from: number, to: number): number {
  let start = from;
  for (let at = nextDigit(text, from, to); at < to; at = nextDigit(text, start, to)) {
    const before = codeSince(text, at - 1, from);
    if (!isWordLetter(before) && before !== UNDERSCORE) return start;
    const isDuration = /(?:^|\W)PT?$/.test(text.slice(Math.max(from, at - 3), at));
    if (isDuration || hasVPrefix(text, at, from)) return start;
    start = at;
    while (isInName(text, start, to)) start++;
  }
  return -1;
}

function isInName(text: string, at: number, to: number): boolean {
  const code = codeBefore(text, at, to);
  const isJoint = (code === POINT || code === HYPHEN) && isDigit(codeBefore(text, at + 1, to));
  return isLetterOrDigit(code) || code === UNDERSCORE || isJoint;
}
