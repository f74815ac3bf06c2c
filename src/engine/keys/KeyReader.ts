import { SPACE } from '../text/chars';
import type { DecimalColumn } from '../values/exact/DecimalColumn';
import { firstValue, Kind } from '../values/firstValue';
import { leadingInteger } from '../values/number/plainNumberAt';
import { FIRST_MONTH_ERA, type Reading, Trait, Value } from '../values/Value';
import type { ValueType } from '../values/ValueType';
import { createColumn, type KeyColumn, VALUE_TYPES, valueTypeOf } from '../values/valueTypes';
import { Dictionary } from '../values/words/Dictionary';
import { quoted } from '../wording';
import {
  type BatchedTexts,
  type BatchRequest,
  isBatched,
  type KeyBatch,
  packColumn,
  replaceWordNumbers,
  unpackColumn,
} from './KeyBatch';
import type { KeyTexts, RecordReader } from './KeyTexts';
import { formOf, Tally } from './Tally';
import { WordReader } from './WordReader';

/** Two slots after the records hold the declared bounds. */
const BOUND_SLOTS = 2;

/** A spreadsheet's `#DIV/0!`, in any language, is no 0. */
const DIVISION_ERROR = /^#[^\s/]{1,12}\/0$/;

const LEADING_INTEGER = formOf(Kind.number, Trait.leading);

/** Reads the key of each record into a column, and again where a choice about the column changes it. */
export class KeyReader implements RecordReader {
  column: KeyColumn;
  /** Each record's kind and traits; 0 where it has no key. */
  forms: Int32Array;
  /** 1 for each two-digit year that was met, and for each month of a date without a year. */
  readonly eras = new Uint8Array(FIRST_MONTH_ERA + 12);
  private readonly value = new Value();
  /** The record whose key texts are on offer. */
  private record = 0;
  /** Set after a key that was a leading integer: the next is likely one too, and can be written straight here. */
  private integers: Float64Array | undefined;
  private counted: Tally | undefined;
  private find: ValueType['find'] | undefined;
  private hasRead = false;

  /** Without a `valueType`, each value is read as whatever it looks like. */
  constructor(
    readonly texts: KeyTexts,
    public valueType: ValueType | undefined,
    public reading: Reading,
  ) {
    this.forms = new Int32Array(texts.count);
    this.column = createColumn(valueType ?? VALUE_TYPES.number, texts.count + BOUND_SLOTS);
  }

  get tally(): Tally {
    return (this.counted ??= new Tally(this.forms));
  }

  /** Reads the records whose form passes `isStale`, or all. */
  read(isStale?: (form: number) => boolean): void {
    const { forms, texts, valueType } = this;
    this.find = valueType?.find;
    this.counted = this.integers = undefined;
    if (!isStale) this.eras.fill(0);
    const type = !isStale && isBatched(texts) ? this.typeName() : undefined;
    if (type) this.readInBatches(texts as BatchedTexts, type);
    else {
      const reader =
        valueType instanceof Dictionary
          ? new WordReader(valueType, (this.column as DecimalColumn).low, forms)
          : this;
      texts.each(reader, isStale && ((record): boolean => isStale(forms[record])));
    }
    this.hasRead = true;
    if (texts.count < forms.length) this.forms = forms.subarray(0, texts.count);
  }

  /** The name by which another thread finds the same reader of values, if it has one. */
  private typeName(): BatchRequest['type'] | undefined {
    const { valueType } = this;
    if (!valueType) return 'auto';
    if (valueType instanceof Dictionary || this.texts.key.values) return 'text';
    return (Object.keys(VALUE_TYPES) as (keyof typeof VALUE_TYPES)[]).find(
      (name) => VALUE_TYPES[name] === valueType,
    );
  }

  private readInBatches(texts: BatchedTexts, type: BatchRequest['type']): void {
    const { valueType, forms, eras, reading } = this;
    if (this.hasRead) this.column = createColumn(valueType ?? VALUE_TYPES.number, this.column.capacity);
    const dictionary = valueType instanceof Dictionary ? valueType : undefined;
    const sum = { bytes: 0, heap: 0 };
    texts.readBatches({ type, reading }, (batch, firstRecord, more) => {
      if (batch.words && dictionary) replaceWordNumbers(batch, dictionary.include(batch.words, more));
      forms.set(batch.forms, firstRecord);
      batch.eras.forEach((isMet, era) => (eras[era] |= isMet));
      const { bytes, heap } = unpackColumn(batch.column, this.column, firstRecord);
      return { bytes: (sum.bytes += bytes) + (dictionary?.footprint ?? 0), heap: (sum.heap += heap) };
    });
  }

  startRecord(record: number): void {
    this.record = record;
    this.forms[record] = 0;
  }

  readText(text: string, from: number, to: number): boolean {
    const { integers, record } = this;
    const integer = integers ? leadingInteger(text, from, to, this.reading) : -1;
    if (!integers || integer < 0) return this.readValue(text, from, to);
    this.forms[record] = LEADING_INTEGER;
    integers[record] = integer;
    return true;
  }

  private readValue(text: string, from: number, to: number): boolean {
    const { value, reading, record } = this;
    const kind = !this.find
      ? firstValue(text, from, to, reading, value)
      : this.find(text, from, to, reading, value)
        ? Kind.number
        : Kind.none;
    if (kind === Kind.none) return false;
    const isJoined = value.end < to && text.charCodeAt(value.end) > SPACE;
    if (isJoined && text[value.end] === '!' && DIVISION_ERROR.test(text.slice(from, value.end))) return false;
    this.forms[record] = formOf(kind, isJoined ? value.traits | Trait.joined : value.traits);
    this.column.set(record, value);
    this.integers =
      !this.find && value.traits === Trait.leading ? (this.column as DecimalColumn).integers : undefined;
    if (value.traits & (Trait.shortYear | Trait.noYear)) this.eras[value.era] = 1;
    return true;
  }

  /** Ends detection. With `isStale`, the values that were read as this type already are kept. */
  settleType(valueType: ValueType, isStale?: (form: number) => boolean): void {
    this.valueType = valueType;
    if (isStale && valueType.shape === 'decimal') return this.read(isStale);
    this.column = createColumn(valueType, this.column.capacity);
    this.read();
  }

  change(choice: Partial<Reading>, isStale?: (form: number) => boolean): void {
    this.reading = { ...this.reading, ...choice };
    this.read(isStale);
  }

  /** The first value with a trait, in quotes. */
  example(trait: number): string {
    const { value, reading, texts } = this;
    let spelled = '';
    texts.locate(
      this.forms.findIndex((form) => (form & trait) !== 0),
      {
        readText: (text, from, to) => {
          if (this.valueType?.find(text, from, to, reading, value))
            spelled = text.slice(value.start, value.end);
          return spelled !== '';
        },
      },
    );
    texts.rest();
    return quoted(spelled);
  }

  /** The same records as another choice would read them. */
  alternative(choice: Partial<Reading>): KeyReader {
    const other = new KeyReader(this.texts, this.valueType, { ...this.reading, ...choice });
    other.read();
    return other;
  }
}

/** Reads some records by themselves, for the reader of all of them. */
export function readBatch(texts: KeyTexts, { type, reading }: BatchRequest): KeyBatch {
  const valueType = type === 'auto' ? undefined : valueTypeOf(type, texts.key.values, texts.key.collation);
  const reader = new KeyReader(texts, valueType, reading);
  reader.read();
  const { forms, eras, column } = reader;
  const words = valueType instanceof Dictionary ? valueType.packed() : undefined;
  return { forms, eras, column: packColumn(column, forms.length), words };
}
