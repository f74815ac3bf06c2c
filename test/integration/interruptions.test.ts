import { expect } from 'chai';
import * as vscode from 'vscode';
import { closeAll, open, run, sleep, SLOW, SLOW_TEXT, withoutPanel } from './workbench';

describe('during a long sort', () => {
  withoutPanel();
  afterEach('the next sort works', async () => {
    const { document } = await open('2\n1');
    await run('sort');
    expect(document.getText()).to.equal('1\n2');
    await closeAll();
  });

  it('typing is kept, and the sort refused', async () => {
    const { document } = await open(SLOW_TEXT);
    const sorting = run('sort', SLOW);
    await sleep(300);
    await vscode.commands.executeCommand('type', { text: '!' });
    expect(await sorting).to.include({ outcome: 'refused', reason: 'documentChanged' });
    expect(document.getText() === `!${SLOW_TEXT}`).to.equal(true);
  });

  it('typing at any moment is neither lost nor overwritten', async () => {
    for (let delay = 0; delay < 40; delay += 4) {
      const editor = await open('3 c\n2 b\n1 a');
      const sorting = run('sort');
      await sleep(delay);
      await vscode.commands.executeCommand('type', { text: '!' });
      const { outcome } = await sorting;
      expect(editor.document.getText()).to.contain('!');
      expect(editor.document.getText().replace('!', '')).to.equal(
        outcome === 'sorted' ? '1 a\n2 b\n3 c' : '3 c\n2 b\n1 a',
      );
    }
  });

  it('closing the document leaves its file as it was', async () => {
    const { uri } = (await open(SLOW_TEXT)).document;
    const sorting = run('sort', SLOW);
    await sleep(300);
    await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
    expect(await sorting).to.include({ outcome: 'refused', reason: 'documentChanged' });
    expect((await vscode.workspace.openTextDocument(uri)).getText() === SLOW_TEXT).to.equal(true);
  });

  it('switching to another tab sorts the right document', async () => {
    const lines = SLOW_TEXT.split('\n').slice(0, 300);
    const { document } = await open(lines.join('\n'));
    const sorting = run('sort', SLOW);
    const other = await open('9\n8');
    expect(await sorting).to.include({ outcome: 'sorted' });
    expect([document.getText(), other.document.getText()]).to.deep.equal([
      lines.toReversed().join('\n'),
      '9\n8',
    ]);
  });

  it('a second sort takes the place of the first', async () => {
    const { document } = await open(SLOW_TEXT);
    const first = run('sort', SLOW);
    await sleep(300);
    expect(await run('sort')).to.include({ outcome: 'sorted' });
    expect(await first).to.include({ outcome: 'cancelled' });
    expect(document.getText() === SLOW_TEXT.split('\n').reverse().join('\n')).to.equal(true);
  });

  it('the extension host goes on working while a pattern runs away', async () => {
    await open(`2 ${'a'.repeat(60)}!\n1 b`);
    let settled = false;
    const sorting = run('sort', { pattern: '(\\d) (?:a+)+$' }).finally(() => (settled = true));
    await sleep(700);
    await vscode.commands.getCommands();
    expect(settled).to.equal(false);
    expect(await sorting).to.include({ reason: 'patternTimeout' });
  });
});
