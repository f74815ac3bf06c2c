import { expect } from 'chai';
import { Editor } from '../host/Editor';
import { eventually } from '../host/eventually';
import type { WorkbenchOptions } from '../host/openWorkbench';

/** One editor for the tests of a file, cleared after each. */
export function useEditor(options: WorkbenchOptions = {}) {
  const shared = {} as { editor: Editor };
  before(async function () {
    this.timeout(600_000);
    shared.editor = await Editor.start({
      ...options,
      settings: { 'window.menuStyle': 'custom', ...options.settings },
    });
  });
  afterEach(() => shared.editor.reset());
  after(() => shared.editor?.close());
  return shared;
}

export function expectText(editor: Editor, text: string) {
  return eventually(async () => expect(await editor.text()).to.equal(text));
}

export function expectInPanel(editor: Editor, text: string) {
  return eventually(async () => expect(await (await editor.panel()).innerText('main')).to.contain(text));
}

/** A webview's frame takes a moment to be placed, so a click is repeated until it has had its effect. */
export function clickInPanel(editor: Editor, selector: string, check: () => Promise<unknown>) {
  return eventually(async () => {
    await (await editor.panel()).click(selector, { timeout: 2000 }).catch(() => undefined);
    await eventually(check, 3000);
  }, 30_000);
}

/** Under test VS Code shows no toasts, so notifications are read in their list. */
export async function notification(editor: Editor, text: string) {
  await editor.command('notifications.showList');
  return editor.page.locator('.notifications-center .monaco-list-row', { hasText: text });
}

export async function chord({ page }: Editor, key: string) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.press(key);
}
