import type { TypeName } from '../options/Options';
import { DecimalColumn } from './DecimalColumn';
import { firstValue, Kind } from './firstValue';
import type { Locator, Read } from './Locator';
import { markOf } from './Tally';
import { type Reading, Value } from './Value';
import { createColumn, type KeyColumn, VALUE_TYPES } from './valueTypes';

/** Two slots after the records hold the declared bounds. */
const BOUND_SLOTS = 2;

/** Reads the key of each record into a column, and again where a choice about the column changes it. */
export class KeyReader {
  column: KeyColumn;
  /** Each record's kind and traits; 0 where it has no key. */
  readonly marks: Int32Array;
  private readonly value = new Value();

  constructor(
    private readonly locator: Locator,
    public type: TypeName | 'auto',
    public reading: Reading,
  ) {
    const capacity = locator.count + BOUND_SLOTS;
    this.marks = new Int32Array(locator.count);
    this.column = type === 'auto' ? new DecimalColumn(capacity) : createColumn(type, capacity);
  }

  /** Reads the records whose mark passes `isStale`, or all. */
  read(isStale?: (mark: number) => boolean): void {
    const { locator, marks, column, value, reading, type } = this;
    let kind: Kind = Kind.number;
    const find = type === 'auto' ? undefined : VALUE_TYPES[type].find;
    const read: Read = find
      ? (text, from, to): boolean => find(text, from, to, reading, value)
      : (text, from, to): boolean => (kind = firstValue(text, from, to, reading, value)) !== Kind.none;
    for (let record = 0; record < marks.length; record++) {
      if (isStale && !isStale(marks[record])) continue;
      if (locator.locate(record, read)) {
        marks[record] = markOf(kind, value.traits);
        column.set(record, value);
      } else marks[record] = 0;
    }
    locator.rest();
  }

  /** Ends detection. Values that were read as this type already are kept. */
  settleType(type: TypeName, isStale: (mark: number) => boolean): void {
    this.type = type;
    if (VALUE_TYPES[type].shape === 'decimal') return this.read(isStale);
    this.column = createColumn(type, this.column.capacity);
    this.read();
  }

  change(choice: Partial<Reading>, isStale: (mark: number) => boolean): void {
    this.reading = { ...this.reading, ...choice };
    this.read(isStale);
  }

  /** The same records as another choice would read them. */
  alternative(choice: Partial<Reading>): KeyColumn {
    const other = new KeyReader(this.locator, this.type, { ...this.reading, ...choice });
    other.read();
    return other.column;
  }
}
