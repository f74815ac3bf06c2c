import * as vscode from 'vscode';
import { formatOf } from '../../engine/text/Format';
import type { Source } from '../../engine/text/scope';

export function sourceOf(document: vscode.TextDocument): Source {
  return {
    lineCount: document.lineCount,
    format: formatOf(document.uri.path, document.languageId),
    text: (first, last) =>
      first === last
        ? document.lineAt(first).text
        : document.getText(
            last - first + 1 === document.lineCount ? undefined : lineRange(document, first, last),
          ),
  };
}

/** Whole lines, without the last one's line break. */
export function lineRange(document: vscode.TextDocument, first: number, last: number): vscode.Range {
  return new vscode.Range(first, 0, last, document.lineAt(last).text.length);
}
