import * as vscode from 'vscode';
import { refusalReport } from '../../engine/report/Report';
import type { Refusal } from '../../engine/Result';
import type { FromPanel } from '../../webview/protocol';
import { ChangeQueue } from '../controls/ChangeQueue';
import { showEditor } from '../document/editorOf';
import { FollowedLines } from '../document/FollowedLines';
import { onMayBeStale } from '../document/isCurrent';
import { ResultStatus } from '../notices/ResultStatus';
import { SECTION } from '../settings';
import type { Task } from '../Task';
import { answerRequest } from './answerRequest';
import { PanelTab } from './PanelTab';
import { isBehind, isStale, type Shown, viewOf } from './viewOf';

const LINES_LOST: Refusal = {
  refused: 'documentChanged',
  message: 'These lines were replaced or removed; select the lines that you mean, and refresh again.',
};

/** Stored while the user's last word on the panel was to close it. */
const CLOSED_KEY = 'panelClosed';

/** The one histogram panel. It opens beside the editor and never takes the focus. */
export class Panel {
  readonly status = new ResultStatus(() => this.open());
  private readonly tab: PanelTab;
  private readonly storage: vscode.Memento;
  private readonly listeners: vscode.Disposable;
  /** The last result. While the tab is closed it waits for a click in the status bar, until its document changes. */
  private shown: Shown | undefined;
  /** The lines of the last run in an editor. They outlast a preview, which may give way to that run again. */
  private lines: FollowedLines | undefined;
  private id = 0;
  private posted = { isStale: false, isBehind: false };
  /** The first picture of the run that the controls are adjusting. A change made on any since then counts. */
  private firstAdjustable = 0;
  private changesReceived = 0;
  private readonly changes = new ChangeQueue(
    (control, value) => this.shown?.controls?.change(control, value),
    () => {
      this.followDocument();
      this.postControls();
    },
  );

  constructor(
    { extensionUri, globalState }: Pick<vscode.ExtensionContext, 'extensionUri' | 'globalState'>,
    private readonly perform: (task: Task) => unknown,
  ) {
    this.storage = globalState;
    this.tab = new PanelTab(
      extensionUri,
      (message) => this.receive(message),
      () => {
        this.setWanted(false);
        this.followDocument();
      },
    );
    this.listeners = vscode.Disposable.from(
      onMayBeStale(() => this.followDocument()),
      vscode.workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration(`${SECTION}.showPanel`) && this.post(),
      ),
    );
  }

  get isOpen(): boolean {
    return this.tab.isOpen;
  }

  get isVisible(): boolean {
    return this.tab.isVisible;
  }

  /** Settles when a panel that has just opened has its width. */
  get placed(): Promise<unknown> {
    return this.tab.placed;
  }

  /** What a value of `showPanel` comes to now. */
  whenToOpen(showPanel: unknown): 'always' | 'onNotice' | 'never' {
    if (showPanel === 'always' || showPanel === 'onNotice' || showPanel === 'never') return showPanel;
    return this.storage.get(CLOSED_KEY) === true ? 'onNotice' : 'always';
  }

  /** Notes that the user has opened or closed the panel. */
  setWanted(isWanted: boolean): void {
    if (this.storage.get(CLOSED_KEY, false) === isWanted) void this.storage.update(CLOSED_KEY, !isWanted);
  }

  /** While the panel has the focus, the editor that its commands are meant for. */
  async editorInFocus(): Promise<vscode.TextEditor | undefined> {
    const task = this.lines?.task;
    return task && this.tab.isActive ? showEditor(task, false) : undefined;
  }

  /** A panel that is open always follows; `opens` also brings it up. */
  show(shown: Shown, opens: boolean): void {
    if (opens) this.tab.reveal(shown.about.uri);
    if (shown.isPreview && !this.isOpen) return;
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
    if (!this.shown || !this.isOpen) return;
    this.tab.send({
      kind: 'controls',
      controls: this.shown.controls?.state.view(),
      isEnabled: !isStale(this.shown),
      changesAnswered: this.changes.isBusy ? undefined : this.changesReceived,
    });
  }

  /** Returns a function that puts the panel back as it is now. */
  bookmark(): () => void {
    const { shown, isOpen } = this;
    return () => {
      if (!isOpen || !shown) this.tab.close();
      if (shown) this.show(shown, false);
      else this.shown = undefined;
    };
  }

  dispose(): void {
    for (const part of [this.listeners, this.status, this.tab]) part.dispose();
    this.follow(undefined);
  }

  private open(): void {
    const { shown, isOpen } = this;
    if (!shown) return;
    this.setWanted(true);
    this.tab.reveal(shown.about.uri);
    if (!isOpen) shown.onOpened?.();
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

  private post(): void {
    if (!this.shown || !this.isOpen) return;
    const view = viewOf(this.shown, this.id);
    this.posted = { isStale: view.state === 'stale', isBehind: view.isBehind };
    this.tab.send({ kind: 'show', view });
    this.postControls();
  }

  /** The edit that a control asks for does not put the panel out of date. */
  private followDocument(): void {
    const { shown, posted } = this;
    if (!shown || this.changes.isBusy) return;
    if (isStale(shown)) this.status.hide();
    if (isStale(shown) && !this.isOpen) {
      this.shown = undefined;
      this.follow(undefined);
    } else if (isStale(shown) !== posted.isStale || isBehind(shown) !== posted.isBehind) this.post();
  }

  /** Undo works only in the editor that has the focus, so that has it for a moment. */
  private async stepHistory(command: 'undo' | 'redo'): Promise<void> {
    const task = this.lines?.task;
    if (!task || task.document.isClosed) return;
    await showEditor(task, true);
    if (vscode.window.activeTextEditor?.document === task.document)
      await vscode.commands.executeCommand(command);
    this.tab.focus();
  }

  private receive(message: FromPanel): void {
    if (message.kind === 'ready') {
      this.changesReceived = 0;
      this.post();
    } else if (message.kind === 'change') {
      this.changesReceived++;
      if (message.id >= this.firstAdjustable) void this.changes.add(message.control, message.value);
      else this.postControls();
    } else if (message.kind === 'undo' || message.kind === 'redo') void this.stepHistory(message.kind);
    else if (this.shown && message.id === this.id)
      void answerRequest(message, this.shown, () => this.refresh());
  }
}
