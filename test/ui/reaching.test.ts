import { expect } from 'chai';
import { eventually } from '../host/eventually';
import { chord, clickInPanel, expectInPanel, expectText, notification, useEditor } from './useEditor';

describe('as a user reaches it', () => {
  const shared = useEditor();

  it('loads no engine until a command is used', async () => {
    const { editor } = shared;
    const workers = () =>
      editor.api(() => (process.report.getReport() as { workers: unknown[] }).workers.length);
    await editor.open('stock.csv');
    await editor.api(async (vscode) => {
      await vscode.extensions.getExtension('sort-lines-by-key.sort-lines-by-key')!.activate();
    });
    expect(await workers()).to.equal(0);
    await editor.api(async (vscode) => {
      await vscode.commands.executeCommand('sortLinesByKey.showHistogram');
    });
    expect(await workers()).to.be.above(0);
  });

  it('completes options and preset names in keybindings.json and settings.json, before any command has run', async () => {
    const { editor } = shared;
    const suggests = async (command: string, text: string, wanted: string) => {
      await editor.command(command);
      await editor.api(async (vscode, content) => {
        const active = vscode.window.activeTextEditor!;
        await active.edit((builder) =>
          builder.replace(new vscode.Range(0, 0, 9999, 0), content.replace('^', '')),
        );
        active.selection = new vscode.Selection(0, content.indexOf('^'), 0, content.indexOf('^'));
      }, text);
      await eventually(async () => {
        await editor.command('editor.action.triggerSuggest');
        await editor.page
          .locator('.suggest-widget.visible .label-name', { hasText: wanted })
          .waitFor({ timeout: 2000 });
      }, 40_000);
      await editor.page.keyboard.press('Escape');
    };
    await editor.configure('sortLinesByKey.presets', { slowest: { order: 'descending' } });
    const binding = (args: string) => `[{"key":"f9","command":"sortLinesByKey.sort","args":{${args}}}]`;
    await suggests('workbench.action.openGlobalKeybindingsFile', binding('"missi^"'), 'missingKey');
    await suggests('workbench.action.openGlobalKeybindingsFile', binding('"preset":"^"'), 'slowest');
    await suggests(
      'workbench.action.openSettingsJson',
      '{"sortLinesByKey.presets":{"a":{"missi^"}}}',
      'missingKey',
    );
  }).timeout(150_000);

  it('by the keybindings, with the focus staying in the editor', async () => {
    const { editor } = shared;
    await editor.open('keys.txt', '-2\n1,200\n-10\n950.5');
    await chord(editor, 'n');
    await expectText(editor, '-10\n-2\n950.5\n1,200');
    await expectInPanel(editor, 'Sorted 4 lines by number.');
    await editor.page.locator('.statusbar', { hasText: 'Sorted 4 lines by number.' }).waitFor();
    await chord(editor, 'Shift+n');
    await expectText(editor, '1,200\n950.5\n-2\n-10');
    await chord(editor, 'h');
    await expectInPanel(editor, 'Histogram of 4 lines');
    await editor.page.keyboard.press('ControlOrMeta+z');
    await expectText(editor, '-10\n-2\n950.5\n1,200');
  });

  it('by the chord for the value at the cursor, which stays on its value', async () => {
    const { editor } = shared;
    await editor.open('pointed.txt', 'a 1 ms=90\nb 2 ms=7');
    await editor.select([0, 7, 0, 9]);
    await chord(editor, 'a');
    await expectText(editor, 'b 2 ms=7\na 1 ms=90');
    await eventually(async () => expect(await editor.selectedText()).to.deep.equal(['90']));
  });

  it('on the samples, with no options', async () => {
    const headlines = {
      'packages.json': 'Sorted 3 items by downloads (number).',
      'Status.ts': 'Sorted 5 items by number.',
      'server.log': 'Sorted 4 entries by date.',
      'usage.txt': 'Sorted 4 rows by FILES (number).',
    };
    for (const [name, message] of Object.entries(headlines)) {
      await shared.editor.open(name);
      expect(await shared.editor.command('sort')).to.include({ message });
    }
  });

  it('on the samples of records and lists, as they say', async () => {
    const { editor } = shared;
    const expectPart = (part: string) => eventually(async () => expect(await editor.text()).to.contain(part));
    await editor.open('papers.bib');
    await editor.select([2, 11, 2, 11]);
    await chord(editor, 'a');
    await expectPart('year = {1998}\n}\n\n@article{queues,');
    await editor.open('lists.md');
    await editor.select([4, 10, 4, 10]);
    await editor.command('sortAtCursor');
    await expectPart('ports = [22, 80, 443, 8443]');
    await expectInPanel(editor, 'Sorted 4 items');
    await editor.select([10, 8, 10, 8]);
    await editor.command('sortAtCursor');
    await clickInPanel(editor, 'text=Keep the Numbers in Place', () =>
      expectPart('1. Oats 250 g\n2. Corn 400 g\n3. Rye'),
    );
    await editor.open('lists.md');
    await editor.select([18, 0, 23, 7]);
    await editor.command('sort');
    await clickInPanel(editor, 'text=Sort Each Group', () =>
      expectPart('4 elms\n12 firs\n30 oaks\n\n2 limes\n9 figs'),
    );
  });

  it('by the palette', async () => {
    const { editor } = shared;
    await editor.open('palette.txt', 'b 5\na 5');
    await editor.palette('Sort Lines by Key');
    await expectInPanel(editor, 'Sorting was unnecessary: all 2 keys equal 5.');
  });

  it('by the context menu and its submenu', async () => {
    const { editor } = shared;
    const choose = async (...titles: string[]) => {
      await editor.page
        .locator('.view-line')
        .nth(1)
        .click({ button: 'right', position: { x: 4, y: 8 } });
      for (const title of titles)
        await editor.page
          .locator('.monaco-menu .action-label')
          .getByText(title, { exact: true })
          .click({ delay: 300 });
    };
    await editor.open('menu.txt', '9\n4000000001\n1\n0');
    await editor.select([0, 0, 2, 1]);
    await choose('Sort Lines by Key');
    await expectText(editor, '1\n9\n4000000001\n0');
    await expectInPanel(
      editor,
      'The range, 1 to 4,000,000,001, was too large for one pass, so it took several.',
    );
    await choose('Sort by Key', 'Sort Lines by Key (Descending)');
    await expectText(editor, '4000000001\n9\n1\n0');
  });

  it('mends an open question of day and month with one click', async () => {
    const { editor } = shared;
    await editor.open('dates.txt', '01/02/2031\n02/01/2031');
    await editor.command('sort');
    await (await notification(editor, 'dateOrder')).getByRole('button', { name: 'Month First' }).waitFor();
    expect(await (await notification(editor, '')).count()).to.equal(1);
    await (await notification(editor, 'dateOrder')).getByRole('button', { name: 'Day First' }).click();
    await expectText(editor, '02/01/2031\n01/02/2031');
  });

  it('shows progress for a long sort, which can be cancelled', async () => {
    const { editor } = shared;
    const text = Array.from({ length: 20_000 }, (_, line) => `${'a'.repeat(20)} ${20_000 - line}`).join('\n');
    await editor.open('slow.txt', text);
    const sorting = editor.command('sort', { pattern: '^(?:(?:a+)+b|a+ (\\d+))' });
    await (
      await notification(editor, 'Sorting lines by key')
    )
      .getByRole('button', { name: 'Cancel' })
      .click();
    expect(await sorting).to.include({ outcome: 'cancelled' });
    expect((await editor.text()) === text).to.equal(true);
    expect(await editor.command('sort')).to.include({ outcome: 'sorted' });
  });

  it('keeps markup and command links in a line as text', async () => {
    const { editor } = shared;
    const [script, link] = ['<script>document.title="run"</script><img src=x>', '[go](command:undo)'];
    await editor.open('markup.txt', `2 ${script}\n1 ${link}`);
    await editor.command('sort');
    await expectInPanel(editor, script);
    await expectInPanel(editor, link);
    expect(await (await editor.panel()).locator('main script, main img, main a').count()).to.equal(0);
    await editor.command('sort', { pattern: ' (.*)' });
    await (await notification(editor, 'command:undo')).waitFor();
    expect(
      await (await notification(editor, 'command:undo')).locator('.notification-list-item-message a').count(),
    ).to.equal(0);
  });

  it('has a walkthrough whose button opens the sample', async () => {
    const { editor } = shared;
    await editor.command('workbench.action.openWalkthrough', 'sort-lines-by-key.sort-lines-by-key#start');
    await editor.page.getByRole('button', { name: 'Open Sample' }).last().click();
    await eventually(async () => expect(await editor.text()).to.contain('took='));
  });
});
