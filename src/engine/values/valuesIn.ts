import { nextDigit } from '../text/chars';
import { firstValue, Kind } from './firstValue';
import { AGE_REACH, ageInWords } from './time/ageInWords';
import { PLAIN_READING, type Reading, Trait, Value } from './Value';

export interface Found {
  kind: Kind;
  start: number;
  end: number;
}

const CELL_READING: Reading = { ...PLAIN_READING, spacesGroup: true };

/** The first value of a text, with no column to settle its decimal mark but its own spelling. */
export function loneValue(
  text: string,
  from: number,
  to: number,
  value: Value,
  isCell: boolean = false,
): Kind {
  const reading = isCell ? CELL_READING : PLAIN_READING;
  if (ageInWords(text, from, nextDigit(text, from, Math.min(to, from + AGE_REACH)), false, value))
    return Kind.duration;
  const kind = firstValue(text, from, to, reading, value);
  return value.traits & Trait.commaDecimal
    ? firstValue(text, from, to, { ...reading, commaDecimal: true }, value)
    : kind;
}

/** Each value between two offsets in turn, read as whatever it looks like. */
export function* valuesIn(text: string, from: number, to: number, isCell: boolean = false): Generator<Found> {
  const value = new Value();
  for (let at = from; at < to; at = value.end) {
    // The hyphen of `4-12` is no minus, nor does the point of `1.2.3` start a fraction.
    if (at > from && '-.'.includes(text[at])) at++;
    const kind = loneValue(text, at, to, value, isCell);
    if (kind === Kind.none) return;
    yield { kind, start: value.start, end: value.end };
  }
}

/** The value that an offset touches. */
export function valueAround(values: Iterable<Found>, offset: number): Found | undefined {
  let touching: Found | undefined;
  for (const found of values) {
    if (found.start > offset) break;
    if (offset < found.end) return found;
    if (offset === found.end) touching = found;
  }
  return touching;
}
