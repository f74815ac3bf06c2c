import { explainNoKeys } from '../keys/explainNoKeys';
import type { Watch } from '../keys/Locator';
import type { RecordKeys } from '../keys/RecordKeys';
import type { Refusal } from '../Result';
import { NOUNS, type Shape, type ShapeName } from '../shapes/Shape';
import type { Block } from '../text/Block';
import type { Held } from './heldRecords';
import type { Ranked } from './rankRecords';

/** Records whose keys have been read and put in order, wherever their text is. */
export interface Ordered {
  shape: Pick<Shape, 'name' | 'table' | 'notes' | 'linesBelow' | 'doubts' | 'ownKey'>;
  keys: RecordKeys[];
  held: Held;
  ranked: Ranked;
  /** The lines above the first record that may move. */
  linesOnTop: number;
  /** Only the records with a cursor or a selection move. */
  isMarked?: boolean;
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

export function idleBlock(keys: RecordKeys, { name }: Shape, firstLine: number, watch: Watch): IdleBlock {
  const { count } = keys.texts;
  return {
    idle: count < 2 ? 'tooFewLines' : explainNoKeys(keys, watch, NOUNS[name]),
    firstLine,
    withoutKey: count,
    shape: name,
  };
}
