import { expect } from 'chai';
import { eventually } from '../host/eventually';
import { marksOn } from './marksOn';
import { expectText, useEditor } from './useEditor';

const NONE = { keys: [], frame: [], keyless: [], recordStarts: [] };

describe('the marks', () => {
  const shared = useEditor();
  let files = 0;
  const expectMarks = (marks: object) =>
    eventually(async () => expect(await marksOn(shared.editor.page)).to.deep.equal({ ...NONE, ...marks }));

  async function sortList() {
    await shared.editor.open(`${++files}.txt`, 'b 20\na 3');
    await shared.editor.command('sort', { showPanel: 'never' });
    await expectMarks({ keys: ['1: 3', '2: 20'] });
  }

  for (const theme of ['Dark Modern', 'Light Modern', 'High Contrast', 'High Contrast Light']) {
    it(`show keys, frame, keyless records and where records begin, in ${theme}`, async () => {
      const { editor } = shared;
      await editor.configure('workbench.colorTheme', `Default ${theme}`);
      await editor.open(`${++files}.json`, '[\n{\n"x": true\n},\n{\n"n": 20\n},\n{\n"n": 3\n}\n]');
      await editor.command('sort', { field: 'n', showPanel: 'never' });
      await expectMarks({ keys: ['3: 3', '6: 20'], frame: [1, 11], keyless: [8], recordStarts: [2, 5, 8] });
    });
  }

  it('follow a control, and stay when its choice is refused', async () => {
    const { editor } = shared;
    await editor.open('costs.csv', 'item,qty,price\nnut,30,0.5\ncap,4,2\nTotal,34,2.5');
    await editor.command('sort', { footer: 1 });
    await expectMarks({ keys: ['2: 4', '3: 30'], frame: [1, 4] });
    const panel = await editor.panel();
    await panel.selectOption('#key', 'column "price"');
    await expectMarks({ keys: ['2: 0.5', '3: 2'], frame: [1, 4] });
    await panel.selectOption('#type', 'ip');
    await panel.waitForSelector('#type[aria-invalid=true]');
    await expectMarks({ keys: ['2: 0.5', '3: 2'], frame: [1, 4] });
  });

  it('show the key among the items of one line, and follow a control there', async () => {
    const { editor } = shared;
    await editor.open('items.txt', 'x 5, 70, 9 y');
    await editor.select([0, 2, 0, 10]);
    await editor.command('sort');
    await expectMarks({ keys: ['1: 5'] });
    await (await editor.panel()).selectOption('#order', 'descending');
    await expectText(editor, 'x 70, 9, 5 y');
    await expectMarks({ keys: ['1: 70'] });
    expect(await editor.selectedText()).to.deep.equal(['70, 9, 5']);
  });

  it('go at Escape, which then cancels a selection again', async () => {
    const { editor } = shared;
    await sortList();
    await editor.select([0, 0, 0, 1]);
    await editor.page.keyboard.press('Escape');
    await expectMarks({});
    expect(await editor.selectedText()).to.deep.equal(['a']);
    await eventually(async () => {
      await editor.page.keyboard.press('Escape');
      expect(await editor.selectedText()).to.deep.equal(['']);
    });
  });

  it('leave Escape alone in another file, and take it again in their own', async () => {
    const { editor } = shared;
    await sortList();
    await editor.open('elsewhere.txt', '5\n6');
    await editor.select([0, 0, 0, 1]);
    await editor.page.keyboard.press('Escape');
    await eventually(async () => expect(await editor.selectedText()).to.deep.equal(['']));
    await editor.open(`${files}.txt`);
    await expectMarks({ keys: ['1: 3', '2: 20'] });
    await editor.page.keyboard.press('Escape');
    await expectMarks({});
  });

  it('leave Escape alone while the context says that Vim is in a mode that needs it', async () => {
    const { editor } = shared;
    const setMode = (mode: string) =>
      editor.api((vscode, value) => vscode.commands.executeCommand('setContext', 'vim.mode', value), mode);
    await sortList();
    await setMode('Visual');
    await editor.select([0, 0, 0, 1]);
    await editor.page.keyboard.press('Escape');
    await setMode('');
    await eventually(async () => expect(await editor.selectedText()).to.deep.equal(['']));
    await expectMarks({ keys: ['1: 3', '2: 20'] });
  });

  it('go at the next edit, which is an undo step of its own', async () => {
    const { editor } = shared;
    await sortList();
    await editor.page.keyboard.type('!');
    await expectMarks({});
    await editor.page.keyboard.press('ControlOrMeta+z');
    await expectText(editor, 'a 3\nb 20');
  });

  it('come back with their tab, and are turned off by showKeys', async () => {
    const { editor } = shared;
    await sortList();
    await editor.open('other.txt', '5\n6');
    await expectMarks({});
    await editor.open(`${files}.txt`);
    await expectMarks({ keys: ['1: 3', '2: 20'] });
    await editor.configure('sortLinesByKey.showKeys', false);
    await expectMarks({});
    await editor.command('sortDescending');
    // The controls are filled by the job that would have brought the marks.
    await (await editor.panel()).waitForSelector('#key:enabled');
    expect(await marksOn(editor.page)).to.deep.equal(NONE);
    await editor.configure('sortLinesByKey.showKeys', undefined);
  });

  it('follow the view through 100,000 lines', async () => {
    const { editor } = shared;
    const lines = Array.from({ length: 100_000 }, (_, line) => `job ${100_000 - line} done`);
    await editor.open('large.txt', lines.join('\n'));
    await editor.command('sort', { showPanel: 'never' });
    const expectKeysAround = (line: number) =>
      eventually(async () => {
        const { keys } = await marksOn(editor.page);
        expect(keys).to.include(`${line}: ${line}`).and.have.length.above(20);
        for (const key of keys) expect(key).to.match(/^(\d+): \1$/);
      }, 40_000);
    await expectKeysAround(1);
    await editor.api((vscode) =>
      vscode.commands.executeCommand('revealLine', { lineNumber: 70_000, at: 'center' }),
    );
    await expectKeysAround(70_000);
    await editor.page.keyboard.press('ControlOrMeta+End');
    await expectKeysAround(100_000);
  }).timeout(180_000);
});
