import { linkSync, symlinkSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import * as vscode from 'vscode';
import { newUri, open, run, sleep, SLOW, SLOW_TEXT, withoutPanel, writeText } from './workbench';

describe('in the Node host', () => {
  withoutPanel();

  it('a worker that dies loses no text, and the next sort works', async () => {
    const { document } = await open(SLOW_TEXT);
    // Superseding a sort ends the worker that was kept, so the one that follows is new and can be caught.
    void run('sort', SLOW);
    await sleep(300);
    const started = new Promise<Worker>((resolve) => process.once('worker', resolve));
    const sorting = run('sort', SLOW);
    const worker = await started;
    await sleep(500);
    await worker.terminate();
    const result = await sorting;
    expect(result.outcome).to.equal('cancelled');
    expect(result.message).to.contain('stopped unexpectedly');
    expect(document.isDirty).to.equal(false);
    expect(await run('sort')).to.include({ outcome: 'sorted' });
  });

  it('unsaved edits are seen through a link, in an input and in the output', async () => {
    const editor = await open('2\n1');
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), '5'));
    const [soft, hard, other] = ['soft.txt', 'hard.txt', 'other.txt'].map((name) => newUri(name));
    symlinkSync(editor.document.uri.fsPath, soft.fsPath);
    linkSync(editor.document.uri.fsPath, hard.fsPath);
    await writeText(other, '2\n1');
    for (const argument of [{ files: soft }, { files: hard }, { files: other, output: soft }]) {
      const result = await run('sortFile', argument);
      expect(result.reason).to.equal('documentChanged');
      expect(result.message).to.match(/has unsaved edits in the tab of "\d+-a.txt"/);
    }
  });

  it('a document over 50 MB is refused as too large', async () => {
    const uri = newUri();
    await vscode.workspace.fs.writeFile(uri, Buffer.from(`${'7 '.repeat(500)}\n`.repeat(53_000)));
    await vscode.workspace.getConfiguration('workbench').update('editorLargeFileConfirmation', 1024, true);
    await vscode.commands.executeCommand('vscode.open', uri);
    const result = await run('sort');
    expect(result).to.include({ outcome: 'refused', reason: 'tooLarge' });
    expect(result.message).to.contain('50 MB');
  });
});
