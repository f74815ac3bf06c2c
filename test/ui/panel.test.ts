import { source as axeSource, type AxeResults } from 'axe-core';
import { expect } from 'chai';
import { eventually } from '../host/eventually';
import { clickInPanel, expectInPanel, expectText, focusPanel, tabTo, unfold, useEditor } from './useEditor';

describe('the panel', () => {
  const shared = useEditor();
  const selects =
    (...texts: string[]) =>
    async () =>
      expect(await shared.editor.selectedText()).to.deep.equal(texts);
  let files = 0;
  async function charted(command = 'showHistogram') {
    await shared.editor.open(`${++files}.txt`, '5 a\n1 b\nnone\n5 c\n9 d');
    await shared.editor.command(command);
    await expectInPanel(shared.editor, '4 lines by number');
    return shared.editor;
  }

  it('describes a bar under the pointer, and selects its lines on a click', async () => {
    const editor = await charted();
    await clickInPanel(editor, '#bar-1', selects('5 a', '5 c'));
    expect(await (await editor.panel()).innerText('.readout')).to.equal('5: 2 lines\n5 a');
  });

  it('spaces the bars as their keys are spaced, and gives the sum and the mean', async () => {
    const { editor } = shared;
    await editor.open('gaps.txt', '110\n10\n35');
    await editor.command('sort');
    await expectInPanel(editor, 'Sum\n155\nMean\n≈ 51.67');
    const [first, second, third] = await (
      await editor.panel()
    )
      .locator('.fill')
      .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().left));
    expect((second - first) / (third - first)).to.be.closeTo(0.25, 0.01);
  });

  it('leads to the lines where a sort put them', async () => {
    const editor = await charted('sortDescending');
    await clickInPanel(editor, '#bar-1', selects('5 a\n5 c'));
    await clickInPanel(editor, '#keyless button', selects('none'));
    await clickInPanel(editor, '#smallest button', selects('1 b'));
    await clickInPanel(editor, '#largest button', selects('9 d'));
  });

  it('works by keyboard', async () => {
    const editor = await charted();
    await focusPanel(editor);
    await tabTo(editor, '#bar-0');
    for (const key of ['End', 'ArrowLeft', 'Enter']) await editor.page.keyboard.press(key);
    await eventually(selects('5 a', '5 c'));
    await tabTo(editor, '#ascending');
    await editor.page.keyboard.press('Enter');
    await expectText(editor, '1 b\n5 a\n5 c\n9 d\nnone');
    // The button is gone, and the focus stays in the panel.
    await (await editor.panel()).waitForSelector('h1.sorted:focus');
  });

  it('sorts what it has charted, and copies the frequency table', async () => {
    const editor = await charted();
    await clickInPanel(editor, '#descending', async () =>
      expect(await editor.text()).to.equal('9 d\n5 a\n5 c\n1 b\nnone'),
    );
    await expectInPanel(editor, 'Sorted 4 lines');
    expect(await (await editor.panel()).locator('#ascending, #descending').count()).to.equal(0);
    await clickInPanel(editor, '#copy', async () => {
      expect(await editor.api((vscode) => vscode.env.clipboard.readText())).to.equal(
        'Key\tCount\tPercent\n1\t1\t25.00\n5\t2\t50.00\n9\t1\t25.00\n',
      );
    });
  });

  it('is out of date after a change, leads nowhere, and can be refreshed', async () => {
    const editor = await charted();
    await editor.page.keyboard.type('7 new\n');
    await expectInPanel(editor, 'Out of date');
    const panel = await editor.panel();
    await panel.click('#bar-1', { force: true });
    expect(await panel.isDisabled('#smallest button')).to.equal(true);
    await selects('')();
    await clickInPanel(editor, '#refresh', async () =>
      expect(await panel.innerText('h1')).to.contain('5 lines'),
    );
    await clickInPanel(editor, '#bar-2', selects('7 new'));
  });

  it('keeps its state while hidden', async () => {
    const { editor } = shared;
    await editor.open('requests.log');
    await editor.command('sort', { pattern: 'size=(.*)' });
    await expectInPanel(editor, 'Key: size (logarithmic)');
    await clickInPanel(editor, '#log-keys', () => expectInPanel(editor, 'Key: size\n'));
    await clickInPanel(editor, '#method', () => expectInPanel(editor, 'Records visited'));
    const before = await editor.panel();
    await editor.api(
      async (vscode) =>
        void (await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({}), 2)),
    );
    await eventually(() => expect(before.isDetached()).to.equal(true));
    await editor.command('workbench.action.closeActiveEditor');
    for (const text of ['Sorted 239 entries by size.', 'Key: size\n', 'Records visited'])
      await expectInPanel(editor, text);
  });

  it('can be told not to open by itself', async () => {
    const editor = await charted('sort');
    await clickInPanel(editor, '#opens', async () => {
      expect(
        await editor.api((vscode) => vscode.workspace.getConfiguration('sortLinesByKey').get('showPanel')),
      ).to.equal('never');
    });
    await editor.configure('sortLinesByKey.showPanel', 'always');
  });

  it('allows no script but its own', async () => {
    const panel = await (await charted()).panel();
    const ran = await panel.evaluate(
      `document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })), window.ran`,
    );
    expect(ran).to.equal(undefined);
  });

  for (const [theme, kind] of [
    ['Default Dark Modern', 'dark'],
    ['Default Light Modern', 'light'],
    ['Default High Contrast', 'high-contrast'],
    ['Default High Contrast Light', 'high-contrast-light'],
  ]) {
    it(`fits a narrow column, and has no serious fault for axe-core, in ${theme}`, async () => {
      const { editor } = shared;
      await editor.configure('workbench.colorTheme', theme);
      await editor.open('requests.log');
      // The status has a table of counts, and the size has figures.
      const column = kind.endsWith('light') ? 58 : 38;
      await editor.select([0, column, 0, column]);
      await editor.command('sortAtCursor');
      await editor.command('vscode.setEditorLayout', {
        orientation: 0,
        groups: [{ size: 0.75 }, { size: 0.25 }],
      });
      const panel = await editor.panel();
      await panel.waitForSelector(`body[data-vscode-theme-kind="vscode-${kind}"]`);
      await unfold(editor);
      await panel.fill('#header', '-1');
      await panel.press('#header', 'Enter');
      await panel.waitForSelector('#header[aria-invalid=true]');
      await panel.evaluate(`document.querySelector('#content details').open = true; ${axeSource}`);
      const { violations, passes } = await panel.evaluate<AxeResults>('axe.run()');
      expect(passes.map(({ id }) => id)).to.include('color-contrast');
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary} ${nodes[0].html}`),
      ).to.deep.equal([]);
      await eventually(async () =>
        expect(
          await panel.evaluate('innerWidth < 300 && document.documentElement.scrollWidth <= innerWidth'),
        ).to.equal(true),
      );
    });
  }
});
