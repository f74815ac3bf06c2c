import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { eventually } from '../host/eventually';
import { byLeadingInteger, logLines } from '../support/random';
import { clickInPanel, expectInPanel, expectText, notification, useEditor } from './useEditor';

describe('sorting files as a user does', () => {
  const shared = useEditor({ settings: { 'workbench.editorLargeFileConfirmation': 1024 } });
  const at = (name: string) => join(shared.editor.workbench.folder, name);
  const lines = logLines(1_900_000);
  const slow = { pattern: '^(?:(?:[\\d A-Z/a]+)+!|(\\d+))' };
  before(() => writeFileSync(at('large.log'), lines.join('\n')));

  async function fromExplorer(...names: string[]) {
    const { page } = shared.editor;
    await shared.editor.command('workbench.files.action.refreshFilesExplorer');
    const rows = names.map((name) => page.getByRole('treeitem', { name, exact: true }));
    for (const [index, row] of names.length > 1 ? rows.entries() : [])
      await row.click({ modifiers: index > 0 ? ['ControlOrMeta'] : [] });
    await rows[0].click({ button: 'right' });
    await page
      .locator('.monaco-menu .action-label')
      .getByText(names.length > 1 ? 'Merge Files by Key…' : 'Sort File by Key…')
      .click({ delay: 300 });
  }

  const choose = (label: string) =>
    shared.editor.page.locator('.quick-input-list').getByText(label).first().click();

  it('sorts one of over 50 MB from the Explorer, with the picker and the histogram', async () => {
    await fromExplorer('large.log');
    await expectInPanel(shared.editor, 'This preview is of the start of the file');
    await choose('first number');
    await expectInPanel(
      shared.editor,
      'Sorted 1,900,000 lines by number. The result is in "large.sorted.log".',
    );
    expect(await (await shared.editor.panel()).locator('.bar').count()).to.be.above(10);
    const result = readFileSync(at('large.sorted.log'), 'utf8');
    expect([result.length > 50 * 2 ** 20, result === byLeadingInteger(lines).join('\n')]).to.deep.equal([
      true,
      true,
    ]);
  });

  it('lets another key be picked, if the one in the settings is broken', async () => {
    writeFileSync(at('broken.txt'), 'b 20\na 3\n');
    await shared.editor.configure('sortLinesByKey.pattern', '(');
    try {
      await fromExplorer('broken.txt');
      await expectInPanel(shared.editor, 'unterminated group');
      await choose('first number');
      await expectInPanel(shared.editor, 'Sorted 2 lines');
    } finally {
      await shared.editor.configure('sortLinesByKey.pattern', undefined);
    }
    expect(readFileSync(at('broken.sorted.txt'), 'utf8')).to.equal('a 3\nb 20\n');
  });

  it('is offered where the editor keeps a document back, and can be cancelled', async () => {
    const { editor } = shared;
    const before = readdirSync(at(''));
    await editor.api(
      (vscode, path) => vscode.commands.executeCommand('vscode.open', vscode.Uri.file(path)),
      at('large.log'),
    );
    expect(await editor.command('sort', slow)).to.include({ reason: 'tooLarge' });
    await (await notification(editor, '50 MB')).getByRole('button', { name: 'Sort File by Key…' }).click();
    if (existsSync(at('large.sorted.log'))) await choose('Keep it');
    await (await notification(editor, 'Sorting large.log')).getByRole('button', { name: 'Cancel' }).click();
    await editor.page.locator('.statusbar', { hasText: 'cancelled' }).waitFor();
    await editor.command('notifications.hideList');
    expect(readdirSync(at(''))).to.deep.equal(before);
  });

  it('merges the selected files, asks before replacing, and opens the result', async () => {
    const { editor } = shared;
    writeFileSync(at('east.csv'), 'id,city\n3,Graz\n1,Linz\n');
    writeFileSync(at('west.csv'), 'id,city\n2,Lyon\n');
    writeFileSync(at('east.sorted.csv'), 'earlier');
    await fromExplorer('east.csv', 'west.csv');
    await choose('column "id"');
    await choose('Replace east.sorted.csv');
    await expectInPanel(editor, 'The 2 files are merged in "east.sorted.csv".');
    await expectText(editor, 'id,city\n1,Linz\n2,Lyon\n3,Graz\n');
  });

  it('merges logs from the palette by keyboard, starting on their time stamp', async () => {
    const { editor } = shared;
    const { keyboard } = editor.page;
    const entries = [1, 2, 3, 4].map((second) => `2031-05-02 10:00:0${second} id=${9 - second}\n`);
    writeFileSync(at('zone-a.log'), entries[0] + entries[2]);
    writeFileSync(at('zone-b.log'), entries[1] + entries[3]);
    await editor.palette('Merge Files by Key…');
    await editor.page.getByPlaceholder('Tick the files').waitFor();
    await keyboard.type('zone-');
    await eventually(async () =>
      expect(await editor.page.locator('.quick-input-list .monaco-list-row').count()).to.equal(2),
    );
    for (const key of ['ArrowDown', 'Space', 'ArrowDown', 'Space', 'Enter']) await keyboard.press(key);
    await editor.page.locator('.quick-input-list .focused', { hasText: 'time stamp' }).waitFor();
    await keyboard.press('Enter');
    await expectText(editor, entries.join(''));
  });

  const read = (name: string) => readFileSync(at(name), 'utf8');
  const sortAgain = async () =>
    (await shared.editor.panel()).getByRole('button', { name: 'Sort Descending' }).click();

  it('redoes a sort from the panel, but asks before replacing a result that was edited', async () => {
    const { editor } = shared;
    writeFileSync(at('few.txt'), '2\n3\n1\n');
    await editor.command('sortFile', { files: [at('few.txt')] });
    await clickInPanel(editor, 'text=Sort Descending', async () =>
      expect(read('few.sorted.txt')).to.equal('3\n2\n1\n'),
    );
    await expectInPanel(editor, 'descending');
    writeFileSync(at('few.sorted.txt'), 'edited');
    await sortAgain();
    await editor.page.getByText('few.sorted.txt has changed since the last sort').waitFor();
    await choose('Keep it, and write few.sorted-2.txt');
    await expectInPanel(editor, 'The result is in "few.sorted-2.txt"');
    expect([read('few.sorted.txt'), read('few.sorted-2.txt')]).to.deep.equal(['edited', '3\n2\n1\n']);
    await clickInPanel(editor, 'text=Open Result', () => expectText(editor, '3\n2\n1\n'));
  });

  it('does not redo a merge that replaced one of its inputs', async () => {
    const { editor } = shared;
    writeFileSync(at('one.txt'), '3\n1\n');
    writeFileSync(at('two.txt'), '2\n');
    await editor.command('sortFile', { files: [at('one.txt'), at('two.txt')], output: at('one.txt') });
    await clickInPanel(editor, 'text=Sort Descending', () =>
      expectInPanel(editor, '"one.txt" was replaced or changed'),
    );
    expect(read('one.txt')).to.equal('1\n2\n3\n');
  });

  it('leaves no temporary file when the window is reloaded during a sort', async () => {
    const { editor } = shared;
    const before = readdirSync(at(''));
    const argument = { ...slow, files: [at('large.log')], output: at('never.log') };
    await editor.api(
      (vscode, given) => void vscode.commands.executeCommand('sortLinesByKey.sortFile', given),
      argument,
    );
    await (await notification(editor, 'Sorting large.log')).waitFor();
    expect(readdirSync(at('')).join()).to.contain('.never.log.');
    const host = await editor.api(() => process.pid);
    rmSync(editor.workbench.driverSocket);
    await editor.page.reload();
    await eventually(() => expect(() => process.kill(host, 0)).to.throw('ESRCH'));
    expect(readdirSync(at(''))).to.deep.equal(before);
    await eventually(() => editor.api(() => true), 60_000);
  });
});
