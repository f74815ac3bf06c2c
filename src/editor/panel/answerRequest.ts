import * as vscode from 'vscode';
import { frequencyTable } from '../../engine/report/chart/frequencyTable';
import { spansOf } from '../../engine/report/chart/spansOf';
import type { Request } from '../../webview/protocol';
import { showEditor } from '../document/editorOf';
import { openFirstRecords } from '../document/openFirstRecords';
import { revealLines } from '../document/revealLines';
import { showStatus } from '../notices/showStatus';
import { setShowPanel } from '../settings';
import type { Shown } from './viewOf';

/** Does what a control of the panel asks for. */
export async function answerRequest(
  request: Request,
  { run, actions, about, sortIn }: Shown,
  refresh: () => unknown,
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
    case 'openFirst':
      return openFirstRecords(run, request.count);
    case 'showDocument':
      return next && showEditor(next, false);
    case 'refresh':
      return refresh();
    case 'setOpensItself':
      return setShowPanel(about, request.value ? 'auto' : 'never');
  }
}
