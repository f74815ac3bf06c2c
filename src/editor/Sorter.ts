import * as vscode from 'vscode';
import { refusalReport } from '../engine/report/Report';
import type { Refusal, Result } from '../engine/Result';
import type { Workers } from '../worker/Workers';
import { type Action, actionsFor } from './actionsFor';
import { inert } from './notices/inert';
import { showStatus } from './notices/showStatus';
import { Panel } from './panel/Panel';
import { performTask } from './performTask';
import type { RecentKeys } from './RecentKeys';
import { showPanelSetting } from './settings';
import type { Run, Task } from './Task';

/** Runs tasks and tells the user how they went. */
export class Sorter {
  readonly panel: Panel;
  private readonly running = new Map<vscode.TextDocument, AbortController>();

  constructor(
    private readonly workers: Workers,
    private readonly recents: RecentKeys,
    extensionUri: vscode.Uri,
  ) {
    this.panel = new Panel(extensionUri, (task) => this.run(task));
  }

  /** A later sort of the same document takes the place of one that is still at work. */
  async run(task: Task): Promise<Result> {
    const abort = new AbortController();
    if (!task.inspect) {
      this.running.get(task.document)?.abort();
      this.running.set(task.document, abort);
    }
    const run = await performTask(task, this.workers, abort);
    if (this.running.get(task.document) === abort) this.running.delete(task.document);
    if (run.next && run.report.result.outcome !== 'refused' && run.report.chart)
      this.recents.remember(run.next);
    return this.announce(run, task.document, task.inspect ? 'always' : task.options.showPanel);
  }

  refuse(refusal: Refusal, document?: vscode.TextDocument, showPanel?: unknown): Result {
    return this.announce(
      { report: refusalReport(refusal) },
      document,
      showPanel ?? showPanelSetting(document),
    );
  }

  dispose(): void {
    this.running.forEach((abort) => abort.abort());
    this.panel.dispose();
  }

  private announce(run: Run, document: vscode.TextDocument | undefined, showPanel: unknown): Result {
    const { result, remedies, failed } = run.report;
    const actions = actionsFor(run, (task) => this.run(task));
    if (document && result.outcome !== 'cancelled') {
      const isNotice = result.outcome !== 'sorted' || result.rangeTooLarge;
      const opens = showPanel === 'onNotice' ? isNotice : showPanel !== 'never';
      this.panel.show({ run, actions, document }, opens && !document.isClosed);
    }
    // Without the panel, the notes and the offer to redo the sort would go unseen.
    const notes = this.panel.isVisible ? [] : result.notes;
    const isFault = result.outcome === 'refused' || failed;
    // An earlier success must not stand beside a refusal.
    showStatus(isFault ? '' : [result.message, ...notes].join(' '));
    if (isFault) notify(vscode.window.showWarningMessage, result.message, actions);
    if (result.outcome === 'sorted' && remedies.length > 0 && notes.length > 0) {
      notify(vscode.window.showInformationMessage, `${result.message} ${notes.at(-1)}`, actions.slice(0, 1));
    }
    return result;
  }
}

function notify(show: typeof vscode.window.showWarningMessage, message: string, actions: Action[]): void {
  void show(inert(message), ...actions.map(({ title }) => title)).then((chosen) =>
    actions.find(({ title }) => title === chosen)?.run(),
  );
}
