import type { Reading, Value } from './Value';

/** A round value on the histogram's axis. */
export interface Tick {
  at: number;
  label: string;
}

interface Readable {
  /** How the type is named in a sentence: "Sorted 3 lines by …". */
  noun: string;
  /** Finds the first value between two offsets, in linear time, and looks at nothing outside them. */
  find: (text: string, from: number, to: number, reading: Reading, value: Value) => boolean;
  format(value: Value): string;
}

/** A type whose values are exact decimals of one unit. */
export interface DecimalType extends Readable {
  shape: 'decimal';
  /** Ticks for bins: the first is at most `min` and the last above `max`. */
  ticks(min: number, max: number): Tick[];
  /** The same on a logarithmic axis; `min` is above 0. */
  logTicks?(min: number, max: number): Tick[];
  /** Larger units, largest first. Where all keys are multiples of one, it is what a counter stands for. */
  coarseUnits?: number[];
  /** Whether values are amounts, so that the mean of two of them means something. */
  isAmount?: boolean;
}

/** A type whose values are tuples of integers. */
export interface TupleType extends Readable {
  shape: 'tuple';
  /** Names the family of a value, such as `4.x`. Each level, from 1, divides the one before. */
  family(value: Value, level: number): string;
  familyLevels: number;
}

/** A type whose values are the places of words in an order. */
export interface WordType extends Readable {
  shape: 'words';
}

export type ValueType = DecimalType | TupleType | WordType;
