import type { TypeName } from '../options/Options';
import { DecimalColumn } from './DecimalColumn';
import { TupleColumn } from './TupleColumn';
import { date } from './types/date';
import { duration } from './types/duration';
import { hex } from './types/hex';
import { ip } from './types/ip';
import { number } from './types/number';
import { sequence } from './types/sequence';
import { size } from './types/size';
import { version } from './types/version';
import type { ValueType } from './ValueType';

export const VALUE_TYPES: Record<TypeName, ValueType> = {
  number,
  hex,
  size,
  duration,
  date,
  version,
  ip,
  sequence,
};

export type KeyColumn = DecimalColumn | TupleColumn;

export function createColumn(type: TypeName, capacity: number): KeyColumn {
  return VALUE_TYPES[type].shape === 'decimal' ? new DecimalColumn(capacity) : new TupleColumn(capacity);
}
