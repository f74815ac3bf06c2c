/** Decides what a key is where its `type` is `auto`, and which reader of a type fits the column. */

import type { TypeName } from '../options/Options';
import { isMissing } from '../text/marks';
import { Kind } from '../values/firstValue';
import { rangeEnd } from '../values/number/rangeEnd';
import { measureOf, wordAfter } from '../values/number/units';
import { NAME_TYPES } from '../values/time/names';
import { Trait, Value } from '../values/Value';
import { VALUE_TYPES, valueTypeOf } from '../values/valueTypes';
import { debianVersion } from '../values/versions/debian';
import { detectionNotes, detectType } from './detectType';
import type { KeyReader } from './KeyReader';
import { kindOf } from './Tally';

const MOST_STAND_INS = 4;

/** Leaves the reader with the type's values. `mayBeText`: the user named a column or field, or pointed at one. */
export function settleType(reader: KeyReader, mayBeText: boolean, notes: string[]): TypeName {
  const { type: given, values } = reader.texts.key;
  const { tally } = reader;
  const keyed = tally.count('any');
  if (values) return 'text';
  if ((given === 'auto' || given === 'date') && 2 * keyed < reader.forms.length) {
    const { filled, names, distinct } = surveyWords(reader);
    // A few words in place of values, however often, leave a column one of values.
    const areStandIns =
      keyed > 1 &&
      tally.count('any', Trait.leading) === keyed &&
      distinct.size < Math.min(keyed, MOST_STAND_INS);
    const type = NAME_TYPES.find(
      (_, index) =>
        names[index] > keyed &&
        (mayBeText || given === 'date' ? 4 * names[index] >= 3 * filled : names[index] === filled),
    );
    if (type || (given === 'auto' && mayBeText && filled > keyed && !areStandIns)) {
      reader.settleType(type ?? valueTypeOf('text', null, reader.texts.key.collation));
      return type ? 'date' : 'text';
    }
  }
  const detected = given === 'auto' ? detectType(tally) : given;
  if (detected === 'version' && tally.count('any', Trait.debian) > 0) {
    reader.settleType(debianVersion);
    notes.push('Versions were compared as Debian compares them.');
    return detected;
  }
  const mayBeQuantity =
    given === 'auto' &&
    ['number', 'size', 'duration'].includes(detected) &&
    tally.count('any', Trait.prefixed) > 0;
  const units = mayBeQuantity || given === 'quantity' ? surveyUnits(reader) : undefined;
  if (units && (units.isQuantity || given === 'quantity')) {
    reader.reading = { ...reader.reading, baseUnit: units.baseUnit };
    if (given === 'auto' || units.baseUnit !== '') reader.settleType(VALUE_TYPES.quantity);
    return 'quantity';
  }
  if (given !== 'auto') return given;
  notes.push(...detectionNotes(tally, detected));
  const valueType = valueTypeOf(detected);
  const kind = Kind[detected as keyof typeof Kind];
  if (valueType.shape === 'decimal' && tally.count(kind, 0, Trait.weak) === keyed)
    reader.valueType = valueType;
  else
    reader.settleType(
      valueType,
      (form) => form !== 0 && (kindOf(form) !== kind || (form & Trait.weak) !== 0),
    );
  return detected;
}

/** Of the records without a value: how many have words, and how many only a month's or a weekday's name. */
function surveyWords({ texts, forms, reading }: KeyReader): {
  filled: number;
  names: number[];
  distinct: Set<string>;
} {
  const found = { distinct: new Set<string>(), filled: 0, names: NAME_TYPES.map(() => 0) };
  const value = new Value();
  const readText = (text: string, from: number, to: number): boolean => {
    const isShort = to - from < 20;
    if (isShort && isMissing(text.slice(from, to))) return false;
    found.filled++;
    if (found.distinct.size < MOST_STAND_INS) found.distinct.add(text.slice(from, Math.min(to, from + 40)));
    if (isShort)
      NAME_TYPES.forEach((type, index) => type.find(text, from, to, reading, value) && found.names[index]++);
    return true;
  };
  texts.each({ startRecord: () => undefined, readText }, (record) => forms[record] === 0);
  return found;
}

/** Whether one unit shows with different prefixes, or a B has a fraction and so is no byte. */
function surveyUnits({ texts, forms, reading }: KeyReader): { isQuantity: boolean; baseUnit: string } {
  const words = new Map<string, number>();
  const value = new Value();
  let hasBillions = false;
  const readText = (text: string, from: number, to: number): boolean => {
    if (!VALUE_TYPES.number.find(text, from, to, reading, value)) return false;
    const { word } = wordAfter(text, rangeEnd(text, value.start, value.end, to), to);
    if (measureOf(word)) words.set(word, (words.get(word) ?? 0) + 1);
    hasBillions ||= word === 'B' ? value.exponent < 0 : /illion$|^bn$/i.test(word);
    return true;
  };
  texts.each({ startRecord: () => undefined, readText }, (record) => forms[record] !== 0);
  const total = [...words.values()].reduce((sum, count) => sum + count, 0);
  const units = [...new Set([...words.keys()].map((word) => measureOf(word)?.unit ?? ''))]
    .filter(Boolean)
    .sort();
  const usersOf = (unit: string): string[] =>
    [...words.keys()].filter((word) => measureOf(word, unit)?.unit.toLowerCase() === unit.toLowerCase());
  const countOf = (unit: string): number =>
    usersOf(unit).reduce((sum, word) => sum + (words.get(word) ?? 0), 0);
  const baseUnit = units.sort((a, b) => countOf(b) - countOf(a)).at(0) ?? '';
  const prefixes = new Set(usersOf(baseUnit).map((word) => measureOf(word, baseUnit)?.prefix));
  // Bytes and seconds have types of their own.
  const isScaled = prefixes.size > 1 && 2 * countOf(baseUnit) > total && !/^(?:i?B|b|s|)$/.test(baseUnit);
  return { isQuantity: isScaled || (hasBillions && baseUnit === '' && !words.has('G')), baseUnit };
}
