import * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';
import { previewScope } from '../../engine/pointing/previewScope';
import type { Preview } from '../../engine/previewKey';
import { bareReport, refusalReport, type Report } from '../../engine/report/Report';
import { isRefusal, type Refusal } from '../../engine/Result';
import { excerptFor } from '../../engine/text/scope';
import { grouped } from '../../engine/wording';
import type { Workers } from '../../worker/Workers';
import { editorOf, isCurrent } from '../document/isCurrent';
import { sourceOf } from '../document/sourceOf';
import type { Panel } from '../panel/Panel';
import { reportOf } from '../performTask';
import type { Task } from '../Task';

const MOST_LINES = 20_000;
/** Keys are highlighted this far above and below the visible lines. */
const MARGIN = 300;
/** Long enough to skip the items that a held arrow key passes. */
const DEBOUNCE_MS = 60;

/** Shows what a key would match, in the editor and in the panel, while it is being chosen. */
export class KeyPreview {
  private readonly keyStyle = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
    outline: '1px solid',
    outlineColor: new vscode.ThemeColor('focusBorder'),
  });
  private readonly keylessStyle = vscode.window.createTextEditorDecorationType({
    opacity: '0.55',
    after: {
      contentText: 'no key',
      margin: '0 0 0 2em',
      fontStyle: 'italic',
      color: new vscode.ThemeColor('editorWarning.foreground'),
    },
  });
  private readonly restorePanel: () => void;
  private abort = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly task: Task,
    private readonly workers: Workers,
    private readonly panel: Panel,
    private readonly onReport: (report: Report) => void,
  ) {
    this.restorePanel = panel.bookmark();
  }

  /** Replaces the preview, and stops one that is still being worked out. */
  show(options: Options | Refusal | undefined): void {
    this.stop();
    if (options && !isRefusal(options))
      this.timer = setTimeout(() => void this.compute(options), DEBOUNCE_MS);
    else if (options) this.present({ report: refusalReport(options), highlights: [], keyless: [] });
    else this.decorate([], []);
  }

  /** Leaves no trace in the editor; with `restore`, none in the panel either. */
  dispose(restore: boolean): void {
    this.stop();
    this.keyStyle.dispose();
    this.keylessStyle.dispose();
    if (restore) this.restorePanel();
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.abort.abort();
    this.abort = new AbortController();
  }

  private async compute(options: Options): Promise<void> {
    const { task } = this;
    if (!isCurrent(task)) return;
    const visible = editorOf(task)?.visibleRanges ?? [];
    const [from, to] = [(visible[0]?.start.line ?? 0) - MARGIN, (visible.at(-1)?.end.line ?? 0) + MARGIN];
    const source = sourceOf(task.document);
    const scope = previewScope(source, task.scope, from, MOST_LINES);
    const isWhole = scope === task.scope;
    // Counts of header and footer lines mean the ends of the whole selection.
    const ends = {
      header: scope[0].first === task.scope[0].first ? options.header : 0,
      footer: isWhole ? options.footer : 0,
    };
    const { signal } = this.abort;
    const outcome = await this.workers.run(
      {
        kind: 'preview',
        document: excerptFor(source, scope),
        scope,
        options: { ...options, ...ends },
        from,
        to,
      },
      signal,
    );
    if (signal.aborted) return;
    const preview =
      'answer' in outcome ? outcome.answer : { report: reportOf(outcome), highlights: [], keyless: [] };
    const extent = `This preview covers lines ${grouped(scope[0].first + 1)} to ${grouped(scope[scope.length - 1].last + 1)}; the sort takes all.`;
    if (!isWhole) preview.report.result.notes.unshift(extent);
    this.present(preview);
  }

  private present({ report, highlights, keyless }: Preview): void {
    const { document, options } = this.task;
    if (!isCurrent(this.task)) return;
    this.decorate(
      highlights.map(([line, from, to]) => new vscode.Range(line, from, line, to)),
      keyless.map((line) => document.lineAt(line).range),
    );
    const shown = { ...bareReport(report.result), chart: report.chart };
    shown.result = {
      ...report.result,
      notes: report.result.notes.filter((note) => note !== report.rangeNotice),
    };
    this.panel.show(
      { run: { report: shown }, actions: [], document, isPreview: true },
      options.showPanel === 'always',
    );
    this.onReport(report);
  }

  private decorate(keys: vscode.Range[], keyless: vscode.Range[]): void {
    const editor = editorOf(this.task);
    editor?.setDecorations(this.keyStyle, keys);
    editor?.setDecorations(this.keylessStyle, keyless);
  }
}
