import { firstValue, Kind } from './firstValue';
import { PLAIN_READING, type Reading, Trait, Value } from './Value';

export interface Found {
  kind: Kind;
  start: number;
  end: number;
}

const COMMA_READING: Reading = { ...PLAIN_READING, commaDecimal: true };

/** Each value between two offsets in turn, read as whatever it looks like. */
export function* valuesIn(text: string, from: number, to: number): Generator<Found> {
  const value = new Value();
  for (let at = from; at < to; at = value.end) {
    // The hyphen of `4-12` is no minus, nor does the point of `1.2.3` start a fraction.
    if (at > from && '-.'.includes(text[at])) at++;
    let kind = firstValue(text, at, to, PLAIN_READING, value);
    if (value.traits & Trait.commaDecimal) kind = firstValue(text, at, to, COMMA_READING, value);
    if (kind === Kind.none) return;
    yield { kind, start: value.start, end: value.end };
  }
}

/** The value that an offset touches. */
export function valueAround(text: string, from: number, to: number, offset: number): Found | undefined {
  let touching: Found | undefined;
  for (const found of valuesIn(text, from, to)) {
    if (found.start > offset) break;
    if (offset <= found.end) touching = found;
  }
  return touching;
}
