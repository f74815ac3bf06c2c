import * as vscode from 'vscode';
import { extentOf, firstSpans } from '../../engine/report/chart/recordSpans';
import type { Run } from '../Task';
import { editorOf } from './editorOf';
import { isCurrent } from './isCurrent';
import { sourceOf } from './sourceOf';

/** Opens a copy of the first records of a sort, under their header, in a new tab beside their document's. */
export async function openFirstRecords({ report, next }: Run, count: number): Promise<void> {
  const { places, headerAbove, result } = report;
  if (!places || !next || !isCurrent(next)) return;
  const { document, scope } = next;
  const source = sourceOf(document);
  const between = (above: number, below: number): string[] =>
    below - above > 1 ? [source.text(above + 1, below - 1)] : [];
  // Between several cursors or selections stand lines that were never meant.
  const isOnePiece = scope.length === 1 && !scope[0].marks;
  const spans = firstSpans(places, count);
  const parts = spans.flatMap(({ first, last }, at) => {
    const above = at === 0 ? scope[0].first - 1 : spans[at - 1].last;
    return [
      ...(isOnePiece || (at === 0 && !scope[0].marks) ? between(above, first) : []),
      source.text(first, last),
    ];
  });
  if (headerAbove !== undefined) parts.unshift(source.text(headerAbove, headerAbove));
  if (result.record === 'item' && isOnePiece) {
    // The list's closing bracket comes along, and the new last item ends as the old one did.
    const end = extentOf(places).last;
    if (!/,\s*$/.test(source.text(end, end))) parts.push(parts.splice(-1)[0].replace(/,\s*$/, ''));
    parts.push(...between(end, scope[0].last + 1));
  }
  const content = `${parts.join('\n').replace(/\r\n/g, '\n').replace(/\n$/, '')}\n`;
  const copy = await vscode.workspace.openTextDocument({ language: document.languageId, content });
  await vscode.window.showTextDocument(
    copy,
    (editorOf(next) ?? next.editor).viewColumn ?? vscode.ViewColumn.One,
  );
}
