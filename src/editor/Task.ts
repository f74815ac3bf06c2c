import type * as vscode from 'vscode';
import type { Options } from '../engine/options/Options';
import type { Report } from '../engine/report/Report';
import type { Block, Mark } from '../engine/text/Block';
import type { Scope } from '../engine/text/selectBlocks';

/** One request to sort or chart lines of a document. */
export interface Task {
  document: vscode.TextDocument;
  /** The version in which `scope` names the right lines. */
  version: number;
  viewColumn: vscode.ViewColumn | undefined;
  scope: Scope;
  options: Options;
  /** The selections that the scope came from; none if it came from a lone cursor. */
  selections: readonly vscode.Selection[];
  inspect?: boolean;
  /** A lone cursor stands for the table or run of lines around it. */
  aroundCursor?: boolean;
  /** Work the key out from this place. */
  point?: Mark;
  /** What to call the key among the recent ones. */
  title?: string;
  /** Sort these instead of the scope's text: the lines as they were before a sort that is being redone. */
  originals?: Block[];
}

/** A finished task. `next` would do the same again on the lines as they are now. */
export interface Run {
  report: Report;
  next?: Task;
  /** Kept only while a redo is on offer. */
  originals?: Block[];
}
