import * as vscode from 'vscode';
import type { Edit } from '../../engine/rewrite/buildEdit';

/** Several replacements of more text than this take the editor far longer than one that spans them all. */
const MOST_SEPARATE_LENGTH = 100_000;
/** From this many on, the editor merges replacements itself. */
const MOST_SEPARATE_EDITS = 1000;
/**
 * The extension host's copy of a document moves every line below an edit once for each line put in.
 * Replacing a line costs as much as moving it several times this often.
 */
const MOST_LINES_ABOVE_OTHERS = 2000;

/** The same change, with the extent that costs the editor least. */
export function cheapestEdits(document: vscode.TextDocument, edits: Edit[]): Edit[] {
  const sum = (size: (edit: Edit) => number): number => edits.reduce((all, edit) => all + size(edit), 0);
  const areSmall =
    edits.length < MOST_SEPARATE_EDITS &&
    sum(({ text }) => text.length) <= MOST_SEPARATE_LENGTH &&
    sum(({ firstLine, lastLine }) => lastLine - firstLine) <= MOST_LINES_ABOVE_OTHERS;
  if (areSmall) return edits;

  const endOf = (line: number): vscode.Position => document.lineAt(line).range.end;
  const [{ firstLine }, ownLast] = [edits[0], edits[edits.length - 1].lastLine];
  const lastLine = ownLast - firstLine > MOST_LINES_ABOVE_OTHERS ? document.lineCount - 1 : ownLast;
  const pieces = edits.flatMap((edit, index) => {
    const next = edits.at(index + 1);
    const end = next ? new vscode.Position(next.firstLine, 0) : endOf(lastLine);
    return [edit.text, document.getText(new vscode.Range(endOf(edit.lastLine), end))];
  });
  return [{ firstLine, lastLine, text: pieces.filter(Boolean).join('') }];
}
