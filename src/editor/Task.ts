import type * as vscode from 'vscode';
import type { Options } from '../engine/options/Options';
import type { Report } from '../engine/report/Report';
import type { SortRequest } from '../engine/SortRequest';
import type { Excerpt } from '../engine/text/Passage';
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
  /** What to do instead, if the cursor leads to nothing that has keys. */
  fallback?: Task;
  /** What to call the key among the recent ones. */
  title?: string;
  /** Set once the lines have been edited: a redo starts from there. */
  original?: Original;
}

/** The lines and selections as they were before a sort. */
export interface Original extends Pick<Task, 'scope' | 'selections'> {
  excerpt: Excerpt;
  /** Of the whole document. */
  lineCount: number;
}

/** A finished task. `next` would do the same again. */
export interface Run {
  report: Report;
  /** What the engine was asked. */
  request?: SortRequest;
  next?: Task;
}
