import type { TypeName } from '../options/Options';
import type { TextReader } from '../text/TextReader';
import { DecimalColumn } from '../values/exact/DecimalColumn';
import { firstValue, Kind } from '../values/firstValue';
import { type Reading, Value } from '../values/Value';
import type { ValueType } from '../values/ValueType';
import { createColumn, type KeyColumn, VALUE_TYPES } from '../values/valueTypes';
import type { KeyTexts } from './Locator';
import { formOf } from './Tally';

/** Two slots after the records hold the declared bounds. */
const BOUND_SLOTS = 2;
/** A function called for each stretch is compiled sooner, and for good, than one long loop. */
const STRETCH = 1024;

/** Reads the key of each record into a column, and again where a choice about the column changes it. */
export class KeyReader implements TextReader {
  column: KeyColumn;
  /** Each record's kind and traits; 0 where it has no key. */
  readonly forms: Int32Array;
  private readonly value = new Value();
  private find: ValueType['find'] | undefined;
  private kind: Kind = Kind.none;

  constructor(
    private readonly texts: KeyTexts,
    public type: TypeName | 'auto',
    public reading: Reading,
  ) {
    const capacity = texts.count + BOUND_SLOTS;
    this.forms = new Int32Array(texts.count);
    this.column = type === 'auto' ? new DecimalColumn(capacity) : createColumn(type, capacity);
  }

  /** Reads the records whose form passes `isStale`, or all. */
  read(isStale?: (form: number) => boolean): void {
    this.find = this.type === 'auto' ? undefined : VALUE_TYPES[this.type].find;
    this.kind = Kind.number;
    for (let from = 0; from < this.forms.length; from += STRETCH) {
      this.readStretch(from, Math.min(this.forms.length, from + STRETCH), isStale);
    }
    this.texts.rest();
  }

  /** For the texts: reads one key text into `value`. */
  readText(text: string, from: number, to: number): boolean {
    if (this.find) return this.find(text, from, to, this.reading, this.value);
    this.kind = firstValue(text, from, to, this.reading, this.value);
    return this.kind !== Kind.none;
  }

  /** Ends detection. Values that were read as this type already are kept. */
  settleType(type: TypeName, isStale: (form: number) => boolean): void {
    this.type = type;
    if (VALUE_TYPES[type].shape === 'decimal') return this.read(isStale);
    this.column = createColumn(type, this.column.capacity);
    this.read();
  }

  change(choice: Partial<Reading>, isStale: (form: number) => boolean): void {
    this.reading = { ...this.reading, ...choice };
    this.read(isStale);
  }

  /** The same records as another choice would read them. */
  alternative(choice: Partial<Reading>): KeyColumn {
    const other = new KeyReader(this.texts, this.type, { ...this.reading, ...choice });
    other.read();
    return other.column;
  }

  private readStretch(from: number, to: number, isStale?: (form: number) => boolean): void {
    const { texts, forms, column, value } = this;
    for (let record = from; record < to; record++) {
      if (isStale && !isStale(forms[record])) continue;
      if (texts.locate(record, this)) {
        forms[record] = formOf(this.kind, value.traits);
        column.set(record, value);
      } else forms[record] = 0;
    }
  }
}
