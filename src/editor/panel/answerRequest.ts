import * as vscode from 'vscode';
import { frequencyTable } from '../../engine/report/chart/frequencyTable';
import { spansOf } from '../../engine/report/chart/spansOf';
import { isWithinLine, pointOf, scopeOf } from '../../engine/text/scope';
import type { Request } from '../../webview/protocol';
import { showEditor } from '../document/editorOf';
import { revealLines } from '../document/revealLines';
import { sourceOf } from '../document/sourceOf';
import { showStatus } from '../notices/showStatus';
import { setShowPanel } from '../settings';
import type { Task } from '../Task';
import type { Shown } from './viewOf';

/** Does what a control of the panel asks for. */
export async function answerRequest(
  request: Request,
  { run, actions, about, sortIn }: Shown,
  perform: (task: Task) => unknown,
): Promise<unknown> {
  const {
    report: { chart, places },
    next,
  } = run;
  switch (request.kind) {
    case 'select':
      return next && places && revealLines(next, spansOf(places, request), false);
    case 'sort':
      return sortIn?.(request.order);
    case 'copy':
      if (!chart) return undefined;
      await vscode.env.clipboard.writeText(
        frequencyTable((request.logarithmic ? chart.logarithmic : undefined) ?? chart.linear),
      );
      return showStatus('Copied the frequency table.');
    case 'act':
      return actions[request.index]?.run();
    case 'refresh':
      return next && refresh(next, perform);
    case 'setOpensItself':
      return setShowPanel(about, request.value ? 'always' : 'never');
  }
}

/** The same key on the lines that the editor's selection means now. */
async function refresh(task: Task, perform: (task: Task) => unknown): Promise<unknown> {
  const editor = await showEditor(task, false);
  if (!editor) return undefined;
  const { document, selections, selection } = editor;
  const source = sourceOf(document);
  const selected = scopeOf(source, selections);
  const staysInLine = isWithinLine(selected) && isWithinLine(task.scope);
  const isOneLine = selection.isSingleLine && selections.length === 1 && !staysInLine;
  const scope =
    staysInLine || (selected.length > 0 && !isWithinLine(selected))
      ? selected
      : [{ first: 0, last: source.lineCount - 1 }];
  return perform({
    ...task,
    editor,
    document,
    version: document.version,
    scope,
    selections: isOneLine ? [] : selections,
    cursor: pointOf(source, selection),
    aroundCursor: isOneLine && task.scope[0]?.isPointed,
    inspect: true,
    original: undefined,
  });
}
