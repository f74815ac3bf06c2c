import type { TypeName } from '../options/Options';
import { DecimalColumn } from './exact/DecimalColumn';
import { TupleColumn } from './exact/TupleColumn';
import { ip } from './ip';
import { hex } from './number/hex';
import { number } from './number/number';
import { quantity } from './number/quantity';
import { size } from './number/size';
import { sequence } from './sequence';
import { date } from './time/date';
import { duration } from './time/duration';
import type { ValueType } from './ValueType';
import { version } from './versions/version';
import { Dictionary } from './words/Dictionary';
import { length } from './words/length';
import { listedWords } from './words/listedWords';

/** The types that need nothing but a key text. */
export const VALUE_TYPES: Record<Exclude<TypeName, 'text'>, ValueType> = {
  number,
  hex,
  size,
  duration,
  date,
  version,
  ip,
  sequence,
  quantity,
  length,
};

/** What reads a type. Each key of text has a dictionary of its own. */
export function valueTypeOf(
  type: TypeName,
  values: string[] | null = null,
  collation: string = 'natural',
): ValueType {
  return type !== 'text' ? VALUE_TYPES[type] : values ? listedWords(values) : new Dictionary(collation);
}

export type KeyColumn = DecimalColumn | TupleColumn;

export function createColumn({ shape }: ValueType, capacity: number): KeyColumn {
  return shape === 'tuple' ? new TupleColumn(capacity) : new DecimalColumn(capacity);
}
