import type { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import * as vscode from 'vscode';
import { newUri, open, run, sleep, SLOW, SLOW_TEXT, withoutPanel } from './workbench';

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
