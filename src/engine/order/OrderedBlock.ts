import type { RecordKeys } from '../keys/RecordKeys';
import type { Refusal } from '../Result';
import type { Shape, ShapeName } from '../shapes/Shape';
import type { Block } from '../text/Block';
import type { Held } from './heldRecords';
import type { Ranked } from './rankRecords';

/** Records whose keys have been read and put in order, wherever their text is. */
export interface Ordered {
  shape: Pick<Shape, 'name' | 'table' | 'notes'>;
  keys: RecordKeys[];
  held: Held;
  ranked: Ranked;
}

/** A block whose keys have been read and put in order. Its text has not been touched. */
export interface OrderedBlock extends Ordered {
  block: Block;
  shape: Shape;
}

/** A block that has nothing to order. */
export interface IdleBlock {
  idle: 'tooFewLines' | Refusal;
  firstLine: number;
  withoutKey: number;
  shape: ShapeName;
}
