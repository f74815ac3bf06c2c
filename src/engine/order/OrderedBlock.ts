import { explainNoKeys } from '../keys/explainNoKeys';
import type { Watch } from '../keys/Locator';
import type { RecordKeys } from '../keys/RecordKeys';
import type { Refusal } from '../Result';
import type { Block } from '../text/Block';
import { type List, NOUNS, type RecordKind } from '../tree/List';
import type { Ranked } from './rankRecords';

/** Records whose keys have been read and put in order, wherever their text is. */
export interface Ordered {
  list: List;
  keys: RecordKeys[];
  /** The records before this one are titles, and stay. */
  titles: number;
  ranked: Ranked;
  /** The lines above the first record that may move. */
  linesOnTop: number;
  /** Only the records with a cursor or a selection move. */
  isMarked?: boolean;
}

/** A block whose keys have been read and put in order. Its text has not been touched. */
export interface OrderedBlock extends Ordered {
  block: Block;
}

/** A block that has nothing to order. */
export interface IdleBlock {
  idle: 'tooFewLines' | Refusal;
  firstLine: number;
  withoutKey: number;
  kind: RecordKind;
}

export function idleBlock(keys: RecordKeys, { kind }: List, firstLine: number, watch: Watch): IdleBlock {
  const { count } = keys.texts;
  return {
    idle: count < 2 ? 'tooFewLines' : explainNoKeys(keys, watch, NOUNS[kind]),
    firstLine,
    withoutKey: count,
    kind,
  };
}
