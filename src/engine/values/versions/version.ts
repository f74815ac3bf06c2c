import {
  codeBefore,
  codeSince,
  COLON,
  digitsEnd,
  HYPHEN,
  integerOf,
  isAsciiDigit,
  isAsciiLetter,
  isDigit,
  isEitherCase,
  isLetterOrDigit,
  isWordLetter,
  nextDigit,
  PLUS,
  POINT,
  SPACE,
} from '../../text/chars';
import { shortened } from '../../wording';
import { FIRST_NUMBER, pushNumber, shiftNumber, shiftNumbers } from '../exact/tuple';
import { MOST_DIGITS, Trait, type Value } from '../Value';
import type { TupleType } from '../ValueType';
import { pythonSuffixAt, spellPythonSuffix } from './python';

// A version is its epoch and its numbers without trailing zeros, then PRE_RELEASE or RELEASE, then
// SemVer's identifiers and END, or PYTHON and the parts of its suffix.
// The marks are ordered as SemVer orders what they stand for.
const [PRE_RELEASE, RELEASE] = [0, 1];
const [END, PYTHON, NUMERIC, TEXT] = [0, 1, 2, 3];

const EPOCH = /^\d\d?(?:!\d+\.\d|:\d+\.\d+(?:\.\d|[a-z]*[-+~]\w))/;
const DEBIAN = /^[\w.+-]*?(?:~|\d(?:ubuntu|build)\d|\+(?:deb\d|dfsg|b\d+$|really))/;
/** SemVer with a build tag, which may hold anything. A tag after a bare revision, as in `1.2.3-4+b1`, is Debian's. */
const TAGGED_SEMVER = /^\d+\.\d+\.\d+(?:-[a-z][a-z\d.-]*)?\+(?!deb\d|dfsg|really)[a-z\d.]+$/i;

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

/** Whether an epoch or a suffix shows that a number of fewer than three parts is a version. It has its first digits up to `end`. */
export function showsVersion(text: string, at: number, end: number, dotted: number, to: number): boolean {
  if (dotted !== 2) return hasEpoch(text, at, end, to);
  const last = digitsEnd(text, end + 1, to);
  const next = codeBefore(text, last, to);
  if (next === 126 || next === HYPHEN || next === PLUS)
    return (
      /^(?:~[a-z]|-\d+[a-z~+]|\+d)/.test(text.slice(last, Math.min(to, last + 6))) && isDebian(text, at, to)
    );
  return pythonSuffixAt(text, last, to) !== undefined;
}

function hasEpoch(text: string, at: number, end: number, to: number): boolean {
  const next = codeBefore(text, end, to);
  return (
    (next === COLON || next === 33) && end - at <= 2 && EPOCH.test(text.slice(at, Math.min(to, at + 30)))
  );
}

function isDebian(text: string, at: number, to: number): boolean {
  const [word] = text.slice(at, Math.min(to, at + 80)).split(/\s/, 1);
  return DEBIAN.test(word) && !TAGGED_SEMVER.test(word);
}

/** Reads the version whose first digit is at `start`. */
export function versionAt(text: string, start: number, from: number, textEnd: number, value: Value): void {
  const to = Math.min(textEnd, start + 2 * MOST_DIGITS + 2);
  const firstEnd = digitsEnd(text, start, to);
  const isEpoch = hasEpoch(text, start, firstEnd, to);
  const parts: number[] = (value.parts = [isEpoch ? integerOf(text, start, firstEnd) : 0]);
  let end = isEpoch ? firstEnd : start - 1;
  let points = -1;
  do {
    const at = end + 1;
    end = digitsEnd(text, at, to);
    pushNumber(parts, text, at, end);
    points++;
  } while (continues(text, end, to));
  while (parts.length > 1 && parts.at(-1) === FIRST_NUMBER) parts.pop();

  const prefixed = hasVPrefix(text, start, from);
  const isPreRelease =
    (points > 0 || prefixed) &&
    codeBefore(text, end, to) === HYPHEN &&
    identifierEnd(text, end + 1, to) > end + 1;
  const python = points > 0 || prefixed ? pythonSuffixAt(text, end, to) : undefined;
  const mayBeDebian = codeBefore(text, end, to) > SPACE;
  parts.push(isPreRelease || python?.isPreRelease ? PRE_RELEASE : RELEASE);
  if (isPreRelease) end = readIdentifiers(text, end, to, parts);
  else parts.push(...(python ? [PYTHON, ...python.parts] : [END]));
  end += python?.length ?? 0;
  value.traits = end - start - points > MOST_DIGITS ? Trait.tooLarge : 0;
  if ((isEpoch && text[firstEnd] === ':') || (mayBeDebian && isDebian(text, start, to)))
    value.traits |= Trait.debian;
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
      if (
        hasVPrefix(text, at, from) ||
        hasEpoch(text, at, digitsEnd(text, at, to), to) ||
        dottedCount(text, at, to, 2) === 2
      ) {
        versionAt(text, at, from, to, value);
        return true;
      }
      if (lone < 0 && !isWordLetter(codeSince(text, at - 1, from))) lone = at;
    }
    if (lone >= 0) versionAt(text, lone, from, to, value);
    return lone >= 0;
  },
  format(value) {
    const [epoch, ...parts] = value.parts;
    const numbers = (epoch > 0 ? `${epoch}!` : '') + padded(shiftNumbers(parts), 3).join('.');
    if (parts[1] === PYTHON) return shortened(numbers + spellPythonSuffix(parts.slice(2)), 44);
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
    `${padded(shiftNumbers(value.parts.slice(1)), level)
      .slice(0, level)
      .join('.')}.x`,
  familyLevels: 3,
};
