/** What the document's name or language says about its columns. */
export type Format = 'csv' | 'tsv' | 'text';

/** A one-line selection or a cursor, in document lines. */
export interface Mark {
  line: number;
  from: number;
  to: number;
}

/** Whole lines of a document that are sorted together. */
export interface Block {
  /** Without the last line's line break. */
  text: string;
  firstLine: number;
  format: Format;
  /** Lines further up that may hold the header of a table whose rows these are. */
  above?: string;
  /** If set, only the lines with a mark move. In document order. */
  marks?: Mark[];
}

export function formatOf(fileName: string, languageId: string = ''): Format {
  if (/\.(?:tsv|tab)$/i.test(fileName) || languageId === 'tsv') return 'tsv';
  return /\.csv$/i.test(fileName) || /^(?:dynamic )?csv\b/.test(languageId) ? 'csv' : 'text';
}

/** How far down a table's titles and header may reach. */
export const MOST_HEADER_LINES = 100;
