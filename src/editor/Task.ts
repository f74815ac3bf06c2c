import type * as vscode from 'vscode';
import type { Options } from '../engine/options/Options';
import type { Report } from '../engine/report/Report';
import type { SortRequest } from '../engine/SortRequest';
import type { Mark, Scope } from '../engine/text/scope';

/** One request to sort or chart lines of a document. */
export interface Task {
  document: vscode.TextDocument;
  /** The version in which `scope` names the right lines. */
  version: number;
  /** Where it began. Diffs, notebook cells and Output can be found by nothing else. */
  editor: vscode.TextEditor;
  scope: Scope;
  options: Options;
  /** The selections that the scope came from; none if it came from a lone cursor. */
  selections: readonly vscode.Selection[];
  inspect?: boolean;
  /** Where the primary selection points. */
  cursor?: Mark;
  /** A lone cursor stands for the list around it. It is no longer so once `scope` has that list. */
  aroundCursor?: boolean;
  /** Work the key out from the cursor. */
  byCursor?: boolean;
  /** What to call the key among the recent ones. */
  title?: string;
  /** Sort this instead of the scope's text: the lines as they were before a sort that is being redone. */
  original?: Original;
}

export type Original = Pick<SortRequest, 'document' | 'scope'>;

/** A finished task. `next` would do the same again on the lines as they are now. */
export interface Run {
  report: Report;
  next?: Task;
  /** Kept only while a redo is on offer. */
  original?: Original;
}
