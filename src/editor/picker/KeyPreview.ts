import * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';
import type { Preview } from '../../engine/previewKey';
import { bareReport, refusalReport, type Report } from '../../engine/report/Report';
import { isRefusal, type Refusal } from '../../engine/Result';
import type { Workers } from '../../worker/Workers';
import type { Panel } from '../panel/Panel';
import { previewOf } from './previewOf';
import type { Subject } from './Subject';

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
    private readonly subject: Subject,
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
    if (!this.subject.isCurrent()) return;
    const { signal } = this.abort;
    const preview = await previewOf(this.subject, options, this.workers, signal);
    if (!signal.aborted) this.present(preview);
  }

  private present({ report, highlights, keyless }: Preview): void {
    const { about, options, source } = this.subject;
    if (!this.subject.isCurrent()) return;
    this.decorate(
      highlights.map(([line, from, to]) => new vscode.Range(line, from, line, to)),
      keyless.map((line) => new vscode.Range(line, 0, line, source.text(line, line).length)),
    );
    const shown = { ...bareReport(report.result), chart: report.chart };
    shown.result = {
      ...report.result,
      notes: report.result.notes.filter((note) => note !== report.rangeNotice),
    };
    this.panel.show(
      { run: { report: shown }, actions: [], about, isPreview: true },
      options.showPanel === 'always',
    );
    this.onReport(report);
  }

  private decorate(keys: vscode.Range[], keyless: vscode.Range[]): void {
    const editor = this.subject.editor();
    editor?.setDecorations(this.keyStyle, keys);
    editor?.setDecorations(this.keylessStyle, keyless);
  }
}
