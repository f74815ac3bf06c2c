import type { Options, TypeName } from '../options/Options';
import type { Profile } from '../profile/Profile';
import type { Doubt, Refusal } from '../Result';
import type { Block } from '../text/Block';
import type { Lines } from '../text/Lines';
import type { LineRange } from '../text/spread';
import type { TextReader } from '../text/TextReader';
import type { Counters } from './counters';
import type { FieldStyle } from './fields/walkFields';
import type { Records } from './Records';
import type { Body } from './rows/bodyOf';
import type { Table } from './table/Table';

export type ShapeName = 'line' | 'table' | 'item' | 'entry' | 'section' | 'indent' | 'paragraph' | 'inline';

/** What a block's text is. It is decided once, and every later stage takes it as given. */
export interface Shape {
  name: ShapeName;
  /** Without the header lines that are known before any key is read, and without the footer. */
  records: Records;
  /** The block's columns, where it has any or the options ask for them. */
  table?: Table;
  /** Where a record has its key when the options name none. */
  ownKey?: OwnKey;
  /** How the records name their values, where they are of a known language. */
  fields?: FieldStyle;
  /** The records are data, so one without a key at the top is no header. */
  isData?: boolean;
  /** Whether a line at the top is a record though it has no key. */
  isRow?: (line: number) => boolean;
  /** The records were found by the lines that they repeat, so their key is on one such line. */
  isRepeated?: boolean;
  /** How many lines below the last record are frame. */
  linesBelow?: number;
  /** Another reading that fits about as well. */
  runnerUp?: ShapeReading;
  /** Where each item of a list with commas ends; see `moveCommas`. */
  commas?: ItemEnds[];
  /** The list numbers that stay in their places, for `renumber`. */
  counters?: Counters;
  /** Pairs of lines that have to stay in their order. */
  needs?: Need[];
  notes?: string[];
  doubts?: Doubt[];
  /** Set where the records can be found without all of the text at hand. */
  readPiece?: PieceReader;
}

/**
 * Finds the records in a piece of a longer text of the same shape. The piece starts with a record, and has no header or footer.
 * Unless it `isLast`, its last record may be cut short.
 */
export type PieceReader = (lines: Lines, isLast: boolean) => Piece | Refusal;

export interface Piece extends Pick<Shape, 'records' | 'ownKey'> {
  /** For the piece that starts with this one's last record, if it has to know of this one. */
  readNext?: PieceReader;
}

export interface OwnKey {
  /** Offers the reader the key texts of the record that starts on a line. */
  locate(record: number, reader: TextReader): boolean;
  type?: TypeName;
  /** The records are named by numbers, which then come before any field. */
  isName?: boolean;
}

export interface ItemEnds {
  /** The last line with code of each item. */
  lines: Uint32Array;
  /** The offset just after such a line's code, its comma included. */
  endOf: (line: number) => number;
}

export interface Need {
  above: number;
  below: number;
  name: string;
}

/** What each shape is given to propose its reading. The lines are those between the header and the footer that the options count. */
export interface ShapeInput extends LineRange {
  block: Block;
  options: Options;
  profile: Profile;
  /** The run of like lines, and the block as a table if it is one or the options ask for columns. */
  body: () => Body;
  table: () => Table | Refusal | undefined;
}

/** One way to cut a block into records. */
export interface ShapeReading {
  title: string;
  /** The value of the option that asks for it. */
  record: Options['record'];
  score: number;
  /** Cuts all of the block; the score is from a sample. */
  shape: () => Shape;
}

/** Answers nothing if the text has another shape. */
export type ShapeFinder = (input: ShapeInput) => Shape | Refusal | undefined;

export function wouldBreak(line: number, message: string): Refusal {
  return {
    refused: 'wouldBreak',
    line,
    message,
    remedies: [{ title: 'Sort as Plain Lines', options: { record: 'line' } }],
  };
}

/** What a message calls one record of each shape. */
export const NOUNS: Record<ShapeName, string> = {
  line: 'line',
  table: 'row',
  item: 'item',
  entry: 'entry',
  section: 'section',
  indent: 'record',
  paragraph: 'paragraph',
  inline: 'item',
};
