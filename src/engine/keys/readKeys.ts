import { type Doubt, isRefusal, type Refusal } from '../Result';
import type { DecimalColumn } from '../values/exact/DecimalColumn';
import { MOST_DIGITS, MOST_EXPONENT, PLAIN_READING, Trait } from '../values/Value';
import type { ValueType } from '../values/ValueType';
import { VALUE_TYPES, valueTypeOf } from '../values/valueTypes';
import { Dictionary } from '../values/words/Dictionary';
import { grouped, lineName, plural } from '../wording';
import { checkBounds } from './checkBounds';
import { isBatched } from './KeyBatch';
import { KeyReader } from './KeyReader';
import type { KeyTexts } from './KeyTexts';
import { ordersDiffer } from './ordersDiffer';
import { keyedRecords, type RecordKeys } from './RecordKeys';
import { settleDates } from './settleDates';
import { settleType } from './settleType';

/** A key's texts, and what a message calls it. */
export interface NamedTexts {
  texts: KeyTexts;
  name?: string;
  /** The user named its column or field, or pointed at one. */
  isNamed?: boolean;
}

/** Reads one key of every record. The type and each choice of reading are settled once, from all of them. */
export function readKeys({ texts, name, isNamed = false }: NamedTexts): RecordKeys | Refusal {
  const { key } = texts;
  const given = key.values ? 'text' : key.type;
  const reader = new KeyReader(
    texts,
    given === 'auto' ? undefined : valueTypeOf(given, key.values, key.collation),
    {
      ...PLAIN_READING,
      commaDecimal: key.decimalSeparator === ',',
      dateOrder: key.dateOrder === 'auto' ? undefined : key.dateOrder,
      firstYear: key.firstYear,
      spacesGroup: texts.isCell,
      unixTimes: given === 'date' ? 'last' : 'never',
    },
  );
  reader.read();
  const tallied = (trait: number): number => reader.tally.count('any', trait);
  if (key.decimalSeparator === 'auto' && tallied(Trait.commaDecimal) > tallied(Trait.pointDecimal))
    reader.change({ commaDecimal: true }, (form) => (form & Trait.marked) !== 0);

  const notes: string[] = [];
  const doubts: Doubt[] = [];
  const type = settleType(reader, isNamed && key.pattern === '', notes);
  const valueType = reader.valueType as ValueType;
  if (tallied(Trait.tooLarge) > 0) return tooLarge(reader);
  const refusal = valueType === VALUE_TYPES.date ? settleDates(reader, notes, doubts) : undefined;
  if (refusal) return refusal;
  // Ranking words is the peak of their memory, so it comes before the next array.
  const identities = valueType instanceof Dictionary ? toRanks(reader, valueType) : undefined;
  const keyed = (tallied(0) === texts.count ? texts.numbers : undefined) ?? keyedRecords(reader.forms);
  if (valueType.shape === 'decimal' && valueType.isAmount) {
    notes.push(...settleBrackets(reader));
    if (key.decimalSeparator === 'auto') weighMarks(reader, keyed, notes, doubts);
  }
  const { column, forms, reading, tally } = reader;
  const keys: RecordKeys = {
    name,
    type,
    valueType,
    column,
    forms,
    tally,
    keyed,
    identities,
    descending: key.order === 'descending',
    reading,
    texts,
    notes,
    doubts,
  };
  const bounds = checkBounds(keys, key);
  return isRefusal(bounds) ? bounds : { ...keys, bounds };
}

/** Puts each text's rank in place of its number. Returns each record's identity, if texts that differ share a rank. */
function toRanks({ column, forms, texts }: KeyReader, dictionary: Dictionary): Float64Array | undefined {
  const { low } = column as DecimalColumn;
  const shareOut = isBatched(texts) ? texts.shareOut : undefined;
  const { ranks, identities } = dictionary.rank(texts.key.ignoresCaseOfText, shareOut);
  const byRecord = identities && lookUp(low.slice(), forms, identities);
  lookUp(low, forms, ranks);
  return byRecord;
}

function lookUp(numbers: Float64Array, forms: Int32Array, table: Uint32Array): Float64Array {
  for (let at = 0; at < forms.length; at++) if (forms[at] !== 0) numbers[at] = table[numbers[at] | 0];
  return numbers;
}

function tooLarge({ texts, forms }: KeyReader): Refusal {
  const line = texts.lineOf(forms.findIndex((form) => (form & Trait.tooLarge) !== 0));
  return {
    refused: 'tooLarge',
    line,
    message: `The key on ${lineName(line)} has more than ${grouped(MOST_DIGITS)} digits or an exponent beyond ±${grouped(MOST_EXPONENT)}; leave that line out or choose another key.`,
  };
}

function settleBrackets(reader: KeyReader): string[] {
  const bracketed = reader.tally.count('any', Trait.bracketed);
  if (bracketed === 0 || bracketed === reader.tally.count('any')) return [];
  reader.change({ bracketsNegative: true }, (form) => (form & Trait.bracketed) !== 0);
  return [`Parentheses or a trailing minus were read as negative in ${plural(bracketed, 'key')}.`];
}

function weighMarks(reader: KeyReader, keyed: Uint32Array, notes: string[], doubts: Doubt[]): void {
  const {
    tally,
    reading: { commaDecimal },
  } = reader;
  const [mark, other] = commaDecimal ? ['comma', 'point'] : ['point', 'comma'];
  const contrary = commaDecimal ? Trait.pointDecimal : Trait.commaDecimal;
  const against = tally.count('any', contrary);
  const isOpen =
    !commaDecimal && tally.count('any', Trait.eitherMark) > 0 && tally.count('any', Trait.pointDecimal) === 0;
  const differs =
    (against > 0 || isOpen) &&
    ordersDiffer(keyed, reader.column, reader.alternative({ commaDecimal: !commaDecimal }).column);
  const remedy = {
    title: `Read the ${commaDecimal ? 'Point' : 'Comma'} as Decimal Mark`,
    options: { decimalSeparator: commaDecimal ? '.' : ',' },
  } as const;
  if (against > 0) {
    const message = `The ${mark} was read as the decimal mark, though a ${other} seems to be that in ${plural(against, 'key')}, such as ${reader.example(contrary)}; set decimalSeparator to choose.`;
    if (differs) doubts.push({ message, remedy, isPartial: true });
    else notes.push(message);
  } else if (commaDecimal) notes.push('The comma was read as the decimal mark.');
  else if (differs) {
    const example = reader.example(Trait.eitherMark);
    const message = `In ${example}, a point was read as the decimal mark and a comma as grouping; set decimalSeparator to "," if it is the other way round.`;
    // `1,200` beside `950` is ordinary, but whoever writes `1.200` beside `950` is more likely grouping.
    // Nobody writes a thousand seconds as `1.000s`, though.
    if (
      example.includes('.') &&
      tally.count('any', 0, Trait.marked) > 0 &&
      reader.valueType !== VALUE_TYPES.duration
    )
      doubts.push({ message, remedy });
    else notes.push(message);
  }
}
