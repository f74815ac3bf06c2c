/** The one model of a text. Every reader gives lists, and no later stage asks which reader that was. */
import type { TypeName } from '../options/Options';
import type { Doubt, Refusal } from '../Result';
import type { Lines } from '../text/Lines';
import type { Syntax } from '../text/syntaxes';
import type { TextReader } from '../text/TextReader';
import type { Counters } from './counters';
import type { FieldStyle } from './fields/Field';
import type { Records } from './Records';
import type { Table } from './Table';

/** What a result's `record` calls the records, and what a message calls one of them. */
export const NOUNS = {
  line: 'line',
  table: 'row',
  item: 'item',
  entry: 'entry',
  section: 'section',
  indent: 'record',
  paragraph: 'paragraph',
  inline: 'item',
} as const;
export type RecordKind = keyof typeof NOUNS;

/** The role of a record that stays in place, and that no other record crosses. */
export const FIXED = 'fixed';
/** The role of an import. Imports are sorted among themselves, and stay where other statements are sorted. */
export const IMPORT = 'import';

/** Sibling records. What stands round them and between them is their frame, and stays. */
export interface List {
  /** For reports only. */
  kind: RecordKind;
  /** The lines that `records` counts in. */
  lines: Lines;
  records: Records;
  /** The text states that these are the records. Otherwise they are a guess from what the lines look like. */
  isStated: boolean;

  /** The lists inside a record. They are read when they are asked for. */
  inner?: (record: number) => List[];
  /** A bracket, a name or a heading opens the list, so its frame needs no mention. */
  isEnclosed?: boolean;
  /** Each record starts with a heading, which no line crosses. */
  areSections?: boolean;
  /** The records may be the named fields of the record round them, as the properties of an object are. */
  holdsFields?: boolean;
  /** Where a list has several sorts of records, the sort of one. The cursor means a run of one sort. */
  roleOf?: (record: number) => string;
  /** Why the given records may not be reordered; or else the pairs of them that have to keep their order. */
  limits?: (records: number[], isWholeText: boolean) => Refusal | Dependency[];
  dependencies?: Dependency[];

  /** The columns, where the records have any or the options ask for them. */
  table?: Table;
  /** How the records name their values, where they are data or code. */
  fields?: FieldStyle;
  /** The records have several lines that each start with a label, so a key is on one such line. */
  hasLabelledLines?: boolean;
  /** Where a record has its key when the options name none. */
  ownKey?: OwnKey;
  /** Set where commas and the like part the records. They belong to the places, and not to the records. */
  separators?: Separators;
  /** The list numbers that stay in their places, for `renumber`. */
  counters?: Counters;

  /** Whether a line at the top that turns out to have no key is a title, and no record. */
  isTitle?: (line: number) => boolean;
  /** How many lines below the last record are frame. */
  linesBelow?: number;
  notes?: string[];
  doubts?: Doubt[];
  /** Set where the records can be found without all of the text at hand. */
  readPiece?: PieceReader;
}

/**
 * Finds the records in a piece of a longer text of the same kind. The piece starts with a record, and has no header or footer.
 * Unless it `isLast`, its last record may be cut short.
 */
export type PieceReader = (lines: Lines, isLast: boolean) => Piece | Refusal;

export interface Piece extends Pick<List, 'records' | 'ownKey'> {
  /** For the piece that starts with this one's last record, if it has to know of this one. */
  readNext?: PieceReader;
}

export function withOwnKey(read: PieceReader | undefined, ownKey: OwnKey): PieceReader | undefined {
  return read && ((lines, isLast): Piece | Refusal => ({ ...read(lines, isLast), ownKey }));
}

export interface OwnKey {
  /** Offers the reader the key texts of the record on the lines `head` to `last`. */
  locate(lines: Lines, head: number, last: number, reader: TextReader): boolean;
  type?: TypeName;
  /** The key is what the records are named by, such as a heading, and so comes before any field. */
  isName?: boolean;
}

/** The key is on the record's first line, as a section's is. */
export const HEAD_LINE: OwnKey = {
  isName: true,
  locate: (lines, head, _last, reader) => reader.readText(lines.text, lines.start(head), lines.end(head)),
};

export interface Separators {
  syntax: Syntax;
  /** What may end a record, such as `,`; or start it, as a leading comma and YAML's dash do. */
  marks: string[];
  /** Further records follow the last of these. */
  goesOn?: boolean;
}

/** The record on the document line `below` uses a name that the one on `above` declares. */
export interface Dependency {
  above: number;
  below: number;
  name: string;
}

/** Whether the records are rows of several cells, and no lines that were only cut because an option asked for a column. */
export function hasColumns({ table, inner }: List): boolean {
  return table !== undefined && table.width > 1 && table.cells.delimiter !== ' ' && !inner;
}

export function wouldBreak(line: number, message: string): Refusal {
  return {
    refused: 'wouldBreak',
    line,
    message,
    remedies: [{ title: 'Sort as Plain Lines', options: { record: 'line' } }],
  };
}
