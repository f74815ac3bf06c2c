import * as vscode from 'vscode';
import type { Places } from '../../engine/report/chart/Chart';
import { extentOf } from '../../engine/report/chart/recordSpans';

/** Scrolls to the top of a list that is longer than the window, and says whether it is. The cursor stays. */
export function revealFirstRecord(editor: vscode.TextEditor, places: Places): boolean {
  const { first, last } = extentOf(places);
  const { visibleRanges } = editor;
  const room = visibleRanges.reduce((sum, { start, end }) => sum + end.line - start.line + 1, 0);
  if (last - first < room) return false;
  if (!visibleRanges.some(({ start, end }) => start.line <= first && first < end.line))
    editor.revealRange(new vscode.Range(first, 0, first, 0), vscode.TextEditorRevealType.AtTop);
  return true;
}
