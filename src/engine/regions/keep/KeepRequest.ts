import type { SortRequest } from '../../SortRequest';
import type { RulesFile } from '../checkDocument';

/** A sort to keep. Its `document` is the whole text. */
export interface KeepRequest extends SortRequest {
  /** VS Code's id, which tells JSON from JSON with comments. */
  language: string;
  /** Where a rule would go, with an empty text if that file is yet to be made. An unsaved document has none. */
  rulesFile?: RulesFile;
}

/** A line to put above a document line, or in its place. It may be one past the last. */
export interface MarkerLine {
  line: number;
  text: string;
  replaces?: boolean;
}

/** `spelled` has the options as a marker writes them. */
export type Keeping = { spelled: string } & ({ markers: MarkerLine[] } | { rulesText: string });
