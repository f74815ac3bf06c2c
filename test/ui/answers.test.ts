import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { eventually } from '../host/eventually';
import {
  chord,
  clickInPanel,
  expectInPanel,
  expectText,
  focusPanel,
  notification,
  tabTo,
  useEditor,
} from './useEditor';

const CODES = [503, 200, 500, 200, 502, 200, 500, 200];
const LOG = CODES.map((code, at) => `2031-05-02 10:00:0${at} GET ${code}`).join('\n');
const TABLE = 'part,qty\nnut,30\n<b>bolt</b>,4\nnut,30\ncap,30\n';

describe('the panel’s answers', () => {
  const shared = useEditor();
  let files = 0;
  const open = (text: string, ending = 'txt') => shared.editor.open(`${++files}.${ending}`, text);
  const press = (key: string) => shared.editor.page.keyboard.press(key);
  const inPanel = async (selector: string) => (await shared.editor.panel()).locator(selector);

  const ways: Record<string, (selector: string) => Promise<unknown>> = {
    mouse: async (selector) => (await inPanel(selector)).click(),
    keyboard: (selector) => tabTo(shared.editor, selector).then(() => press('Enter')),
  };
  for (const [way, use] of Object.entries(ways)) {
    it(`reverse a sort that was unnecessary, remove identical rows and open the first, by ${way}`, async () => {
      const { editor } = shared;
      const ascending = 'part,qty\n<b>bolt</b>,4\nnut,30\nnut,30\ncap,30\n';
      await open(ascending, 'csv');
      await editor.command('sort');
      await focusPanel(editor);
      await use('text=Sort in Reverse');
      await expectInPanel(editor, 'descending');
      await use('text=Remove 1 Identical Row');
      await expectText(editor, 'part,qty\nnut,30\ncap,30\n<b>bolt</b>,4\n');
      await expectInPanel(editor, 'Removed 1 row identical to an earlier one, leaving 3.');
      await (await inPanel('#first-count')).fill('2');
      await use('#open-first');
      await expectText(editor, 'part,qty\nnut,30\ncap,30\n');
      await expectInPanel(editor, 'not in front');
      await focusPanel(editor);
      await press('ControlOrMeta+z');
      await expectText(editor, ascending);
    });

    it(`count the key at the cursor, and select a key's lines, by ${way}`, async () => {
      const { editor } = shared;
      await open(LOG, 'log');
      await editor.select([0, 25, 0, 25]);
      await chord(editor, 'h');
      await expectInPanel(editor, 'Histogram of 8 entries');
      const rows = await (await inPanel('#counts tbody tr')).allInnerTexts();
      expect(rows.map((row) => row.trim().split(/\s+/, 2).join())).to.deep.equal([
        '200,4',
        '500,2',
        '502,1',
        '503,1',
      ]);
      expect(await (await inPanel('.bar')).count()).to.equal(4);
      expect(await (await inPanel('main')).innerText()).to.not.contain('Sum');
      await focusPanel(editor);
      if (way === 'keyboard') await tabTo(editor, '#count-0').then(() => press('ArrowDown'));
      await use('#count-1');
      await eventually(async () =>
        expect(await editor.selectedText()).to.deep.equal(
          LOG.split('\n').filter((line) => line.endsWith('500')),
        ),
      );
      expect(
        await (await editor.panel()).evaluate('document.hasFocus() && document.activeElement.id'),
      ).to.equal('count-1');
    });
  }

  it('put the largest first with one key, show it, and chart a long tail on the logarithmic axis', async () => {
    const { editor } = shared;
    const text = Array.from(
      { length: 200 },
      (_, at) => `id=${at} took=${Math.round(10 * 1.05 ** at)}ms`,
    ).join('\n');
    await open(text);
    await editor.select([20, 12, 20, 12]);
    await editor.api((vscode) => vscode.commands.executeCommand('revealLine', { lineNumber: 20, at: 'top' }));
    await chord(editor, 'Shift+a');
    await expectInPanel(editor, 'Key: duration (logarithmic)');
    await editor.page.locator('.view-line', { hasText: 'id=199' }).waitFor();
    await focusPanel(editor);
    await tabTo(editor, '#log-keys').then(() => press('Space'));
    await expectInPanel(editor, 'Key: duration\n');
    await press('ControlOrMeta+z');
    await expectText(editor, text);
  });

  it('keep markup as text in the table of words, and chart the usual key where the cursor is on none', async () => {
    const { editor } = shared;
    await open(TABLE, 'csv');
    await editor.select([1, 1, 1, 1]);
    await editor.command('showHistogram');
    await expectInPanel(editor, 'Remove 1 Identical Row and Sort');
    expect(await (await inPanel('#counts button')).allInnerTexts()).to.deep.equal([
      'nut',
      '<b>bolt</b>',
      'cap',
    ]);
    await open('2\n1\n\n\n');
    await editor.select([3, 0, 3, 0]);
    expect(await editor.command('showHistogram')).to.include({ outcome: 'shown', withKey: 2 });
  });

  it('open the first items as valid JSON, and selected rows under the header above them', async () => {
    const { editor } = shared;
    const openFirst = async (headline: string, wanted: string) => {
      await editor.command('sort');
      await expectInPanel(editor, headline);
      await focusPanel(editor);
      await (await inPanel('#first-count')).fill('1');
      await press('Enter');
      await expectText(editor, wanted);
    };
    await open('[\n  {"n": 2},\n  {"n": 1}\n]\n', 'json');
    await openFirst('2 items', '[\n  {"n": 1}\n]\n');
    await open('part,qty\nnut,1\ncap,30\nbolt,4\n', 'csv');
    await editor.select([2, 0, 3, 6]);
    await openFirst('2 rows', 'part,qty\nbolt,4\n');
  });

  it('name the folder, and take the sort commands, undo and redo while the panel has the focus', async () => {
    const { editor } = shared;
    mkdirSync(join(editor.workbench.folder, 'east'));
    await editor.open('east/a.txt', '2\n3\n1');
    await editor.command('showHistogram');
    await expectInPanel(editor, 'east/a.txt');
    await focusPanel(editor);
    await chord(editor, 'n');
    await expectText(editor, '1\n2\n3');
    for (const [key, text] of [
      ['z', '2\n3\n1'],
      ['Shift+z', '1\n2\n3'],
    ]) {
      await press(`ControlOrMeta+${key}`);
      await expectText(editor, text);
      await eventually(async () =>
        expect(await (await editor.panel()).evaluate('document.hasFocus()')).to.equal(true),
      );
    }
  });

  it('are left alone by the button of an outdated notification', async () => {
    const { editor } = shared;
    await open('01/02/2031\n02/01/2031');
    await editor.command('sort');
    await editor.page.keyboard.type('2031-01-01\n');
    await open('2\n1');
    await editor.command('sort');
    const buttons = (await notification(editor, 'Day First')).locator('.monaco-button');
    await eventually(async () => expect(await buttons.count()).to.equal(2));
    await buttons.first().click();
    await editor.page.locator('.statusbar', { hasText: 'changed since that message' }).waitFor();
    await expectInPanel(editor, 'Sorted 2 lines');
    await editor.command('notifications.hideList');
  });

  it('stay away once closed, but for a notice, until the status bar opens them; a reload leaves no column', async () => {
    const { editor } = shared;
    const columns = () => editor.api((vscode) => vscode.window.tabGroups.all.length);
    const expectColumns = (count: number) =>
      eventually(async () => expect(await columns()).to.equal(count), 60_000);
    const close = () =>
      editor
        .api((vscode) => vscode.window.tabGroups.close(vscode.window.tabGroups.all[1].tabs[0]))
        .then(() => expectColumns(1));
    await editor.configure('sortLinesByKey.showPanel', undefined);
    await open('2\n3\n1');
    await editor.command('showHistogram');
    await editor.panel();
    await close();
    await editor.command('sort');
    await editor.page.locator('.statusbar', { hasText: 'Sorted 3 lines' }).waitFor();
    expect(await columns()).to.equal(1);
    await editor.command('sort');
    await expectInPanel(editor, 'unnecessary');
    await close();
    await editor.command('sortDescending');
    await editor.page.locator('.statusbar').getByText('Sorted 3 lines').click();
    await (await editor.panel()).waitForSelector('#key:enabled');
    await eventually(async () =>
      expect(await (await editor.panel()).evaluate('innerWidth')).to.be.within(290, 350),
    );
    await clickInPanel(editor, '#largest button', async () =>
      expect(await editor.selectedText()).to.deep.equal(['3']),
    );

    await editor.command('workbench.action.files.saveAll');
    rmSync(editor.workbench.driverSocket);
    await editor.page.reload();
    await editor.page.locator('.view-line').first().waitFor({ timeout: 60_000 });
    await expectColumns(1);
    await open('2\n1');
    await editor.command('sort');
    await expectInPanel(editor, 'Sorted 2 lines');
  }).timeout(150_000);
});
