import type { TypeName } from '../options/Options';
import { isRefusal, type Refusal } from '../Result';
import { Kind } from '../values/firstValue';
import { MOST_DIGITS, MOST_EXPONENT, PLAIN_READING, Trait } from '../values/Value';
import { VALUE_TYPES } from '../values/valueTypes';
import { grouped, lineName, plural } from '../wording';
import { checkBounds } from './checkBounds';
import { detectionNotes, detectType } from './detectType';
import { KeyReader } from './KeyReader';
import type { KeyTexts } from './Locator';
import { ordersDiffer } from './ordersDiffer';
import { keyedRecords, type RecordKeys } from './RecordKeys';
import { settleDates } from './settleDates';
import { kindOf, Tally } from './Tally';

/** Reads one key of every record. The type and each choice of reading are settled once, from all of them. */
export function readKeys(texts: KeyTexts, name: string | undefined): RecordKeys | Refusal {
  const { key } = texts;
  const reader = new KeyReader(texts, key.type, {
    ...PLAIN_READING,
    commaDecimal: key.decimalSeparator === ',',
    dateOrder: key.dateOrder === 'auto' ? undefined : key.dateOrder,
  });
  reader.read();
  let tally = new Tally(reader.forms);
  if (
    key.decimalSeparator === 'auto' &&
    tally.count('any', Trait.commaDecimal) > tally.count('any', Trait.pointDecimal)
  ) {
    reader.change({ commaDecimal: true }, (form) => (form & Trait.marked) !== 0);
    tally = new Tally(reader.forms);
  }

  const type = key.type === 'auto' ? detectType(tally) : key.type;
  const notes = key.type === 'auto' ? detectionNotes(tally, type) : [];
  if (key.type === 'auto' && applyType(reader, type, tally)) tally = new Tally(reader.forms);

  if (tally.count('any', Trait.tooLarge) > 0) return tooLarge(reader, texts);
  if (type === 'date') {
    const refusal = settleDates(reader, tally, key, texts, notes);
    if (refusal) return refusal;
  }
  const keyed = keyedRecords(reader.forms);
  const valueType = VALUE_TYPES[type];
  if (valueType.shape === 'decimal' && valueType.isAmount) {
    notes.push(...settleBrackets(reader, tally));
    if (key.decimalSeparator === 'auto') notes.push(...markNotes(reader, tally, keyed));
  }
  const { column, forms, reading } = reader;
  const keys: RecordKeys = {
    name,
    type,
    valueType,
    column,
    forms,
    keyed,
    descending: key.order === 'descending',
    reading,
    texts,
    notes,
  };
  const bounds = checkBounds(keys, key);
  return isRefusal(bounds) ? bounds : { ...keys, bounds };
}

/** Returns whether any record had to be read again. */
function applyType(reader: KeyReader, type: TypeName, tally: Tally): boolean {
  const kind = Kind[type as keyof typeof Kind];
  if (VALUE_TYPES[type].shape === 'decimal' && tally.count(kind, 0, Trait.weak) === tally.count('any')) {
    reader.type = type;
    return false;
  }
  reader.settleType(type, (form) => form !== 0 && (kindOf(form) !== kind || (form & Trait.weak) !== 0));
  return true;
}

function tooLarge(reader: KeyReader, texts: KeyTexts): Refusal {
  const line = texts.lineOf(reader.forms.findIndex((form) => (form & Trait.tooLarge) !== 0));
  return {
    refused: 'tooLarge',
    line,
    message: `The key on ${lineName(line)} has more than ${grouped(MOST_DIGITS)} digits or an exponent beyond ±${grouped(MOST_EXPONENT)}; leave that line out or choose another key.`,
  };
}

function settleBrackets(reader: KeyReader, tally: Tally): string[] {
  const bracketed = tally.count('any', Trait.bracketed);
  if (bracketed === 0 || bracketed === tally.count('any')) return [];
  reader.change({ bracketsNegative: true }, (form) => (form & Trait.bracketed) !== 0);
  return [`Parentheses or a trailing minus were read as negative in ${plural(bracketed, 'key')}.`];
}

function markNotes(reader: KeyReader, tally: Tally, keyed: Uint32Array): string[] {
  const { commaDecimal } = reader.reading;
  const [mark, other] = commaDecimal ? ['comma', 'point'] : ['point', 'comma'];
  const against = tally.count('any', commaDecimal ? Trait.pointDecimal : Trait.commaDecimal);
  if (against > 0) {
    return [
      `The ${mark} was read as the decimal mark, though a ${other} seems to be that in ${plural(against, 'key')}; set decimalSeparator to choose.`,
    ];
  }
  if (commaDecimal) return ['The comma was read as the decimal mark.'];
  const isOpen = tally.count('any', Trait.eitherMark) > 0 && tally.count('any', Trait.pointDecimal) === 0;
  if (!isOpen || !ordersDiffer(keyed, reader.column, reader.alternative({ commaDecimal: true }))) return [];
  return [
    'The point was read as the decimal mark and the comma as grouping; set decimalSeparator to "," if it is the other way round.',
  ];
}
