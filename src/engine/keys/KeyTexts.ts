import type { KeyOptions } from '../options/Options';
import type { TextReader } from '../text/TextReader';

/** Is offered the key texts of one record after another. */
export interface RecordReader extends TextReader {
  startRecord(record: number): void;
}

/** The key texts of all records, wherever those are kept. */
export interface KeyTexts {
  /** Those of a file are counted by the first `each`; until then, this is the most that there may be. */
  readonly count: number;
  readonly key: KeyOptions;
  /** The numbers from 0 to `count`, if they are at hand. */
  readonly numbers?: Uint32Array;
  /** A key text is all of a cell, so that one value may fill it. */
  readonly isCell: boolean;
  /** Goes through the records that are wanted, or all, in their order. */
  each(reader: RecordReader, isWanted?: (record: number) => boolean): void;
  /** Offers the reader one record's key texts until it finds a value. */
  locate(record: number, reader: TextReader): boolean;
  /** Ends a run of calls to `locate`. */
  rest(): void;
  /** The document line on which a record starts. */
  lineOf(record: number): number;
  /** The start of a record's text. */
  textOf(record: number): string;
  /** The same records, with some of the key's options changed. */
  with(change: Partial<KeyOptions>): KeyTexts;
}
