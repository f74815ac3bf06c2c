import { expect } from 'chai';
import { Editor } from '../host/Editor';
import { eventually } from '../host/eventually';
import type { WorkbenchOptions } from '../host/openWorkbench';

/** One editor for the tests of a file, cleared after each. That closes the panel, so it is told to open always. */
export function useEditor(options: WorkbenchOptions = {}) {
  const shared = {} as { editor: Editor };
  before(async function () {
    this.timeout(600_000);
    shared.editor = await Editor.start({
      ...options,
      settings: { 'window.menuStyle': 'custom', 'sortLinesByKey.showPanel': 'always', ...options.settings },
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

/** Opens the fold with the rarer controls, once they are filled. */
export async function unfold(editor: Editor) {
  const panel = await editor.panel();
  await panel.waitForSelector('#controls[aria-busy=false] #key:enabled');
  const isOpen = async () => expect(await panel.isVisible('#header')).to.equal(true);
  if (!(await panel.isVisible('#header'))) await clickInPanel(editor, '#more', isOpen);
  return panel;
}

export function focusPanel(editor: Editor) {
  return clickInPanel(editor, 'h1', async () =>
    expect(await (await editor.panel()).evaluate('document.hasFocus()')).to.equal(true),
  );
}

/** Presses Tab until an element of the panel has the focus. */
export async function tabTo(editor: Editor, selector: string) {
  const panel = await editor.panel();
  await panel.waitForSelector(selector);
  for (
    let tabs = 0;
    !(await panel.locator(selector).evaluate((wanted) => wanted.matches(':focus')));
    tabs++
  ) {
    expect(tabs, `Tab reaches ${selector}`).to.be.below(40);
    await editor.page.keyboard.press('Tab');
  }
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
