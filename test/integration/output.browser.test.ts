import { expect } from 'chai';
import * as vscode from 'vscode';
import { activeEditorOf, run, sleep, tabCount, withoutPanel } from './workbench';

// The Node host under test lacks the native module that writes Output.
describe('in the web host', () => {
  withoutPanel();

  it('Output is charted, and its sort refused', async () => {
    const channel = vscode.window.createOutputChannel('Numbers');
    channel.append('2\n1\n');
    channel.show(false);
    const { document } = await activeEditorOf(({ scheme }) => scheme === 'output');
    while (document.lineCount < 3) await sleep(50);
    expect(await run('sort')).to.include({ reason: 'readOnly' });
    expect([document.getText(), tabCount()]).to.deep.equal(['2\n1\n', 0]);
    expect(await run('showHistogram')).to.include({ outcome: 'shown', withKey: 2 });
    channel.dispose();
    await vscode.commands.executeCommand('workbench.action.closePanel');
  });
});
