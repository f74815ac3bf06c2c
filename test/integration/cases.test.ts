import { expect } from 'chai';
import * as vscode from 'vscode';
import { type Case, checkCase } from '../support/cases';
import { casesFor, type HostName } from './casesFor';
import { closeAll, configure, open, run, selectionsOf, withSettings } from './workbench';

/** Set when the suite is bundled. */
declare const HOST_NAME: HostName;

const fileOf = ({ file = 'a.txt' }: Case): string => file;

/** Opening a file takes far longer than sorting it, so cases with the same file name share one editor. */
describe('cases in the editor', () => {
  let shared: { file: string; editor: vscode.TextEditor } | undefined;
  before(() => configure({ showPanel: 'never' }));
  after(async () => {
    await closeAll();
    await configure({ showPanel: 'never' }, true);
  });

  async function editorWith(example: Case): Promise<vscode.TextEditor> {
    const { text, selections = [[0, 0, 0, 0]] } = example;
    // Line ends, a byte-order mark and a language named by `#!` are settled as a file is opened.
    const needsOwnFile = /^#!|^\ufeff|\r/.test(text);
    if (needsOwnFile || shared?.file !== fileOf(example)) {
      await closeAll();
      const editor = await open(text, example.file, selections);
      shared = needsOwnFile ? undefined : { file: fileOf(example), editor };
      return editor;
    }
    const { editor } = shared;
    await editor.edit((builder) =>
      builder.replace(new vscode.Range(0, 0, editor.document.lineCount, 0), text),
    );
    expect(editor.document.getText()).to.equal(text);
    editor.selections = selections.map(([a, b, c, d]) => new vscode.Selection(a, b, c, d));
    return editor;
  }

  const cases = casesFor(HOST_NAME);
  for (const file of new Set(cases.map(({ example }) => fileOf(example)))) {
    for (const { title, example } of cases.filter((other) => fileOf(other.example) === file)) {
      it(title, async () => {
        const editor = await editorWith(example);
        const { version } = editor.document;
        const result = await withSettings(example.settings ?? {}, () =>
          run(example.command ?? 'sort', example.options),
        );
        checkCase(example, editor.document.getText(), result);
        expect(editor.document.version).to.equal(result.outcome === 'sorted' ? version + 1 : version);
        if (example.expectSelections) expect(selectionsOf(editor)).to.deep.equal(example.expectSelections);
        if (result.outcome === 'refused' || result.warnings.length > 0)
          await vscode.commands.executeCommand('notifications.clearAll');
      });
    }
  }
});
