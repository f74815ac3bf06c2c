import { expect } from 'chai';
import * as vscode from 'vscode';
import { byLeadingInteger, logLines } from '../support/random';
import {
  activeEditorOf,
  newUri,
  open,
  run,
  selectionsOf,
  SLOW,
  SLOW_TEXT,
  tabCount,
  withoutPanel,
} from './workbench';

describe('editors that are no plain tab', () => {
  withoutPanel();

  it('a diff is sorted on its own side, in its own tab', async () => {
    const [left, right] = [newUri(), newUri()];
    for (const uri of [left, right])
      await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode('2\n1'));
    await vscode.commands.executeCommand('vscode.diff', left, right);
    const { document } = await activeEditorOf(({ path }) => path === right.path);
    expect(await run('sort')).to.include({ outcome: 'sorted' });
    const other = await vscode.workspace.openTextDocument(left);
    expect([other.getText(), document.getText(), tabCount()]).to.deep.equal(['2\n1', '1\n2', 1]);
  });

  it('the read-only side of a diff is refused', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('old', {
      provideTextDocumentContent: () => '2\n1',
    });
    const right = newUri();
    await vscode.workspace.fs.writeFile(right, new TextEncoder().encode('4\n3'));
    await vscode.commands.executeCommand('vscode.diff', vscode.Uri.parse('old:/a.txt'), right);
    const modified = await activeEditorOf(({ path }) => path === right.path);
    await vscode.commands.executeCommand('workbench.action.compareEditor.focusSecondarySide');
    await activeEditorOf(({ scheme }) => scheme === 'old');
    expect(await run('sort')).to.include({ reason: 'readOnly' });
    expect([modified.document.getText(), tabCount()]).to.deep.equal(['4\n3', 1]);
    provider.dispose();
  });

  it('Output is charted, and its sort refused', async () => {
    await vscode.commands.executeCommand('workbench.action.showWindowLog');
    await vscode.commands.executeCommand('workbench.panel.output.focus');
    const { document } = await activeEditorOf(({ scheme }) => scheme === 'output');
    const before = document.getText();
    expect(await run('sort', { type: 'length', record: 'line' })).to.include({ reason: 'readOnly' });
    expect([document.getText().startsWith(before), tabCount()]).to.deep.equal([true, 0]);
    expect(await run('showHistogram')).to.include({ outcome: 'shown' });
    await vscode.commands.executeCommand('workbench.action.closePanel');
  });

  it('a read-only document stays unchanged when its tab is hidden during the sort', async () => {
    const text = SLOW_TEXT.split('\n').slice(0, 300).join('\n');
    const { document } = await open(text);
    await vscode.commands.executeCommand('workbench.action.files.setActiveEditorReadonlyInSession');
    const sorting = run('sort', SLOW);
    const other = await open('9\n8');
    expect(await sorting).to.include({ reason: 'readOnly' });
    expect([document.getText() === text, tabCount()]).to.deep.equal([true, 2]);
    expect(vscode.window.activeTextEditor?.document).to.equal(other.document);
  });

  it('many lines above others are replaced with the rest, as one step that keeps the selection', async () => {
    const lines = logLines(12_000);
    const selection = [5, 0, 9005, 0];
    const editor = await open(lines.join('\n'), 'a.txt', [selection]);
    const ends: number[] = [];
    const listener = vscode.workspace.onDidChangeTextDocument(({ contentChanges }) =>
      ends.push(...contentChanges.map(({ range }) => range.end.line)),
    );
    await run('sort');
    listener.dispose();
    const sorted = [lines.slice(0, 5), byLeadingInteger(lines.slice(5, 9005)), lines.slice(9005)].flat();
    expect(editor.document.getText() === sorted.join('\n')).to.equal(true);
    expect([ends, selectionsOf(editor)]).to.deep.equal([[11_999], [selection]]);
    await vscode.commands.executeCommand('undo');
    expect(editor.document.getText() === lines.join('\n')).to.equal(true);
  });
});
