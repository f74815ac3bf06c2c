import { expect } from 'chai';
import * as vscode from 'vscode';
import { eventually } from '../host/eventually';
import { closeAll, configure, open, run, sleep } from './workbench';

function panelColumns() {
  const tabs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
  return tabs
    .filter(({ input }) => input instanceof vscode.TabInputWebview)
    .map(({ group }) => group.viewColumn);
}

describe('the panel', () => {
  before(() => configure({ showPanel: 'always' }));
  after(() => configure({ showPanel: 'always' }, true));
  afterEach(closeAll);

  it('is one, beside the editor, which keeps the focus', async () => {
    const editor = await open('2\n1');
    await run('sort');
    await run('sortDescending');
    await eventually(() => expect(panelColumns()).to.deep.equal([2]));
    expect(vscode.window.activeTextEditor).to.equal(editor);
  });

  it('covers no file that is open beside the first', async () => {
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content: 'other' }), 2);
    await open('2\n1');
    await run('sort');
    await eventually(() => expect(panelColumns()).to.deep.equal([3]));
    expect(vscode.window.visibleTextEditors).to.have.length(2);
  });

  it('moves aside for a document in its own column', async () => {
    await open('2\n1');
    await run('sort');
    await eventually(() => expect(panelColumns()).to.deep.equal([2]));
    const document = await vscode.workspace.openTextDocument({ content: '5\n4' });
    await vscode.window.showTextDocument(document, 2);
    await run('sort');
    await eventually(() => expect(panelColumns()).to.have.length(1).and.not.include(2));
    expect(vscode.window.activeTextEditor?.document).to.equal(document);
  });

  const expectations: [string, string, string, boolean][] = [
    ['sort', 'never', '1\n1', false],
    ['sort', 'onNotice', '2\n1', false],
    ['sort', 'onNotice', '1\n2', true],
    ['sort', 'onNotice', 'a\nb', true],
    ['sort', 'onNotice', '9000000000\n1', true],
    ['showHistogram', 'never', '2\n1', true],
  ];
  for (const [command, showPanel, text, opens] of expectations) {
    it(`${opens ? 'opens' : 'stays shut'} on ${command} of ${JSON.stringify(text)} with showPanel ${showPanel}`, async () => {
      await open(text);
      await run(command, { showPanel });
      if (!opens) await sleep(500);
      await eventually(() => expect(panelColumns()).to.have.length(opens ? 1 : 0));
    });
  }
});
