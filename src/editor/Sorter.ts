import type * as vscode from 'vscode';
import type { Options } from '../engine/options/Options';
import { cannotSort } from '../engine/report/asRedo';
import { refusalReport } from '../engine/report/Report';
import type { Refusal, Result } from '../engine/Result';
import type { ControlName } from '../webview/protocol';
import type { Workers } from '../worker/Workers';
import { actionsFor, settingsActions } from './actionsFor';
import { type Adjustment, SortControls } from './controls/SortControls';
import { isCurrent } from './document/isCurrent';
import { UndoStep } from './document/UndoStep';
import type { Explainer } from './Explainer';
import { SortMarks } from './marks/SortMarks';
import { announce } from './notices/announce';
import { Panel } from './panel/Panel';
import type { Shown } from './panel/viewOf';
import { performTask } from './performTask';
import type { RecentKeys } from './RecentKeys';
import { showKeysSetting, showPanelSetting } from './settings';
import type { Run, Task } from './Task';

/** Runs tasks and tells the user how they went. */
export class Sorter {
  readonly panel: Panel;
  readonly marks = new SortMarks();
  /** The last sort that was not refused, for Keep This Sorted. */
  lastSort: Task | undefined;
  private readonly undoStep = new UndoStep();
  private readonly running = new Map<vscode.TextDocument, AbortController>();

  constructor(
    private readonly workers: Workers,
    private readonly explainer: Explainer,
    private readonly recents: RecentKeys,
    context: vscode.ExtensionContext,
  ) {
    this.panel = new Panel(context, (task) => this.run(task));
  }

  /** A later sort of the same document takes the place of one that is still at work. */
  async run({ fallback, ...task }: Task, adjustment?: Adjustment): Promise<Result> {
    const abort = new AbortController();
    if (!task.inspect) {
      this.running.get(task.document)?.abort();
      this.running.set(task.document, abort);
    }
    const run = await performTask(task, this.workers, this.undoStep, abort);
    if (this.running.get(task.document) === abort) this.running.delete(task.document);
    const { report, next } = run;
    if (fallback && cannotSort(report)) return this.run(fallback);
    if (task.inspect) this.panel.setWanted(true);
    const showPanel = task.inspect ? 'always' : task.options.showPanel;
    if (!next || report.result.outcome === 'cancelled')
      return announce(this.panel, { run, actions: [] }, task.document, showPanel);

    if (report.result.outcome !== 'refused' && report.chart)
      this.recents.remember(next.options, next.title, adjustment?.control !== undefined);
    if (report.result.outcome !== 'refused' && !next.inspect)
      this.lastSort = { ...next, original: undefined };
    const controls = new SortControls(next, report, adjustment);
    const result = announce(this.panel, this.shownFor(run, next, controls), task.document, showPanel);
    controls.ready = this.explain(run, next, controls);
    await this.panel.placed;
    return result;
  }

  refuse(refusal: Refusal, document?: vscode.TextDocument, showPanel?: unknown): Result {
    const report = refusalReport(refusal);
    const shown = { run: { report }, actions: settingsActions(report.result) };
    return announce(this.panel, shown, document, showPanel ?? showPanelSetting(document));
  }

  dispose(): void {
    this.running.forEach((abort) => abort.abort());
    this.marks.clear();
    this.undoStep.close();
    this.panel.dispose();
  }

  private shownFor(run: Run, next: Task, controls: SortControls): Omit<Shown, 'about'> {
    const change = async (control: ControlName, value: string): Promise<unknown> => {
      await controls.ready;
      const task = isCurrent(next) && controls.taskFor(control, value);
      return task && this.run(task, { earlier: controls, control, value });
    };
    const sortIn = (order: Options['order']): unknown =>
      this.run({ ...next, inspect: false, options: { ...next.options, order } }, { earlier: controls });
    return {
      run,
      actions: actionsFor(run.report, next, controls, (task) => this.run(task, { earlier: controls })),
      controls: { state: controls, change },
      sortIn: next.inspect ? sortIn : undefined,
      onOpened: () => void (controls.ready = this.explain(run, next, controls)),
    };
  }

  /** Draws the marks and fills the controls. The command has answered by then. */
  private async explain({ report, request }: Run, next: Task, controls: SortControls): Promise<void> {
    // A redo that could not be sorted leaves the last sort's text, and so its marks.
    const drawMarks = next.original && cannotSort(report) ? undefined : this.marks.replace(next);
    const wantsMarks =
      drawMarks !== undefined && report.chart !== undefined && showKeysSetting(next.document);
    const wantsChoices = this.panel.isOpen;
    if (!request || (!wantsMarks && !wantsChoices)) return;
    const { reason } = report.result;
    const explanation = await this.explainer.explain({
      ...request,
      moves: report.moves,
      title: next.options.thenBy.length === 0 ? next.title : undefined,
      skipsKeys: reason === 'patternTimeout' || reason === 'tooLarge',
      wantsMarks,
      wantsChoices,
    });
    if (explanation?.marks) drawMarks?.(explanation.marks);
    if (!explanation?.alternatives) return;
    controls.fill(explanation.alternatives);
    this.panel.postControls();
  }
}
