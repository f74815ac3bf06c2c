import type * as vscode from 'vscode';
import type { Options } from '../engine/options/Options';
import { refusalReport } from '../engine/report/Report';
import type { Refusal, Result } from '../engine/Result';
import type { Workers } from '../worker/Workers';
import { actionsFor } from './actionsFor';
import { announce } from './notices/announce';
import { Panel } from './panel/Panel';
import { performTask } from './performTask';
import type { RecentKeys } from './RecentKeys';
import { type About, showPanelSetting } from './settings';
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
      this.recents.remember(run.next.options, run.next.title);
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

  private announce(run: Run, about: About | undefined, showPanel: unknown): Result {
    const { next } = run;
    const actions = actionsFor(run, (task) => this.run(task));
    const sortIn =
      next &&
      ((order: Options['order']): unknown =>
        this.run({ ...next, inspect: false, options: { ...next.options, order } }));
    return announce(this.panel, { run, actions, sortIn }, about, showPanel);
  }
}
