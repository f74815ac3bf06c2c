import { expect } from 'chai';
import { clickInPanel, expectInPanel, expectText, useEditor } from './useEditor';

describe('Refresh in the panel', () => {
  const shared = useEditor();
  let files = 0;

  async function sort(text: string, selections: [number, number, number, number][], command = 'sort') {
    await shared.editor.open(`${++files}.txt`, text);
    await shared.editor.select(...selections);
    expect(await shared.editor.command(command)).to.include({ outcome: 'sorted' });
  }

  async function typeAt(line: number, character: number, text: string) {
    await shared.editor.select([line, character, line, character]);
    await shared.editor.page.keyboard.type(text);
    await expectInPanel(shared.editor, 'Out of date');
  }

  const refresh = (headline: string) =>
    clickInPanel(shared.editor, '#refresh', async () =>
      expect(await (await shared.editor.panel()).innerText('h1')).to.contain(headline),
    );
  const sortsDescending = (text: string) =>
    clickInPanel(shared.editor, 'text=Sort Descending', async () =>
      expect(await shared.editor.text()).to.equal(text),
    );

  it('keeps to the selected lines after typing in one', async () => {
    await sort('50 top\n3 c\n1 a\n2 b\n70 end', [[1, 0, 3, 3]]);
    await typeAt(2, 3, '!');
    await refresh('Histogram of 3 lines');
    await sortsDescending('50 top\n3 c\n2 b!\n1 a\n70 end');
    expect(await shared.editor.selectedText()).to.deep.equal(['3 c\n2 b!\n1 a']);
  });

  it('follows them as lines are added above and among them', async () => {
    await sort('50 top\n3 c\n1 a\n2 b\n70 end', [[1, 0, 3, 3]]);
    await typeAt(1, 3, '\n9 new');
    await typeAt(0, 6, '\n60 more');
    await refresh('Histogram of 4 lines');
    await sortsDescending('50 top\n60 more\n9 new\n3 c\n2 b\n1 a\n70 end');
  });

  it('keeps to the list that the cursor meant, after typing elsewhere', async () => {
    await sort('a 2\nb 1\nc 3\n\nx 8\ny 9', [[0, 2, 0, 2]], 'sortAtCursor');
    await typeAt(5, 3, '9');
    await refresh('Histogram of 3');
    await sortsDescending('c 3\na 2\nb 1\n\nx 8\ny 99');
  });

  it('keeps to the items within a line', async () => {
    await sort('x 5, 70, 9 y\n100', [[0, 2, 0, 10]]);
    await typeAt(0, 3, '0');
    await typeAt(0, 0, 'ww');
    await refresh('Histogram of 3 items');
    await sortsDescending('wwx 70, 50, 9 y\n100');
  });

  it('asks for a selection if the lines were replaced with others', async () => {
    const { editor } = shared;
    await sort('50 top\n3 c\n1 a\n70 end', [[1, 0, 2, 3]]);
    await editor.select([0, 0, 3, 6]);
    await editor.page.keyboard.type('4\n5\n6');
    await expectText(editor, '4\n5\n6');
    await refresh('select the lines that you mean');
    await editor.open(`${files}.txt`);
    await editor.select([1, 0, 2, 1]);
    await refresh('Histogram of 2 lines');
    await sortsDescending('4\n6\n5');
  });
});
