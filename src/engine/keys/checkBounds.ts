import type { KeyOptions } from '../options/Options';
import { boundOnWords, crossedBounds } from '../options/resolveOptions';
import type { Refusal } from '../Result';
import { compareKeys } from '../sort/KeyParts';
import { PLAIN_READING, Trait, Value } from '../values/Value';
import { VALUE_TYPES } from '../values/valueTypes';
import { lineName, quoted } from '../wording';
import type { RecordKeys } from './RecordKeys';

/** Holds the keys to `min` and `max`. Where both are declared, returns their slots in the column. */
export function checkBounds(keys: RecordKeys, key: KeyOptions): Uint32Array | Refusal | undefined {
  const { column, keyed, forms } = keys;
  if (keyed.length === 0) return undefined;
  const type = keys.valueType;
  const value = new Value();
  const bounds = (['min', 'max'] as const).flatMap((name, index) => {
    const given = key[name];
    return given === null ? [] : { name, given, slot: forms.length + index, outside: index === 0 ? -1 : 1 };
  });
  if (bounds.length === 0) return undefined;
  if (type.shape === 'words') return boundOnWords(bounds[0].name);
  for (const { name, given, slot } of bounds) {
    if (!readBound(keys, given, value) || value.traits & Trait.tooLarge) {
      return {
        refused: 'invalidOption',
        message: `The option ${name} (${quoted(String(given))}) is no ${type.noun}; spell it like the keys.`,
      };
    }
    column.set(slot, value);
  }
  const slots = Uint32Array.from(bounds, ({ slot }) => slot);
  if (slots.length === 2 && compareKeys(column, slots[0], slots[1]) > 0)
    return crossedBounds(key.min, key.max);

  for (const record of keyed) {
    for (const { name, given, slot, outside } of bounds) {
      if (compareKeys(column, record, slot) !== outside) continue;
      const line = keys.texts.lineOf(record);
      return {
        refused: 'keyOutOfBounds',
        line,
        message: `The key ${type.format(column.get(record, value))} on ${lineName(line)} is ${outside < 0 ? 'below' : 'above'} ${name} (${typeof given === 'number' ? given : quoted(given)}); correct the line or the bound.`,
        remedies: [{ title: 'Sort Without Bounds', options: { min: null, max: null } }],
      };
    }
  }
  return slots.length === 2 ? slots : undefined;
}

/** A bare number counts the type's own unit: bytes, or seconds. It says nothing about a date. */
function readBound({ type, valueType, reading }: RecordKeys, given: number | string, value: Value): boolean {
  const text = String(given);
  if (typeof given === 'number' && valueType.shape === 'decimal') {
    return type !== 'date' && VALUE_TYPES.number.find(text, 0, text.length, PLAIN_READING, value);
  }
  // A column of plain byte counts may be bounded by "1 MB".
  const spelling =
    type === 'number' && /\d ?[kmgtp]i?b$/i.test(text)
      ? VALUE_TYPES.size
      : type === 'length'
        ? VALUE_TYPES.number
        : valueType;
  return spelling.find(text, 0, text.length, reading, value);
}
