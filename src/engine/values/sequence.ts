import { digitsEnd, nextDigit } from '../text/chars';
import { shortened } from '../wording';
import { pushNumber, shiftNumbers } from './exact/tuple';
import { MOST_DIGITS, Trait } from './Value';
import type { TupleType } from './ValueType';

const END = 0;

export const sequence: TupleType = {
  shape: 'tuple',
  noun: 'sequence of numbers',
  find(text, from, to, _reading, value) {
    let at = nextDigit(text, from, to);
    if (at === to) return false;
    value.start = at;
    value.parts = [];
    let digits = 0;
    for (; at < to && digits <= MOST_DIGITS; at = nextDigit(text, value.end, to)) {
      value.end = digitsEnd(text, at, to);
      digits += value.end - at;
      pushNumber(value.parts, text, at, value.end);
    }
    value.parts.push(END);
    value.traits = digits > MOST_DIGITS ? Trait.tooLarge : 0;
    return true;
  },
  format: (value) => shortened(shiftNumbers([...value.parts]).join('-'), 44),
  family: (value, level) =>
    `${shiftNumbers([...value.parts])
      .slice(0, level)
      .join('-')}-…`,
  familyLevels: 3,
};
