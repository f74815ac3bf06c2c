import * as vscode from 'vscode';
import { refusalReport } from '../../engine/report/Report';
import type { Refusal } from '../../engine/Result';
import type { FromPanel, ToPanel } from '../../webview/protocol';
import { ChangeQueue } from '../controls/ChangeQueue';
import { showEditor, tabsOf } from '../document/editorOf';
import { FollowedLines } from '../document/FollowedLines';
import { onMayBeStale } from '../document/isCurrent';
import { type About, SECTION } from '../settings';
import type { Task } from '../Task';
import { answerRequest } from './answerRequest';
import { panelHtml } from './panelHtml';
import { isStale, type Shown, viewOf } from './viewOf';

const LINES_LOST: Refusal = {
  refused: 'documentChanged',
  message: 'These lines were replaced or removed; select the lines that you mean, and refresh again.',
};

/** The one histogram panel. It opens beside the editor and never takes the focus. */
export class Panel {
  private panel: vscode.WebviewPanel | undefined;
  private shown: Shown | undefined;
  /** The lines of the last run in an editor. They outlast a preview, which may give way to that run again. */
  private lines: FollowedLines | undefined;
  private id = 0;
  private wasStale = false;
  /** The first picture of the run that the controls are adjusting. A change made on any since then counts. */
  private firstAdjustable = 0;
  private changesReceived = 0;
  private readonly changes = new ChangeQueue(
    (control, value) => this.shown?.controls?.change(control, value),
    () => {
      this.postIfStale();
      this.postControls();
    },
  );

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly perform: (task: Task) => unknown,
  ) {}

  get isOpen(): boolean {
    return this.panel !== undefined;
  }

  get isVisible(): boolean {
    return this.panel?.visible ?? false;
  }

  /** A panel that is open always follows; `opens` also brings it up. */
  show(shown: Shown, opens: boolean): void {
    if (opens) this.reveal(shown.about);
    if (!this.panel) return;
    this.shown = shown;
    const { next } = shown.run;
    if (!shown.isPreview && next !== this.lines?.task) this.follow(next);
    this.id++;
    if (shown.controls?.state.changed === undefined) {
      this.firstAdjustable = this.id;
      this.changes.clear();
    }
    this.post();
  }

  /** Brings the controls up to date, and leaves the rest of the page alone. */
  postControls(): void {
    if (!this.shown) return;
    this.send({
      kind: 'controls',
      controls: this.shown.controls?.state.view(),
      isEnabled: !isStale(this.shown),
      changesAnswered: this.changes.isBusy ? undefined : this.changesReceived,
    });
  }

  /** Returns a function that puts the panel back as it is now. */
  bookmark(): () => void {
    const { shown } = this;
    return () => (shown ? this.show(shown, false) : this.dispose());
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private follow(task: Task | undefined): void {
    this.lines?.dispose();
    this.lines = task && new FollowedLines(task);
  }

  /** Charts the same lines by the same key, as they are now. */
  private async refresh(): Promise<unknown> {
    const { lines } = this;
    const editor = lines && (await showEditor(lines.task, false));
    if (!editor) return undefined;
    const task = lines.taskIn(editor);
    if (task) return this.perform({ ...task, inspect: true });
    const run = { report: refusalReport(LINES_LOST), next: lines.task };
    return this.show({ run, actions: [], about: editor.document }, false);
  }

  private reveal(about: About): void {
    if (!this.panel) return this.create();
    const { viewColumn, visible } = this.panel;
    const covers = tabsOf(about.uri).some(
      ({ group, isActive }) => isActive && group.viewColumn === viewColumn,
    );
    if (covers) this.panel.reveal(vscode.ViewColumn.Beside, true);
    else if (!visible) this.panel.reveal(viewColumn, true);
  }

  private create(): void {
    const panel = vscode.window.createWebviewPanel(
      `${SECTION}.histogram`,
      'Key Histogram',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        localResourceRoots: ['dist', 'media'].map((folder) => vscode.Uri.joinPath(this.extensionUri, folder)),
      },
    );
    const listeners = [
      panel.webview.onDidReceiveMessage((message: FromPanel) => this.receive(message)),
      onMayBeStale(() => this.postIfStale()),
      vscode.workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration(`${SECTION}.showPanel`) && this.post(),
      ),
    ];
    panel.onDidDispose(() => {
      listeners.forEach((listener) => void listener.dispose());
      this.panel = this.shown = undefined;
      this.follow(undefined);
    });
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media/icon.png');
    panel.webview.html = panelHtml(panel.webview, this.extensionUri);
    this.panel = panel;
  }

  private post(): void {
    if (!this.shown) return;
    const view = viewOf(this.shown, this.id);
    this.wasStale = view.state === 'stale';
    this.send({ kind: 'show', view });
    this.postControls();
  }

  /** The edit that a control asks for does not put the panel out of date. */
  private postIfStale(): void {
    if (this.shown && !this.changes.isBusy && isStale(this.shown) !== this.wasStale) this.post();
  }

  private send(message: ToPanel): void {
    void this.panel?.webview.postMessage(message);
  }

  private receive(message: FromPanel): void {
    if (message.kind === 'ready') {
      this.changesReceived = 0;
      this.post();
    } else if (message.kind === 'change') {
      this.changesReceived++;
      if (message.id >= this.firstAdjustable) void this.changes.add(message.control, message.value);
      else this.postControls();
    } else if (this.shown && message.id === this.id)
      void answerRequest(message, this.shown, () => this.refresh());
  }
}
