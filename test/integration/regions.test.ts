import { expect } from 'chai';
import fc from 'fast-check';
import * as vscode from 'vscode';
import { checkRegions } from '../../src/engine/regions/checkRegions';
import stored from '../cases/kept-1.json';
import { eventually } from '../host/eventually';
import { newUri, open, run, selectionsOf, sleep, withoutPanel, withSettings, writeText } from './workbench';

const START = '# sort-lines: start';
const END = '# sort-lines: end';
const text = (...lines: string[]) => `${lines.join('\n')}\n`;
const read = async (uri: vscode.Uri) => new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));

function expectProblems(uri: vscode.Uri, ...expected: string[]) {
  return eventually(() => {
    const found = vscode.languages
      .getDiagnostics(uri)
      .filter(({ source }) => source === 'Sort Lines by Key')
      .map(
        ({ range, severity, message }) =>
          `${range.start.line} ${vscode.DiagnosticSeverity[severity]} ${message}`,
      );
    expect(found.map((problem, at) => problem.slice(0, expected[at]?.length))).to.deep.equal(expected);
  });
}

async function act({ uri }: vscode.TextDocument, line: number, kind: string) {
  // VS Code drops the request if a language's own extension starts meanwhile.
  const { command, arguments: given = [] } = await eventually(async () => {
    const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      uri,
      new vscode.Range(line, 0, line, 0),
      kind,
    );
    expect(actions).to.have.length(1);
    return actions[0].command!;
  });
  await vscode.commands.executeCommand(command, ...given);
}

async function onSave(kind: string, work: () => Promise<void>) {
  const set = (value: unknown) =>
    vscode.workspace.getConfiguration('editor').update('codeActionsOnSave', value, true);
  await set({ [kind]: 'explicit' });
  try {
    await work();
  } finally {
    await set(undefined);
  }
}

const insert = (editor: vscode.TextEditor, line: number, added: string) =>
  editor.edit((builder) => builder.insert(new vscode.Position(line, 0), added));

describe('lists that stay sorted', () => {
  withoutPanel();

  it('have a problem once a marker is typed, whose quick fix sorts that region alone', async () => {
    const editor = await open(text('3', '1', '4', '2'));
    const { document } = editor;
    await sleep(300);
    await insert(editor, 0, text(START));
    await expectProblems(document.uri, '0 Error This marker has no end');
    await insert(editor, 3, text(END, START));
    await insert(editor, 7, text(END));
    await expectProblems(document.uri, '2 Warning ‘1’ belongs before ‘3’.', '6 Warning');
    editor.selection = new vscode.Selection(6, 1, 6, 1);
    await act(document, 6, 'quickfix');
    expect(document.getText()).to.equal(text(START, '3', '1', END, START, '2', '4', END));
    expect(selectionsOf(editor)).to.deep.equal([[5, 1, 5, 1]]);
    await expectProblems(document.uri, '2 Warning');
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await expectProblems(document.uri);
  });

  it('are sorted by one save, whatever the settings say, and not by source.fixAll', async () => {
    const editor = await open(text(START, '3', '5', END));
    const { document } = editor;
    const save = () => vscode.commands.executeCommand('workbench.action.files.save');
    await onSave('source.fixAll', async () => {
      await insert(editor, 3, '1\n');
      await save();
      expect(await read(document.uri)).to.equal(text(START, '3', '5', '1', END));
    });
    await withSettings({ order: 'descending' }, () =>
      onSave('source.sortLinesByKey', async () => {
        await insert(editor, 4, '4\n');
        await save();
        expect(await read(document.uri)).to.equal(text(START, '1', '3', '4', '5', END));
        const { version } = document;
        await save();
        expect([document.version, document.isDirty]).to.deep.equal([version, false]);
      }),
    );
  });

  it('are sorted by Save All where no editor shows them', async () => {
    const editor = await open(text(START, '3', '5', END));
    await insert(editor, 3, '1\n');
    await open('other');
    await onSave('source.sortLinesByKey', async () => {
      await vscode.commands.executeCommand('workbench.action.files.saveAll');
      expect(await read(editor.document.uri)).to.equal(text(START, '1', '3', '5', END));
    });
  });

  it('report a pattern that stalls, and sort the other regions', async () => {
    const stalling = [`${START} pattern=^(a+)+b`, `${'a'.repeat(50)} 2`, `${'a'.repeat(50)} 1`, END];
    const quick = (a: string, b: string) => [`${START} pattern=\\d`, a, b, END];
    const { document } = await open(text(...stalling, ...quick('3', '1')));
    await expectProblems(document.uri, '0 Error The pattern took too long', '6 Warning');
    await act(document, 0, 'source.sortLinesByKey');
    expect(document.getText()).to.equal(text(...stalling, ...quick('1', '3')));
  });

  it('open the markers and rules of version 1', async () => {
    const folder = newUri('kept');
    await writeText(vscode.Uri.joinPath(folder, '.sort-lines.json'), JSON.stringify(stored.rules));
    for (const { name, before, after } of stored.files) {
      const uri = vscode.Uri.joinPath(folder, name);
      await writeText(uri, text(...before));
      const { document } = await vscode.window.showTextDocument(uri);
      await act(document, 0, 'source.sortLinesByKey');
      expect(document.getText(), name).to.equal(text(...after));
    }
  });

  it('follow their rules file, and report one of a later version on its line', async () => {
    const folder = newUri('ruled');
    const [rules, file] = ['.sort-lines.json', 'a.txt'].map((name) => vscode.Uri.joinPath(folder, name));
    await writeText(rules, '{\n"version": 2,\n"rules": [{ "files": "a.txt" }] }');
    await writeText(file, text('2', '1'));
    await vscode.window.showTextDocument(file, { preview: false });
    await expectProblems(rules, '1 Error The rules file is of version 2');
    await expectProblems(file);
    const editor = await vscode.window.showTextDocument(rules);
    await editor.edit((builder) => builder.replace(new vscode.Range(1, 11, 1, 12), '1'));
    await editor.document.save();
    await expectProblems(file, '1 Warning');
    await expectProblems(rules);
  });

  it('get the bytes in the editor that the engine gives a file', async () => {
    const region = fc
      .tuple(
        fc.constantFrom('', ' order=descending', ' unique=true', ' order=up'),
        fc.array(fc.nat(20), { maxLength: 6 }),
      )
      .map(([options, values]) => [START + options, ...values.map(String), END]);
    const part = fc.oneof(
      region,
      fc.constant(['9', '', '1']),
      region.map((lines) => [START, '30', ...lines, '25', END]),
    );
    const texts = fc.tuple(fc.array(part, { minLength: 1, maxLength: 4 }), fc.constantFrom('\n', '\r\n'));
    await fc.assert(
      fc.asyncProperty(texts, async ([parts, eol]) => {
        const given = parts.flat().join(eol);
        const { document } = await open(given);
        await act(document, 0, 'source.sortLinesByKey');
        await document.save();
        expect(await read(document.uri)).to.equal(checkRegions({ text: given, format: 'text' }).text);
      }),
      { seed: 1, numRuns: 15, endOnFailure: true },
    );
  });

  it('complete the options of a marker, and their values', async () => {
    const { document } = await open(text(`${START} order=descending type=`, '1', END), 'a.py');
    const labelsAt = async (line: number, character: number) => {
      const { items } = await vscode.commands.executeCommand<vscode.CompletionList>(
        'vscode.executeCompletionItemProvider',
        document.uri,
        new vscode.Position(line, character),
      );
      return items.filter(({ kind }) => kind !== vscode.CompletionItemKind.Text).map(({ label }) => label);
    };
    await eventually(async () =>
      expect(await labelsAt(0, START.length + 1))
        .to.include('column')
        .and.not.include('order'),
    );
    expect(await labelsAt(0, document.lineAt(0).text.length))
      .to.include('size')
      .and.not.include('column');
    expect(await labelsAt(1, 1)).to.deep.equal([]);
  });

  describe('Keep This Sorted', () => {
    it('writes down the last sort, as an undo step of its own', async () => {
      const { document } = await open('a = [\r\n  "1 kB",\r\n  "2 MB",\r\n]', 'a.py', [[1, 0, 2, 9]]);
      await run('sortDescending');
      const sorted = document.getText();
      expect((await run('keepSorted')).outcome).to.equal('kept');
      expect(document.getText()).to.equal(
        `a = [\r\n  ${START} type=size order=descending\r\n  "2 MB",\r\n  "1 kB",\r\n  ${END}\r\n]`,
      );
      await vscode.commands.executeCommand('undo');
      await eventually(() => expect(document.getText()).to.equal(sorted));
    });

    it('takes a selection that was made after the last sort', async () => {
      const editor = await open('2\n1\n\npear\nfig', 'a.txt', [[0, 0, 1, 1]]);
      await run('sortDescending');
      editor.selection = new vscode.Selection(3, 0, 4, 3);
      await run('keepSorted');
      expect(editor.document.getText()).to.equal(
        `2\n1\n\n${START} type=text order=ascending\npear\nfig\n${END}`,
      );
      await expectProblems(editor.document.uri, '5 Warning');
    });

    it('adds a rule to the nearest rules file', async () => {
      const folder = newUri('nearest');
      const [rules, file] = ['.sort-lines.json', 'data/a.csv'].map((name) =>
        vscode.Uri.joinPath(folder, name),
      );
      await writeText(rules, '{ "version": 1, "rules": [] }');
      await writeText(file, text('tea,price', 'Sencha,12', 'Assam,4'));
      await vscode.window.showTextDocument(file);
      await run('keepSorted', { column: 'price' });
      expect(JSON.parse(await read(rules)).rules).to.deep.equal([
        { files: 'data/a.csv', column: 'price', type: 'number', order: 'ascending' },
      ]);
      await expectProblems(file, '2 Warning');
    });

    it('refuses a read-only editor, a bad option and no editor', async () => {
      expect((await run('keepSorted')).reason).to.equal('noEditor');
      const { document } = await open(text('1', '2'), 'a.py', [[0, 0, 1, 1]]);
      expect((await run('keepSorted', { order: 'up' })).reason).to.equal('invalidOption');
      await vscode.commands.executeCommand('workbench.action.files.setActiveEditorReadonlyInSession');
      expect((await run('keepSorted')).reason).to.equal('readOnly');
      expect(document.getText()).to.equal(text('1', '2'));
    });
  });
});
