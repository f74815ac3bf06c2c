import { expect } from 'chai';
import { eventually } from '../host/eventually';
import { marksOn } from './marksOn';
import { chord, expectText, useEditor } from './useEditor';

describe('in a browser on Windows', () => {
  const shared = useEditor({
    web: true,
    userAgent: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0.0.0 Safari/537.36',
  });

  it('marks the keys and follows a control, from a web worker', async () => {
    const { editor } = shared;
    await editor.open('marked.txt', 'b 20\na 3');
    await editor.command('sort');
    await (await editor.panel()).waitForSelector('#key:enabled');
    await (await editor.panel()).selectOption('#order', 'descending');
    await eventually(async () => expect((await marksOn(editor.page)).keys).to.deep.equal(['1: 20', '2: 3']));
  });

  it('has other chords, and leaves New File to VS Code', async () => {
    const { editor } = shared;
    await editor.open('keys.txt', '10\n9\n11');
    await chord(editor, 'b');
    await expectText(editor, '9\n10\n11');
    await chord(editor, 'Shift+b');
    await expectText(editor, '11\n10\n9');
    await chord(editor, 'n');
    await eventually(async () =>
      expect(await editor.api((vscode) => vscode.window.activeTextEditor?.document.isUntitled)).to.equal(
        true,
      ),
    );
  });
});
