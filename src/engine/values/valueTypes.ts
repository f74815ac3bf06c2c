import type { TypeName } from '../options/Options';
import { DecimalColumn } from './exact/DecimalColumn';
import { TupleColumn } from './exact/TupleColumn';
import { ip } from './ip';
import { hex } from './number/hex';
import { number } from './number/number';
import { size } from './number/size';
import { sequence } from './sequence';
import { date } from './time/date';
import { duration } from './time/duration';
import type { ValueType } from './ValueType';
import { version } from './version';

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
