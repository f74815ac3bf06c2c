import { expect } from 'chai';
import { eventually } from '../host/eventually';
import { clickInPanel, expectInPanel, expectText, focusPanel, tabTo, unfold, useEditor } from './useEditor';

const TABLE = 'part,qty,rev\nnut,30,1.10\nbolt,4,1.9\ncap,12,1.2';
const LOG = '2031-05-02 10:00:09 b\n  at 2031-05-02 10:00:01\n2031-05-02 10:00:03 a';
const TIES = 'part,qty\nnut,30\nnut,4\nbolt,12';
const LIST = '9 z\n5 y\n7 x\n1 w';
const NAMES = ['Records', 'Key', 'Type', 'Order', 'Header lines', 'Footer lines'];

/** The lines of a text in another order. */
const inOrder = (text: string, ...order: number[]) => order.map((line) => text.split('\n')[line]).join('\n');

describe('the controls', () => {
  const shared = useEditor();
  let files = 0;
  const control = async (name: string) => (await shared.editor.panel()).getByLabel(name, { exact: true });
  const settled = async () =>
    (await shared.editor.panel()).waitForSelector('#controls[aria-busy=false] #key:enabled');

  async function sorted(text: string, options?: object, command = 'sort') {
    const { editor } = shared;
    await editor.open(
      `${++files}.${text.startsWith('part') ? 'csv' : text.startsWith('b:') ? 'yaml' : 'txt'}`,
      text,
    );
    const result = await editor.command(command, options);
    await unfold(editor);
    await focusPanel(editor);
    return result;
  }

  const shown = async (name: string) =>
    (await control(name)).evaluate(
      (field: HTMLSelectElement) => field.selectedOptions?.[0]?.text ?? field.value,
    );
  const expectShown = (...values: string[]) =>
    eventually(async () => expect(await Promise.all(NAMES.map(shown))).to.deep.equal(values));
  const choices = async (name: string) => (await control(name)).locator('option').allInnerTexts();

  /** The open list is drawn by the browser outside the page, where only `selectOption` reaches it. */
  async function byMouse(name: string, wanted: string) {
    const field = await control(name);
    if (name.endsWith('lines')) {
      const { width } = (await field.boundingBox())!;
      await field.hover();
      return field.click({ position: { x: width - 10, y: 7 } });
    }
    await field.click();
    await field.selectOption({ label: wanted });
  }

  /** An arrow key changes a list at each step, and waits for no sort. */
  async function byKeyboard(name: string, wanted: string) {
    const { keyboard } = shared.editor.page;
    await tabTo(shared.editor, `#${await (await control(name)).getAttribute('id')}`);
    if (name.endsWith('lines')) return keyboard.type(`${wanted}\n`);
    const all = await choices(name);
    const steps = all.indexOf(wanted) - all.indexOf(await shown(name));
    for (let step = 0; step < Math.abs(steps); step++)
      await keyboard.press(steps > 0 ? 'ArrowDown' : 'ArrowUp');
  }

  async function undo() {
    await shared.editor.command('workbench.action.focusFirstEditorGroup');
    await shared.editor.page.locator('.monaco-editor.focused').waitFor();
    await shared.editor.page.keyboard.press('ControlOrMeta+z');
  }

  const isDirty = () => shared.editor.api((vscode) => vscode.window.visibleTextEditors[0].document.isDirty);

  const changes: [name: string, wanted: string, text: string, order: number[], options?: object][] = [
    ['Records', 'Lines', LOG, [1, 2, 0]],
    ['Key', 'column "part"', TABLE, [0, 2, 3, 1], { column: 'rev' }],
    ['Type', 'Version', TABLE, [0, 3, 2, 1], { column: 'rev', type: 'date' }],
    ['Order', 'Descending', LIST, [0, 2, 1, 3]],
    ['Header lines', '1', LIST, [0, 3, 1, 2]],
    ['Footer lines', '1', LIST, [1, 2, 0, 3]],
    ['Then by', 'column "qty"', TIES, [0, 3, 2, 1], { column: 'part' }],
    ['Direction', 'Descending', TIES, [0, 3, 1, 2], { column: 'part', thenBy: [{ column: 'qty' }] }],
    ['Groups', 'Between blank lines', '4 a\n2 b\n\n3 c\n1 d', [1, 0, 2, 4, 3]],
    ['Repeats', 'One for each key', '2 a\n1 b\n2 c', [1, 0]],
    ['Depth', '2 levels', 'b:\n  y: 1\n  x: 2\na:\n  z: 3', [3, 4, 0, 2, 1], { type: 'text' }],
  ];
  for (const [name, wanted, text, order, options] of changes) {
    for (const change of [byMouse, byKeyboard]) {
      it(`${name} sorts again ${change === byMouse ? 'by mouse' : 'by keyboard'}, and one undo restores the text`, async () => {
        await sorted(text, options);
        await change(name, wanted);
        await settled();
        await expectText(shared.editor, inOrder(text, ...order));
        expect(await shown(name)).to.equal(wanted);
        await undo();
        await expectText(shared.editor, text);
        await eventually(async () => expect(await isDirty()).to.equal(false));
      });
    }
  }

  it('are there for any other option in effect, and the closed fold names it', async () => {
    await sorted('1. b 7\n2. a 3', { pattern: '(\\d)$', renumber: true, max: 9 });
    await expectText(shared.editor, '1. a 3\n2. b 7');
    await expectInPanel(shared.editor, 'More · List numbers: Stay in place · max: 9');
    await byKeyboard('List numbers', 'Move along');
    await byMouse('max', 'None');
    await settled();
    await expectText(shared.editor, '2. a 3\n1. b 7');
    expect(await (await shared.editor.panel()).innerText('#more')).to.equal('More');
  });

  it('show what was detected, which no note repeats, and are off once the document has changed', async () => {
    await sorted(TABLE);
    await expectShown('Table rows', 'column "qty"', 'Number', 'Ascending', '1', '0');
    expect(await choices('Records')).to.include('Lines');
    expect(await (await shared.editor.panel()).innerText('#remarks')).to.not.contain('header');
    await undo();
    await expectInPanel(shared.editor, 'Out of date');
    for (const name of NAMES)
      await eventually(async () => expect(await (await control(name)).isDisabled()).to.equal(true));
  });

  it('start from the first order, and lead back to a regex and to the first reading', async () => {
    const text = 'b 2 k1\na 1 k1\nc 3 k0';
    await sorted(text, { pattern: 'k(.)' });
    await byMouse('Key', 'first number');
    await expectText(shared.editor, inOrder(text, 1, 0, 2));
    await byMouse('Key', 'regex k(.)');
    await expectText(shared.editor, inOrder(text, 2, 0, 1));

    await sorted(LOG);
    await expectShown('Log entries', 'time stamp', 'Date', 'Ascending', '0', '0');
    await byMouse('Records', 'Lines');
    await expectText(shared.editor, inOrder(LOG, 1, 2, 0));
    await byMouse('Records', 'Log entries');
    await expectText(shared.editor, inOrder(LOG, 2, 0, 1));
  });

  it('keep a detected column when the type changes', async () => {
    await sorted(TABLE);
    await byMouse('Type', 'Length');
    await expectInPanel(shared.editor, 'by qty (length)');
    await expectText(shared.editor, inOrder(TABLE, 0, 2, 1, 3));
  });

  it('need one undo also after the cursor has moved, and bring back lines that unique removed', async () => {
    const { editor } = shared;
    const text = 'top\n2 b\n1 a\n2 c\nend 0';
    await editor.open('unique.txt', text);
    await editor.select([1, 0, 3, 3]);
    await editor.command('sort', { unique: true });
    await expectText(editor, 'top\n1 a\n2 b\nend 0');
    await settled();
    await editor.page.locator('.view-line', { hasText: 'top' }).click();
    await eventually(async () => expect(await editor.selectedText()).to.deep.equal(['']));
    await byMouse('Key', 'whole line');
    await expectText(editor, 'top\n1 a\n2 b\n2 c\nend 0');
    await eventually(async () => expect(await editor.selectedText()).to.deep.equal(['1 a\n2 b\n2 c']));
    await byMouse('Order', 'Descending');
    await expectText(editor, 'top\n2 c\n2 b\n1 a\nend 0');
    await undo();
    await expectText(editor, text);
  });

  it('are there after a refusal, and after "unnecessary" with an undo step of their own', async () => {
    const { editor } = shared;
    const joined = '[{"n": 2},\n{"n": 1}]';
    await editor.open('joined.json', joined);
    expect(await editor.command('sort', { fixCommas: false })).to.include({ reason: 'wouldBreak' });
    await settled();
    await byMouse('Records', 'Lines');
    await expectText(editor, inOrder(joined, 1, 0));

    await sorted(LIST);
    await editor.command('workbench.action.focusFirstEditorGroup');
    await eventually(async () => expect(await editor.command('sort')).to.include({ outcome: 'unnecessary' }));
    await expectInPanel(editor, 'unnecessary');
    await byMouse('Order', 'Descending');
    await expectText(editor, inOrder(LIST, 0, 2, 1, 3));
    await undo();
    await expectText(editor, inOrder(LIST, 3, 1, 2, 0));
  });

  it('leave the text alone for a choice that cannot be sorted, and say why beside the control', async () => {
    const { editor } = shared;
    const expectFault = async (name: string, words: string) => {
      await eventually(async () =>
        expect(await (await editor.panel()).getByRole('alert').innerText()).to.contain(words),
      );
      expect(await (await control(name)).getAttribute('aria-describedby')).to.equal('fault');
      expect(await editor.text()).to.equal(inOrder(LIST, 3, 1, 2, 0));
    };
    await sorted(LIST);
    await byMouse('Type', 'IP address');
    await expectFault('Type', 'IP address');
    await byMouse('Type', 'Automatic');
    await expectShown('Lines', 'first number', 'Number', 'Ascending', '0', '0');
    for (const [typed, words] of [
      ['-2', 'whole number'],
      ['40', 'fewer than two'],
    ]) {
      await (await control('Header lines')).fill(typed);
      await editor.page.keyboard.press('Enter');
      await expectFault('Header lines', words);
    }
    await (await control('Header lines')).fill('');
    await editor.page.keyboard.press('Enter');
    await expectShown('Lines', 'first number', 'Number', 'Ascending', '0', '0');
    expect(await (await editor.panel()).innerText('#fault')).to.equal('');
    await undo();
    await expectText(editor, LIST);
  });

  it('chart again without sorting, after Show Key Histogram', async () => {
    await sorted(TABLE, undefined, 'showHistogram');
    await byMouse('Key', 'column "part"');
    await expectInPanel(shared.editor, 'Histogram of 3 rows by part');
    expect(await isDirty()).to.equal(false);
  });

  it('give what they show to Copy as Keybinding and Save as Preset', async () => {
    const { editor } = shared;
    const wanted = { column: 'qty', order: 'descending' };
    await sorted(TABLE);
    await byMouse('Order', 'Descending');
    await clickInPanel(editor, 'text=Copy as Keybinding', async () =>
      expect(JSON.parse(await editor.api((vscode) => vscode.env.clipboard.readText())).args).to.deep.include(
        wanted,
      ),
    );
    await (await editor.panel()).click('text=Save as Preset…');
    await editor.page.getByPlaceholder('Name').fill('most');
    await editor.page.keyboard.press('Enter');
    await eventually(async () =>
      expect(
        await editor.api((vscode) => vscode.workspace.getConfiguration('sortLinesByKey.presets').get('most')),
      ).to.deep.include(wanted),
    );
  });

  it('keep markup in a column name as text', async () => {
    const name = '<img src=x></select>';
    await sorted(`part,${name}\nb,2\na,1`);
    expect(await shown('Key')).to.equal(`column "${name}"`);
    expect(await (await shared.editor.panel()).locator('main img').count()).to.equal(0);
  });
});
