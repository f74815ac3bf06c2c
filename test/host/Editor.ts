import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import type { Frame } from 'playwright-core';
import type * as vscodeApi from 'vscode';
import type { Result } from '../../src/engine/Result';
import { eventually } from './eventually';
import { openWorkbench, type WorkbenchOptions } from './openWorkbench';

/** A real VS Code, worked through its page as a user would, and set up and read through its API. */
export class Editor {
  private constructor(readonly workbench: Awaited<ReturnType<typeof openWorkbench>>) {}

  static async start(options: WorkbenchOptions = {}) {
    const workbench = await openWorkbench({ ...options, driver: join(__dirname, 'driver') });
    const editor = new Editor(workbench);
    // The socket's file is there a moment before the extension host answers on it.
    await eventually(() => editor.api(() => true), 120_000);
    return editor;
  }

  get page() {
    return this.workbench.page;
  }

  /** Runs a function in the extension host. It is sent as text, so it cannot use outer variables. */
  async api<Value, Argument = undefined>(
    task: (vscode: typeof vscodeApi, argument: Argument) => Value,
    argument?: Argument,
  ) {
    const socket = connect(this.workbench.driverSocket).end(
      JSON.stringify({ source: String(task), argument }),
    );
    const { value, error } = (await json(socket)) as { value: Awaited<Value>; error?: string };
    if (error) throw new Error(error);
    return value;
  }

  /** Opens a sample, or a new file with this text, in the first column. */
  async open(name: string, text?: string) {
    const path = join(this.workbench.folder, name);
    if (text !== undefined) writeFileSync(path, text);
    await this.api(
      async (vscode, file) =>
        void (await vscode.window.showTextDocument(vscode.Uri.file(file), { viewColumn: 1, preview: false })),
      path,
    );
  }

  select(...selections: [number, number, number, number][]) {
    return this.api(async (vscode, all) => {
      vscode.window.activeTextEditor!.selections = all.map((numbers) => new vscode.Selection(...numbers));
      // Setting them does not wait for the window, so a key pressed next could overtake them.
      await vscode.commands.executeCommand('noop');
    }, selections);
  }

  command(name: string, argument?: unknown) {
    const id = name.includes('.') ? name : `sortLinesByKey.${name}`;
    return this.api((vscode, call) => vscode.commands.executeCommand<Result>(call.id, call.argument), {
      id,
      argument,
    });
  }

  configure(name: string, value: unknown) {
    return this.api(
      (vscode, setting) => vscode.workspace.getConfiguration().update(setting.name, setting.value, true),
      { name, value },
    );
  }

  text() {
    return this.api((vscode) => vscode.window.visibleTextEditors[0].document.getText());
  }

  selectedText() {
    return this.api((vscode) => {
      const { document, selections } = vscode.window.visibleTextEditors[0];
      return selections.map((selection) => document.getText(selection));
    });
  }

  async palette(title: string) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.page
      .locator('.quick-input-list .label-name')
      .getByText(title, { exact: true })
      .first()
      .click();
  }

  /** The page inside the histogram panel. */
  panel(): Promise<Frame> {
    return eventually(async () => {
      for (const frame of this.page.frames()) if (await frame.$('#outcome h1')) return frame;
      throw new Error('The panel is not showing.');
    });
  }

  /** Closes every editor without saving, and every notification and picker. */
  reset() {
    return this.api(async (vscode) => {
      await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
      while (vscode.window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
        await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      }
      await vscode.commands.executeCommand('notifications.clearAll');
    });
  }

  close() {
    return this.workbench.close();
  }
}
