/** Versions in the order of dpkg: epoch, upstream version, revision. */

import { nextDigit } from '../../text/chars';
import { shortened } from '../../wording';
import { pushNumber, shiftNumber } from '../exact/tuple';
import { MOST_DIGITS, Trait, type Value } from '../Value';
import type { TupleType } from '../ValueType';
import { version } from './version';

const VERSION = /^(?:(\d+):)?(\d[A-Za-z\d.+~:-]*)/;
/** A tilde comes before the end of a text, then letters, then all else. */
const [TILDE, END, OTHER] = [0, 1, 256];

/** Text and number in turn. Only the first text can be empty, so the end sorts as one. */
function pushPart(parts: number[], text: string): void {
  for (const [all, letters, digits] of text === '' ? [['0', '', '0']] : text.matchAll(/(\D*)(\d*)/g)) {
    if (all === '') break;
    for (const letter of letters)
      parts.push(letter === '~' ? TILDE : letter.charCodeAt(0) + (/[a-z]/i.test(letter) ? 0 : OTHER));
    parts.push(END);
    pushNumber(parts, digits, 0, digits.length);
  }
  parts.push(END);
}

function shiftPart(parts: number[]): string {
  let text = '';
  do {
    for (const code of parts.splice(0, parts.indexOf(END) + 1).slice(0, -1))
      text += code === TILDE ? '~' : String.fromCharCode(code % OTHER);
    text += shiftNumber(parts);
  } while (parts[0] !== END);
  parts.shift();
  return text;
}

function spell({ parts: all }: Value): string {
  const parts = [...all];
  const [epoch, upstream, revision] = [shiftNumber(parts), shiftPart(parts), shiftPart(parts)];
  return `${epoch === '0' ? '' : `${epoch}:`}${upstream}${revision === '0' ? '' : `-${revision}`}`;
}

export const debianVersion: TupleType = {
  shape: 'tuple',
  noun: 'version',
  find(text, from, to, reading, value) {
    const isAlone = VERSION.exec(text.slice(from, Math.min(to, from + 200)))?.[0].length === to - from;
    if (!isAlone && !version.find(text, from, to, reading, value)) return false;
    const start = isAlone ? from : nextDigit(text, value.start, to);
    const [all, epoch = '', rest] = VERSION.exec(text.slice(start, Math.min(to, start + MOST_DIGITS))) ?? [];
    if (all === undefined || rest === undefined) return false;
    const spelled = rest.replace(/[.:-]+$/, '');
    const hyphen = spelled.includes('-') ? spelled.lastIndexOf('-') : spelled.length;
    value.parts = [];
    pushNumber(value.parts, epoch, 0, epoch.length);
    pushPart(value.parts, spelled.slice(0, hyphen));
    pushPart(value.parts, spelled.slice(hyphen + 1));
    value.start = start;
    value.end = start + all.length;
    value.traits = all.length === MOST_DIGITS ? Trait.tooLarge : 0;
    return true;
  },
  format: (value) => shortened(spell(value), 44),
  family: (value, level) =>
    `${spell(value)
      .split(/[^\d.:]/)[0]
      .split('.')
      .slice(0, level)
      .join('.')}.x`,
  familyLevels: 2,
};
