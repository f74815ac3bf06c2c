import * as vscode from 'vscode';
import { frequencyTable } from '../../engine/report/chart/frequencyTable';
import { spansOf } from '../../engine/report/chart/spansOf';
import { pointOf, scopeOf } from '../../engine/text/scope';
import type { Request } from '../../webview/protocol';
import { revealLines } from '../document/revealLines';
import { sourceOf } from '../document/sourceOf';
import { showStatus } from '../notices/showStatus';
import { setShowPanel } from '../settings';
import type { Task } from '../Task';
import type { Shown } from './viewOf';

/** Does what a control of the panel asks for. */
export async function answerRequest(
  request: Request,
  { run, actions, document }: Shown,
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
      return next && perform({ ...next, inspect: false, options: { ...next.options, order: request.order } });
    case 'copy':
      if (!chart) return undefined;
      await vscode.env.clipboard.writeText(
        frequencyTable((request.logarithmic ? chart.logarithmic : undefined) ?? chart.linear),
      );
      return showStatus('Copied the frequency table.');
    case 'act':
      return actions[request.index]?.run();
    case 'refresh':
      return next && perform(await refreshed(next));
    case 'setOpensItself':
      return setShowPanel(document, request.value ? 'always' : 'never');
  }
}

/** The same key on the lines that the editor's selection means now. */
async function refreshed(task: Task): Promise<Task> {
  const editor = await vscode.window.showTextDocument(task.document.uri, {
    viewColumn: task.viewColumn,
    preserveFocus: true,
  });
  const { document, selections, selection } = editor;
  const source = sourceOf(document);
  const selected = scopeOf(source, selections);
  const isOneLine = selection.isSingleLine && selections.length === 1;
  const scope = selected.length > 0 ? selected : [{ first: 0, last: source.lineCount - 1 }];
  return {
    ...task,
    document,
    version: document.version,
    scope,
    selections: isOneLine ? [] : selections,
    cursor: pointOf(source, selection),
    aroundCursor: isOneLine && task.scope[0]?.isPointed,
    inspect: true,
  };
}
