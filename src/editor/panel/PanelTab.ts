import * as vscode from 'vscode';
import type { FromPanel, ToPanel } from '../../webview/protocol';
import { tabsOf } from '../document/editorOf';
import { SECTION } from '../settings';
import { panelHtml } from './panelHtml';
import { freeColumn, narrowLastColumn } from './placement';

const VIEW_TYPE = `${SECTION}.histogram`;

/** The panel's tab: where it opens, and the messages to and from its page. */
export class PanelTab {
  /** Settles when the tab has its width. */
  placed: Promise<unknown> = Promise.resolve();
  private panel: vscode.WebviewPanel | undefined;
  // A result does not outlast the window, and without this its column would stay behind empty.
  private readonly serializer = vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
    deserializeWebviewPanel: (panel) => Promise.resolve(void panel.dispose()),
  });

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly receive: (message: FromPanel) => void,
    private readonly onClosedByUser: () => void,
  ) {}

  get isOpen(): boolean {
    return this.panel !== undefined;
  }

  get isVisible(): boolean {
    return this.panel?.visible ?? false;
  }

  get isActive(): boolean {
    return this.panel?.active ?? false;
  }

  /** Brings the tab into view beside a document. It covers no file, and leaves the focus where it is. */
  reveal(beside: vscode.Uri): void {
    const { panel } = this;
    const isCovered = tabsOf(beside).some(
      ({ group, isActive }) => isActive && group.viewColumn === panel?.viewColumn,
    );
    if (panel?.visible && !isCovered) return;
    // The window takes a moment to say where a new tab is.
    if (panel && panel.viewColumn === undefined) return;
    const { column, isNew } = freeColumn();
    if (panel) panel.reveal(column, true);
    else this.create(column);
    if (isNew) this.placed = narrowLastColumn(() => this.isOpen).catch(() => undefined);
  }

  focus(): void {
    this.panel?.reveal(undefined, false);
  }

  send(message: ToPanel): void {
    void this.panel?.webview.postMessage(message);
  }

  close(): void {
    const { panel } = this;
    this.panel = undefined;
    panel?.dispose();
  }

  dispose(): void {
    this.close();
    this.serializer.dispose();
  }

  private create(viewColumn: vscode.ViewColumn): void {
    const panel = vscode.window.createWebviewPanel(
      VIEW_TYPE,
      'Key Histogram',
      { viewColumn, preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        localResourceRoots: ['dist', 'media'].map((folder) => vscode.Uri.joinPath(this.extensionUri, folder)),
      },
    );
    const listener = panel.webview.onDidReceiveMessage(this.receive);
    panel.onDidDispose(() => {
      listener.dispose();
      if (this.panel !== panel) return;
      this.panel = undefined;
      this.onClosedByUser();
    });
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media/icon.png');
    panel.webview.html = panelHtml(panel.webview, this.extensionUri);
    this.panel = panel;
  }
}
