import {
  codeBefore,
  codeSince,
  digitsEnd,
  HYPHEN,
  isAsciiDigit,
  isAsciiLetter,
  isDigit,
  isEitherCase,
  isLetterOrDigit,
  isWordLetter,
  nextDigit,
  PLUS,
  POINT,
} from '../text/chars';
import { shortened } from '../wording';
import { FIRST_NUMBER, pushNumber, shiftNumber, shiftNumbers } from './exact/tuple';
import { MOST_DIGITS, Trait, type Value } from './Value';
import type { TupleType } from './ValueType';

// A version is its numbers without trailing zeros, then RELEASE, or PRE_RELEASE, identifiers and END.
// The marks are ordered as SemVer orders what they stand for.
const [PRE_RELEASE, RELEASE] = [0, 1];
const [END, NUMERIC, TEXT] = [0, 1, 2];

export function hasVPrefix(text: string, at: number, from: number): boolean {
  return isEitherCase(codeSince(text, at - 1, from), 'v') && !isLetterOrDigit(codeSince(text, at - 2, from));
}

/** How many numbers are joined by points from `at` on, counting no further than `most`. */
export function dottedCount(text: string, at: number, to: number, most: number): number {
  let count = 1;
  let end = digitsEnd(text, at, to);
  for (; count < most && continues(text, end, to); count++) end = digitsEnd(text, end + 1, to);
  return count;
}

function continues(text: string, at: number, to: number): boolean {
  return codeBefore(text, at, to) === POINT && isDigit(codeBefore(text, at + 1, to));
}

function identifierEnd(text: string, from: number, to: number): number {
  let at = from;
  for (; at < to; at++) {
    const code = text.charCodeAt(at);
    if (!isAsciiDigit(code) && !isAsciiLetter(code) && code !== HYPHEN) break;
  }
  return at;
}

/** Reads the version whose first digit is at `start`. */
export function versionAt(text: string, start: number, from: number, textEnd: number, value: Value): void {
  const to = Math.min(textEnd, start + 2 * MOST_DIGITS + 2);
  const parts: number[] = (value.parts = []);
  let end = start - 1;
  let points = -1;
  do {
    const at = end + 1;
    end = digitsEnd(text, at, to);
    pushNumber(parts, text, at, end);
    points++;
  } while (continues(text, end, to));
  while (parts.at(-1) === FIRST_NUMBER) parts.pop();

  const prefixed = hasVPrefix(text, start, from);
  const isPreRelease =
    (points > 0 || prefixed) &&
    codeBefore(text, end, to) === HYPHEN &&
    identifierEnd(text, end + 1, to) > end + 1;
  parts.push(isPreRelease ? PRE_RELEASE : RELEASE);
  if (isPreRelease) end = readIdentifiers(text, end, to, parts);
  value.traits = end - start - points > MOST_DIGITS ? Trait.tooLarge : 0;
  if (codeBefore(text, end, to) === PLUS) end = readIdentifiers(text, end, to, []);
  value.start = prefixed ? start - 1 : start;
  value.end = end;
}

/** Reads `-rc.1` from its first character, and returns its end. */
function readIdentifiers(text: string, start: number, to: number, parts: number[]): number {
  let end = start;
  do {
    const at = end + 1;
    const next = identifierEnd(text, at, to);
    if (next === at) break;
    end = next;
    if (digitsEnd(text, at, end) === end) {
      parts.push(NUMERIC);
      pushNumber(parts, text, at, end);
    } else {
      parts.push(TEXT);
      for (let letter = at; letter < end; letter++) parts.push(text.charCodeAt(letter));
      parts.push(END);
    }
  } while (codeBefore(text, end, to) === POINT);
  parts.push(END);
  return end;
}

function padded(numbers: string[], length: number): string[] {
  return numbers.concat(Array<string>(Math.max(0, length - numbers.length)).fill('0'));
}

export const version: TupleType = {
  shape: 'tuple',
  noun: 'version',
  find(text, from, to, _reading, value) {
    // A lone number is a version only where the text has no better one: not the 4 of `log4j 2.17`.
    let lone = -1;
    for (let at = nextDigit(text, from, to); at < to; at = nextDigit(text, digitsEnd(text, at, to), to)) {
      if (hasVPrefix(text, at, from) || dottedCount(text, at, to, 2) === 2) {
        versionAt(text, at, from, to, value);
        return true;
      }
      if (lone < 0 && !isWordLetter(codeSince(text, at - 1, from))) lone = at;
    }
    if (lone >= 0) versionAt(text, lone, from, to, value);
    return lone >= 0;
  },
  format(value) {
    const parts = [...value.parts];
    const numbers = padded(shiftNumbers(parts), 3).join('.');
    const identifiers: string[] = [];
    if (parts.shift() === PRE_RELEASE) {
      for (let mark = parts.shift(); mark !== END; mark = parts.shift()) {
        if (mark === NUMERIC) identifiers.push(shiftNumber(parts));
        else identifiers.push(String.fromCharCode(...parts.splice(0, parts.indexOf(END) + 1).slice(0, -1)));
      }
    }
    return shortened(identifiers.length > 0 ? `${numbers}-${identifiers.join('.')}` : numbers, 44);
  },
  family: (value, level) =>
    `${padded(shiftNumbers([...value.parts]), level)
      .slice(0, level)
      .join('.')}.x`,
  familyLevels: 3,
};
