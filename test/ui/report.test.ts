import { expect } from 'chai';
import { eventually } from '../host/eventually';
import { clickInPanel, expectInPanel, expectText, notification, useEditor } from './useEditor';

const VERSIONS = '3.10\n3.9\n3.2';

describe('the report', () => {
  const shared = useEditor();
  const tabs = () =>
    shared.editor.api((vscode) => vscode.window.tabGroups.all.flatMap((group) => group.tabs).length);
  const mainButtons = async () => (await shared.editor.panel()).locator('.primary').allInnerTexts();

  it('names the key in words, and copies it as a keybinding', async () => {
    const { editor } = shared;
    await editor.open('requests.log');
    await editor.select([0, 47, 0, 47]);
    await editor.command('sortAtCursor', { order: 'descending' });
    await expectInPanel(editor, 'Sorted 239 entries by the value after "took=" (duration), descending.');
    expect(await (await editor.panel()).innerText('#outcome')).to.not.match(/[{}]/);
    expect(await mainButtons()).to.deep.equal([]);
    const sorted = await editor.text();
    const copied = () => editor.api((vscode) => vscode.env.clipboard.readText());
    await clickInPanel(editor, 'text=Copy as Keybinding', async () =>
      expect(await copied()).to.contain('took'),
    );
    const { command, args } = JSON.parse(await copied());
    await editor.open('requests.log');
    await editor.command('workbench.action.files.revert');
    expect(await editor.command(command, args)).to.include({ outcome: 'sorted' });
    await expectText(editor, sorted);
  });

  it('has a warning on top, whose button sorts again from the first order', async () => {
    const { editor } = shared;
    await editor.open('warned.txt', '3.10 a\n3.9\n3.1 b\n3.10 c\n3.2');
    await editor.command('sort');
    await expectInPanel(editor, 'The order may be wrong');
    expect(await (await editor.panel()).locator('.warning + h1').count()).to.equal(1);
    expect(await mainButtons()).to.deep.equal(['Read as Versions']);
    await clickInPanel(editor, '.warning button', async () =>
      expect(await editor.text()).to.equal('3.1 b\n3.2\n3.9\n3.10 a\n3.10 c'),
    );
    await eventually(async () =>
      expect(await (await editor.panel()).locator('.warning').count()).to.equal(0),
    );
  });

  it('gives a warning as a notification while the panel is closed', async () => {
    const { editor } = shared;
    await editor.open('quiet.txt', VERSIONS);
    await editor.command('sort', { showPanel: 'never' });
    await (await notification(editor, '"3.10"')).getByRole('button', { name: 'Read as Versions' }).click();
    await expectText(editor, '3.2\n3.9\n3.10');
    await editor.command('notifications.hideList');
  });

  it('offers to sort words as text, and has a bar for each', async () => {
    const { editor } = shared;
    await editor.open('words.txt', 'oak\n=elm\noak\nash');
    await editor.command('sort');
    await expectInPanel(editor, 'holds a number');
    expect(await mainButtons()).to.deep.equal(['Sort by Name']);
    await clickInPanel(editor, '.primary', async () =>
      expect(await editor.text()).to.equal('=elm\nash\noak\noak'),
    );
    await clickInPanel(editor, '#bar-2', async () =>
      expect(await editor.selectedText()).to.deep.equal(['oak\noak']),
    );
    expect(await (await editor.panel()).innerText('main')).to.not.contain('percentile');
    await clickInPanel(editor, '#copy', async () =>
      expect(await editor.api((vscode) => vscode.env.clipboard.readText())).to.contain("'=elm\t1\t25.00"),
    );
  });

  it('selects whole items from a bar', async () => {
    const { editor } = shared;
    await editor.open('items.json', '[\n{\n"n": 2\n},\n{\n"n": 1\n}\n]');
    await editor.command('sort');
    await expectInPanel(editor, 'Sorted 2 items by n (number).');
    await clickInPanel(editor, '#bar-0', async () =>
      expect(await editor.selectedText()).to.deep.equal(['{\n"n": 1\n},']),
    );
  });

  it('leaves a read-only document alone, also from a button while its tab is hidden', async () => {
    const { editor } = shared;
    await editor.open('locked.txt', '2\n1');
    await editor.command('workbench.action.files.setActiveEditorReadonlyInSession');
    await editor.command('showHistogram');
    await expectInPanel(editor, 'Histogram of 2 lines');
    await editor.open('cover.txt', 'other');
    await clickInPanel(editor, '#ascending', () => expectInPanel(editor, 'read-only'));
    await editor.open('locked.txt');
    await expectText(editor, '2\n1');
  });

  const places = {
    'a diff': async () => {
      await shared.editor.open('left.txt', '1');
      await shared.editor.open('right.txt', VERSIONS);
      await shared.editor.reset();
      await shared.editor.api((vscode) => {
        const file = (name: string) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
        return vscode.commands.executeCommand('vscode.diff', file('left.txt'), file('right.txt'));
      });
    },
    'a notebook cell': async () => {
      await shared.editor.api(async (vscode, text) => {
        const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, text, 'plaintext');
        const notebook = await vscode.workspace.openNotebookDocument(
          'jupyter-notebook',
          new vscode.NotebookData([cell]),
        );
        await vscode.window.showNotebookDocument(notebook);
      }, VERSIONS);
      await shared.editor.page.locator('.notebook-editor .view-line', { hasText: '3.9' }).click();
    },
  };
  for (const [name, open] of Object.entries(places)) {
    it(`sorts, redoes and selects in ${name}, and opens no second tab`, async () => {
      const { editor } = shared;
      const state = () =>
        editor.api((vscode) =>
          vscode.window.visibleTextEditors
            .filter(({ document }) => document.lineCount === 3)
            .map(({ document, selection }) => `${document.getText()}|${document.getText(selection)}`),
        );
      await open();
      await eventually(async () =>
        expect(await editor.api((vscode) => vscode.window.activeTextEditor?.document.getText())).to.equal(
          VERSIONS,
        ),
      );
      expect(await editor.command('sort')).to.include({ outcome: 'sorted' });
      await clickInPanel(editor, '.warning button', async () =>
        expect(await state()).to.deep.equal(['3.2\n3.9\n3.10|']),
      );
      await expectInPanel(editor, 'by version');
      await clickInPanel(editor, '#bar-1', async () =>
        expect(await state()).to.deep.equal(['3.2\n3.9\n3.10|3.9']),
      );
      expect(await tabs()).to.equal(2);
    });
  }
});
