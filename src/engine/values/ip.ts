import {
  codeBefore,
  codeSince,
  COLON,
  digitsEnd,
  hexOf,
  integerOf,
  isDigit,
  isLetterOrDigit,
  POINT,
  SLASH,
} from '../text/chars';
import type { Value } from './Value';
import type { TupleType } from './ValueType';

// An address is its family, 32 bits at a time, then a suffix: 0 for none, a prefix length or a port.
const [V4, V6] = [4, 6];
const [FIRST_PREFIX, FIRST_PORT] = [1, 130];
const LONGEST_V6 = 45;

let quadEnd = 0;

/** The 32 bits of `192.0.2.1` at `start`, else -1. Sets `quadEnd`. */
function quadAt(text: string, start: number, to: number): number {
  let address = 0;
  let end = start - 1;
  for (let octet = 0; octet < 4; octet++) {
    if (octet > 0 && codeBefore(text, end, to) !== POINT) return -1;
    const at = end + 1;
    end = digitsEnd(text, at, Math.min(to, at + 4));
    if (end === at || end - at > 3 || integerOf(text, at, end) > 255) return -1;
    address = address * 256 + integerOf(text, at, end);
  }
  quadEnd = end;
  return codeBefore(text, end, to) === POINT && isDigit(codeBefore(text, end + 1, to)) ? -1 : address;
}

/** Reads `/24`, or `:8080` if a port may follow. */
function readSuffix(text: string, to: number, bits: number, portAllowed: boolean, value: Value): void {
  const mark = codeBefore(text, value.end, to);
  const end = digitsEnd(text, value.end + 1, Math.min(to, value.end + 7));
  const number = end > value.end + 1 ? integerOf(text, value.end + 1, end) : Infinity;
  const isPrefix = mark === SLASH && number <= bits;
  const isPort = mark === COLON && portAllowed && number <= 65_535;
  value.parts.push(isPrefix ? FIRST_PREFIX + number : isPort ? FIRST_PORT + number : 0);
  if (isPrefix || isPort) value.end = end;
  value.traits = 0;
}

export function ipv4At(text: string, at: number, from: number, to: number, value: Value): boolean {
  const before = codeSince(text, at - 1, from);
  if (isLetterOrDigit(before) || (before === POINT && isDigit(codeSince(text, at - 2, from)))) return false;
  const address = quadAt(text, at, to);
  if (address < 0) return false;
  value.parts = [V4, address];
  value.start = at;
  value.end = quadEnd;
  readSuffix(text, to, 32, true, value);
  return true;
}

export function ipv6At(text: string, start: number, from: number, textEnd: number, value: Value): boolean {
  const to = Math.min(textEnd, start + LONGEST_V6 + 1);
  const groups: number[] = [];
  let gap = -1;
  let end = start;
  while (groups.length < 8) {
    const isGap = gap < 0 && codeBefore(text, end, to) === COLON && codeBefore(text, end + 1, to) === COLON;
    if (isGap) [gap, end] = [groups.length, end + 2];
    else if (end > start && codeBefore(text, end, to) !== COLON) break;
    const at = isGap || end === start ? end : end + 1;
    const quad = at > start ? quadAt(text, at, to) : -1;
    if (quad >= 0) {
      groups.push(quad >>> 16, quad & 0xffff);
      end = quadEnd;
      break;
    }
    let groupEnd = at;
    while (groupEnd - at < 4 && hexOf(codeBefore(text, groupEnd, to)) >= 0) groupEnd++;
    if (groupEnd === at) break;
    groups.push(parseInt(text.slice(at, groupEnd), 16));
    end = groupEnd;
  }
  if ((gap < 0 ? groups.length !== 8 : groups.length > 7) || isLetterOrDigit(codeBefore(text, end, to)))
    return false;
  // `A::B` and a lone `::` are code, unless they are all there is.
  const isAlone = start === from && (end === textEnd || text.charCodeAt(end) === SLASH);
  if (!isAlone && groups.length < 3 && !/\d|^f[c-f]\w\w:|::\/|::\]/i.test(text.slice(start, end + 1)))
    return false;

  if (gap >= 0) groups.splice(gap, 0, ...Array<number>(8 - groups.length).fill(0));
  value.parts = [V6, ...[0, 2, 4, 6].map((group) => groups[group] * 0x10000 + groups[group + 1])];
  const zone = /^%[\w.-]+/.exec(text.slice(end, Math.min(textEnd, end + 32)));
  end += zone?.[0].length ?? 0;
  const bracketed = start > from && text[start - 1] === '[' && end < textEnd && text[end] === ']';
  value.start = bracketed ? start - 1 : start;
  value.end = bracketed ? end + 1 : end;
  readSuffix(text, textEnd, 128, bracketed, value);
  return true;
}

/** The address with all but its first `bits` cleared. */
function spell([family, ...words]: number[], bits: number): string {
  const kept = words.slice(0, -1).map((word, index) => {
    const step = 2 ** Math.min(32, Math.max(0, 32 * (index + 1) - bits));
    return word - (word % step);
  });
  if (family === V4) return [24, 16, 8, 0].map((shift) => (kept[0] >>> shift) & 255).join('.');
  const full = kept
    .flatMap((word) => [word >>> 16, word & 0xffff].map((group) => group.toString(16)))
    .join(':');
  const zeros = (full.match(/\b0(?::0)+\b/g) ?? []).reduce((a, b) => (b.length > a.length ? b : a), '');
  return zeros ? full.replace(new RegExp(`(?:^|:)${zeros}(?::|$)`), '::') : full;
}

export const ip: TupleType = {
  shape: 'tuple',
  noun: 'IP address',
  find(text, from, to, _reading, value) {
    for (let at = from; at < to; at++) {
      const code = text.charCodeAt(at);
      if ((code !== COLON && hexOf(code) < 0) || isLetterOrDigit(codeSince(text, at - 1, from))) continue;
      if (ipv4At(text, at, from, to, value) || ipv6At(text, at, from, to, value)) return true;
    }
    return false;
  },
  format({ parts }) {
    const address = spell(parts, 128);
    const suffix = parts[parts.length - 1];
    if (suffix < FIRST_PORT) return suffix === 0 ? address : `${address}/${suffix - FIRST_PREFIX}`;
    return `${parts[0] === V6 ? `[${address}]` : address}:${suffix - FIRST_PORT}`;
  },
  family({ parts }, level) {
    const bits = parts[0] === V4 ? level : 4 * level;
    return `${spell(parts, bits)}/${bits}`;
  },
  familyLevels: 32,
};
