import { expect } from 'chai';
import * as vscode from 'vscode';
import { eventually } from '../host/eventually';
import { byLeadingInteger, logLines } from '../support/random';
import { closeAll, open, run, selectionsOf, withoutPanel } from './workbench';

describe('editing', () => {
  withoutPanel();

  it('is one undo step, also for several selections', async () => {
    const editor = await open('2\n1\n\n9\n8', 'a.txt', [
      [0, 0, 1, 1],
      [3, 0, 4, 1],
    ]);
    await run('sort');
    expect(editor.document.getText()).to.equal('1\n2\n\n8\n9');
    await vscode.commands.executeCommand('undo');
    expect(editor.document.getText()).to.equal('2\n1\n\n9\n8');
  });

  it('shares its undo step with no edit that follows', async () => {
    const editor = await open('2\n1', 'a.txt', [[0, 1, 0, 1]]);
    const command = (name: string, argument?: object) => () => vscode.commands.executeCommand(name, argument);
    const edits = [
      ...['x', ' ', '\n'].map((text) => command('type', { text })),
      ...['deleteLeft', 'deleteRight', 'tab', 'editor.action.moveLinesDownAction'].map((name) =>
        command(name),
      ),
      command('paste', { text: 'y' }),
      () => editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'z')),
      () => run('sortDescending'),
    ];
    for (const edit of edits) {
      await run('sort');
      await edit();
      await eventually(() => expect(editor.document.getText()).to.not.equal('1\n2'));
      for (const text of ['1\n2', '2\n1']) {
        await vscode.commands.executeCommand('undo');
        expect(editor.document.getText()).to.equal(text);
      }
    }
  });

  it('leaves lines that did not move out of the edit', async () => {
    await open('1\n2\n4\n3\n5\n');
    const changes: unknown[] = [];
    const listener = vscode.workspace.onDidChangeTextDocument(({ contentChanges }) =>
      changes.push(...contentChanges.map(({ range, text }) => [range.start.line, range.end.line, text])),
    );
    await run('sort');
    listener.dispose();
    expect(changes).to.deep.equal([[2, 3, '3\n4']]);
  });

  it('takes the Uri from a menu for no options', async () => {
    const { document } = await open('2\n1');
    expect(await run('sort', document.uri)).to.include({ outcome: 'sorted' });
  });

  for (const argument of [
    'text',
    5,
    [],
    { order: 'up' },
    { maxRange: 2 ** 26 + 1 },
    { thenBy: Array(17).fill({}) },
  ]) {
    it(`refuses the argument ${JSON.stringify(argument).slice(0, 30)} without throwing`, async () => {
      await open('2\n1');
      expect(await run('sort', argument)).to.include({ outcome: 'refused', reason: 'invalidOption' });
    });
  }

  it('reads the settings of the language, and lets the argument beat them', async () => {
    const { document } = await open('1\n3\n2', 'a.md');
    const settings = vscode.workspace.getConfiguration('sortLinesByKey', { languageId: 'markdown' });
    await settings.update('order', 'descending', true, true);
    await run('sort');
    const bySetting = document.getText();
    await run('sort', { order: 'ascending' });
    await settings.update('order', undefined, true, true);
    expect([bySetting, document.getText()]).to.deep.equal(['3\n2\n1', '1\n2\n3']);
  });

  it('refuses a read-only editor', async () => {
    const { document } = await open('2\n1');
    await vscode.commands.executeCommand('workbench.action.files.setActiveEditorReadonlyInSession');
    expect(await run('sort')).to.include({ outcome: 'refused', reason: 'readOnly' });
    expect(document.getText()).to.equal('2\n1');
  });

  it('charts a virtual document, and refuses to sort it', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('numbers', {
      provideTextDocumentContent: () => '2\n1',
    });
    await vscode.window.showTextDocument(vscode.Uri.parse('numbers:/a.txt'));
    expect(await run('sort')).to.include({ reason: 'readOnly' });
    expect(await run('showHistogram')).to.include({ outcome: 'shown', withKey: 2 });
    provider.dispose();
  });

  it('says when there is no editor', async () => {
    await closeAll();
    for (const command of [
      'sort',
      'sortDescending',
      'sortAtCursor',
      'sortAtCursorDescending',
      'choose',
      'showHistogram',
    ]) {
      expect(await run(command)).to.include({ outcome: 'refused', reason: 'noEditor' });
    }
  });

  const table = 'Größe;Preis\r\nb;10,5\r\na;9,25\r\n';
  const saved = {
    'UTF-8 with a byte-order mark': new TextEncoder().encode(`\ufeff${table}`),
    'UTF-16': new Uint8Array(
      Uint16Array.from(`\ufeff${table}`, (character) => character.charCodeAt(0)).buffer,
    ),
  };
  for (const [encoding, bytes] of Object.entries(saved)) {
    it(`sorts a table saved as ${encoding}`, async () => {
      const { document } = await open(bytes, 'a.csv');
      await run('sort', { column: 'preis' });
      expect(document.getText()).to.equal('Größe;Preis\r\na;9,25\r\nb;10,5\r\n');
    });
  }

  it('sorts 100,000 log lines', async () => {
    const lines = logLines(100_000);
    const { document } = await open(lines.join('\n'), 'a.log');
    expect(await run('sort')).to.include({ outcome: 'sorted', withKey: 100_000, algorithm: 'counting' });
    expect(document.getText() === byLeadingInteger(lines).join('\n')).to.equal(true);
  });

  it('sorts a hundred large selections, each on its own', async () => {
    const lines = logLines(20_000);
    const selections = Array.from({ length: 100 }, (_, block) => [200 * block, 0, 200 * block + 199, 0]);
    const editor = await open(lines.join('\n'), 'a.log', selections);
    await run('sort');
    const expected = selections.flatMap(([first]) => [
      ...byLeadingInteger(lines.slice(first, first + 199)),
      lines[first + 199],
    ]);
    expect(editor.document.getText() === expected.join('\n')).to.equal(true);
    expect(selectionsOf(editor)).to.deep.equal(selections);
  });

  it('sorts the lines of thousands of cursors', async () => {
    const lines = logLines(6000);
    const editor = await open(
      lines.join('\n'),
      'a.log',
      Array.from({ length: 3000 }, (_, at) => [2 * at, 0, 2 * at, 0]),
    );
    await run('sort');
    const even = byLeadingInteger(lines.filter((_, line) => line % 2 === 0));
    expect(
      editor.document.getText() === lines.map((text, line) => (line % 2 ? text : even[line / 2])).join('\n'),
    ).to.equal(true);
  });

  it('opens the sample of the walkthrough, which sorts', async () => {
    await run('openSample');
    expect(await run('sort')).to.include({ outcome: 'sorted', type: 'date' });
  });
});
