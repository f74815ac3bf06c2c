/** A few keys with what stands around them, on which other readings are tried. */

import type { RecordKeys } from '../keys/RecordKeys';
import { spread } from '../text/spread';
import type { TextReader } from '../text/TextReader';
import { sizeUnits } from '../values/number/size';
import { measureOf, wordAfter } from '../values/number/units';
import { timeUnits } from '../values/time/durationAt';
import { Value } from '../values/Value';

export interface Witness {
  record: number;
  /** The key text around the value, and the value as it was read. */
  before: string;
  read: string;
  after: string;
  /** The characters joined to its two ends. */
  head: string;
  tail: string;
  /** The unit or currency that it has, if it is one that we know. */
  unit: string;
}

const SPREAD = 150;
const REACH = 60;

export function isUnit(word: string): boolean {
  return Boolean(measureOf(word) ?? timeUnits.at(word, 0, word.length) ?? sizeUnits.at(word, 0, word.length));
}

/** The value that has just been found in a key text. */
function witnessOf(
  record: number,
  text: string,
  from: number,
  to: number,
  value: Value,
  isNumber: boolean,
): Witness {
  const before = text.slice(Math.max(from, value.start - REACH), value.start);
  const after = text.slice(value.end, Math.min(to, value.end + REACH));
  const read = text.slice(value.start, Math.min(value.end, value.start + REACH));
  const word = isNumber ? wordAfter(text, value.end, to).word : (/[\p{L}°%]+$/u.exec(read)?.[0] ?? '');
  const currency = /\p{Sc} ?$/u.exec(before)?.[0] ?? /^ ?\p{Sc}(?! ?\d)/u.exec(after)?.[0];
  const head = /[\p{L}\d]+$/u.exec(before)?.[0] ?? '';
  const tail = /^(?:[-/:._+~|]?[\p{L}\p{N}]+)+/u.exec(after)?.[0] ?? '';
  return { record, before, read, after, head, tail, unit: currency?.trim() ?? (isUnit(word) ? word : '') };
}

/**
 * Neighbours from all over the sorted order, since a misreading shows where keys are close; and those of
 * the rarer forms. They are in ascending order of place, and do not depend on the input's order.
 * Several blocks each get a `share` of them.
 */
export function witnessesOf(keys: RecordKeys, order: Uint32Array, more: number[], share: number): Witness[] {
  const { forms, tally, texts, valueType, reading } = keys;
  const places = spread(0, order.length, Math.max(4, Math.floor(SPREAD * share))).concat(more);
  const left = new Map(
    tally.rarer(order.length / SPREAD).map(([form, count]) => [form, Math.min(count, 10)]),
  );
  for (let at = 0; at < order.length && left.size > 0; at++) {
    const count = left.get(forms[order[at]]);
    if (count === undefined) continue;
    places.push(at);
    if (count > 1) left.set(forms[order[at]], count - 1);
    else left.delete(forms[order[at]]);
  }
  const witnesses: Witness[] = [];
  const value = new Value();
  let at = 0;
  const reader: TextReader = {
    readText: (text, from, to) =>
      valueType.find(text, from, to, reading, value) &&
      witnesses.push(witnessOf(order[at], text, from, to, value, valueType.noun === 'number')) > 0,
  };
  for (const place of Uint32Array.from(places).sort())
    for (at = Math.max(at, place - 1); at <= place + 1 && at < order.length; at++)
      if (forms[order[at]] !== 0) texts.locate(order[at], reader);
  texts.rest();
  return witnesses;
}

/** The value with all that is joined to it. */
export function wordOf({ head, read, tail }: Witness): string {
  return head + read + tail;
}
