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

/** A function called for each stretch is compiled sooner, and for good, than one long loop. */
const STRETCH = 1024;

/** `each` for texts that are at hand. Their records are numbered from `base`. */
export function eachRecord(
  texts: KeyTexts,
  reader: RecordReader,
  isWanted: ((record: number) => boolean) | undefined,
  base: number = 0,
): void {
  for (let from = 0; from < texts.count; from += STRETCH)
    eachOf(texts, reader, isWanted, base, from, Math.min(texts.count, from + STRETCH));
  texts.rest();
}

function eachOf(
  texts: KeyTexts,
  reader: RecordReader,
  isWanted: ((record: number) => boolean) | undefined,
  base: number,
  from: number,
  to: number,
): void {
  for (let record = from; record < to; record++) {
    if (isWanted && !isWanted(base + record)) continue;
    reader.startRecord(base + record);
    texts.locate(record, reader);
  }
}
