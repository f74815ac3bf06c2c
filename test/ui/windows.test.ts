import { expect } from 'chai';
import { eventually } from '../host/eventually';
import { chord, expectText, useEditor } from './useEditor';

describe('in a browser on Windows', () => {
  const shared = useEditor({
    userAgent: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0.0.0 Safari/537.36',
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
