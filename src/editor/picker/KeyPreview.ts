import type { MarksInView } from '../../engine/LineMarks';
import type { Options } from '../../engine/options/Options';
import type { Preview } from '../../engine/previewKey';
import { bareReport, refusalReport, type Report } from '../../engine/report/Report';
import { bareResult, isRefusal, type Refusal } from '../../engine/Result';
import type { Workers } from '../../worker/Workers';
import { MarkStyles } from '../marks/MarkStyles';
import type { Panel } from '../panel/Panel';
import { previewOf } from './previewOf';
import type { Subject } from './Subject';

/** Long enough to skip the items that a held arrow key passes. */
const DEBOUNCE_MS = 60;

const NO_PREVIEW = bareReport(bareResult('cancelled', 'Pick a key or type a regex to see its preview.'));

/** Shows what a key would match, in the editor and in the panel, while it is being chosen. */
export class KeyPreview {
  private readonly styles = new MarkStyles();
  private readonly restorePanel: () => void;
  private hasShown = false;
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
    else if (this.hasShown) this.present({ report: NO_PREVIEW, highlights: [], keyless: [] });
  }

  /** Leaves no trace in the editor; with `restore`, none in the panel either. */
  dispose(restore: boolean): void {
    this.stop();
    this.styles.dispose();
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

  private present({ report, ...marks }: Preview): void {
    const { about, options } = this.subject;
    if (!this.subject.isCurrent()) return;
    this.hasShown = true;
    this.decorate(marks);
    const shown = { ...bareReport(report.result), chart: report.chart };
    shown.result = {
      ...report.result,
      notes: report.result.notes.filter((note) => note !== report.rangeNotice),
    };
    this.panel.show(
      { run: { report: shown }, actions: [], about, isPreview: true },
      this.panel.whenToOpen(options.showPanel) === 'always',
    );
    this.onReport(report);
  }

  private decorate(marks: MarksInView): void {
    const editor = this.subject.editor();
    if (editor) this.styles.draw(editor, marks);
  }
}
