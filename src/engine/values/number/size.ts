import {
  codeBefore,
  codeSince,
  digitsEnd,
  isBlank,
  isDigit,
  isSpace,
  isUpperCase,
  isWordLetter,
  lettersEnd,
  nextDigit,
  SPACE,
} from '../../text/chars';
import { approximate, formatDecimal, multiply } from '../exact/decimal';
import { BINS, evenTicks, powerTicks, tidy } from '../ticks';
import { Trait, type Value } from '../Value';
import type { DecimalType } from '../ValueType';
import { WordTable } from '../WordTable';
import { numberAt, numberLabel } from './number';
import { rangeEnd } from './rangeEnd';
import type { Scale } from './units';

const PREFIXES = ['kilo', 'mega', 'giga', 'tera', 'peta', 'exa'];
const NAMES = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB', 'EiB'];

export const sizeUnits = new WordTable<Scale>([
  ['b byte bytes', { factor: 1, exponent: 0 }],
  ...PREFIXES.flatMap((prefix, index): [string, Scale][] => [
    [`${prefix[0]} ${prefix[0]}i ${prefix[0]}ib`, { factor: 1024 ** (index + 1), exponent: 0 }],
    [`${prefix[0]}b ${prefix}byte ${prefix}bytes`, { factor: 1, exponent: 3 * (index + 1) }],
  ]),
]);

/** Applies the unit that follows the number just read, if there is one. */
export function readSizeUnit(text: string, to: number, value: Value): boolean {
  const end = rangeEnd(text, value.start, value.end, to);
  const spaced = isSpace(codeBefore(text, end, to));
  const start = spaced ? end + 1 : end;
  const unit = sizeUnits.at(text, start, to);
  if (!unit) return false;
  if (sizeUnits.end - start === 1) {
    const letter = text[start];
    // In `512 e.txt` and `20 G-force` the letter starts a name.
    const next = codeBefore(text, sizeUnits.end, to);
    const startsName = next !== 0 && !isBlank(next) && !',;|)]"'.includes(text[sizeUnits.end]);
    if (spaced && (startsName || !isUpperCase(text.charCodeAt(start)))) return false;
    const inProse = !(value.traits & Trait.marked) && wordFollows(text, sizeUnits.end, to);
    if (spaced || inProse || !'kKMGTP'.includes(letter)) value.traits |= Trait.weak;
    value.traits |= letter === 'B' && value.exponent < 0 ? Trait.lettered | Trait.prefixed : Trait.lettered;
  }
  value.end = sizeUnits.end;
  multiply(value, unit.factor, unit.exponent);
  return true;
}

/** True in `4K monitor`; false in `4K notes.txt`, and before a tab or the end of the text. */
function wordFollows(text: string, at: number, to: number): boolean {
  if (codeBefore(text, at, to) !== SPACE) return false;
  const end = lettersEnd(text, at + 1, to);
  const isPath = end + 1 < to && './_'.includes(text[end]) && !isBlank(text.charCodeAt(end + 1));
  return end > at + 1 && !isPath && !isDigit(codeBefore(text, end, to));
}

function label(bytes: number): string {
  let power = 0;
  while (power < NAMES.length - 1 && Math.abs(bytes) >= 1024 ** (power + 1)) power++;
  return `${numberLabel(tidy(Number((bytes / 1024 ** power).toPrecision(4))))} ${NAMES[power]}`;
}

export const size: DecimalType = {
  shape: 'decimal',
  noun: 'size',
  isAmount: true,
  find(text, from, to, reading, value) {
    let at = nextDigit(text, from, to);
    while (at < to && isWordLetter(codeSince(text, at - 1, from))) {
      at = nextDigit(text, digitsEnd(text, at, to), to);
    }
    if (at === to) return false;
    numberAt(text, at, from, to, reading, value);
    readSizeUnit(text, to, value);
    return true;
  },
  format(value) {
    const bytes = approximate(value);
    return Math.abs(bytes) < 1e24 ? label(bytes) : `${formatDecimal(value)} B`;
  },
  ticks: (min, max) => evenTicks(min, max, 2 ** Math.ceil(Math.log2((max - min) / BINS)), label),
  logTicks: (min, max) => powerTicks(min, max, 4, [1, 2], label),
};
