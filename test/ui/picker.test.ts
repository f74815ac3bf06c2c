import { expect } from 'chai';
import { eventually } from '../host/eventually';
import { logLines } from '../support/random';
import { clickInPanel, expectInPanel, expectText, unfold, useEditor } from './useEditor';

const TEXT = 'id=1 ms=90\nid=2 gone\nid=3 ms=7';

describe('the picker', () => {
  const shared = useEditor();
  let files = 0;
  const page = () => shared.editor.page;
  const expectActive = (text: string) =>
    eventually(async () => expect(await page().innerText('.quick-input-list .focused')).to.contain(text));

  /** The decorations that extensions have drawn in the editor's text. */
  const decorated = () =>
    page().locator('.view-line span[class*="TextEditorDecorationType"]').allInnerTexts();
  const highlights = () => page().locator('.view-overlays [class*="TextEditorDecorationType"]').count();

  async function openPicker(text = TEXT) {
    await shared.editor.open(`${++files}.txt`, text);
    const result = shared.editor.command('choose');
    await page()
      .locator('.quick-input-list')
      .getByText(/first number|price \(EUR/)
      .first()
      .waitFor();
    return { result };
  }

  it('previews the active key, and Escape leaves no trace', async () => {
    const { result } = await openPicker();
    await expectActive('value after "id="');
    await expectInPanel(shared.editor, 'Histogram of 3 lines');
    await page().keyboard.press('ArrowDown');
    await expectActive('number · in 2 of 3 lines');
    await expectInPanel(shared.editor, 'Histogram of 2 lines');
    await eventually(async () =>
      expect([await highlights(), (await decorated()).join('')]).to.deep.equal([2, 'id=2\u00a0gone']),
    );
    await page().keyboard.press('Escape');
    expect(await result).to.include({ outcome: 'cancelled' });
    await eventually(async () => expect([await highlights(), await decorated()]).to.deep.equal([0, []]));
    expect(
      await shared.editor.api((vscode) => [
        vscode.window.visibleTextEditors[0].document.version,
        vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).length,
      ]),
    ).to.deep.equal([1, 1]);
  });

  it('sorts as its buttons say, and offers the same first the next time', async () => {
    const { result } = await openPicker('id=1 ms=7\nid=2 gone\nid=3 ms=90');
    await page().keyboard.press('ArrowDown');
    await page().getByRole('button', { name: 'Switch to descending' }).click();
    await page().getByRole('button', { name: 'Let lines without a key go first' }).click();
    await page().getByText('Sort descending; lines without a key go first').waitFor();
    await page().locator('.quick-input-box input').press('Enter');
    expect(await result).to.include({ outcome: 'sorted' });
    await expectText(shared.editor, 'id=2 gone\nid=3 ms=90\nid=1 ms=7');

    await openPicker('id=1 ms=1\nid=2 ms=2');
    await expectActive('last used');
    await page().keyboard.press('Enter');
    await expectText(shared.editor, 'id=2 ms=2\nid=1 ms=1');
  });

  it('checks a regex as it is typed, outlives a runaway one, and sorts by a good one', async () => {
    const { result } = await openPicker(`x9 ${'a'.repeat(60)}! y1\nx1 b y5`);
    const input = page().locator('.quick-input-box input');
    await input.fill('x(\\d');
    await expectActive('not a valid regular expression');
    await input.press('Enter');
    await input.fill('(a+)+$');
    await page().locator('.quick-input-title', { hasText: 'no progress' }).waitFor();
    await input.fill('x(\\d)');
    await expectInPanel(shared.editor, 'Histogram of 2 lines');
    await input.press('Enter');
    expect(await result).to.include({ outcome: 'sorted' });
    expect(await shared.editor.text()).to.match(/^x1/);
  });

  describe('with an earlier regex that contains the typed one', () => {
    const JOBS = 'job 2 took 5ms\njob 3 took 1ms\njob 1 took 9ms';
    const input = () => page().locator('.quick-input-box input');
    beforeEach(async () => {
      const { result } = await openPicker(JOBS);
      await input().fill('took (\\d+)ms');
      await input().press('Enter');
      await result;
      await expectText(shared.editor, 'job 3 took 1ms\njob 2 took 5ms\njob 1 took 9ms');
    });

    for (const isHasty of [false, true]) {
      it(`sorts by the typed one, ${isHasty ? 'if Enter follows at once' : 'after its preview'}`, async () => {
        await openPicker(JOBS);
        await expectActive('last used');
        await page().keyboard.type('(\\d+)');
        if (!isHasty) await expectActive('Regex');
        await page().keyboard.press('Enter');
        await expectText(shared.editor, 'job 1 took 9ms\njob 2 took 5ms\njob 3 took 1ms');
      });
    }

    it('shows the whole error of a broken one, with no preview, and sorts nothing', async () => {
      const { result } = await openPicker(JOBS);
      await eventually(async () => expect(await highlights()).to.equal(3));
      await input().fill('took (\\d+');
      await input().press('Enter');
      const error = /not a valid regular expression \(unterminated group\); .* literal character\.$/;
      const title = page().locator('.quick-input-title', { hasText: error });
      const isCut = (box: Element) =>
        box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;
      expect(await title.evaluate(isCut)).to.equal(false);
      await expectInPanel(shared.editor, 'unterminated group');
      await eventually(async () => expect(await highlights()).to.equal(0));
      expect(await (await shared.editor.panel()).locator('.bar').count()).to.equal(0);
      await input().press('Enter');
      await input().press('Escape');
      expect([(await result).outcome, await shared.editor.text()]).to.deep.equal(['cancelled', JOBS]);
    });
  });

  it("finds a column by a name with a regex's signs", async () => {
    await openPicker('id,price (EUR)\n1,30\n2,4\n3,12');
    await page().keyboard.type('price (');
    await expectActive('column "price (EUR)"');
    await page().keyboard.press('Enter');
    await expectText(shared.editor, 'id,price (EUR)\n2,4\n3,12\n1,30');
  });

  it('leaves no preview of another key beside the empty regex', async () => {
    await openPicker();
    await expectInPanel(shared.editor, 'Histogram of');
    await page().keyboard.press('ArrowUp');
    await expectActive('type one above');
    await expectInPanel(shared.editor, 'Pick a key or type a regex');
  });

  describe('with a key in the settings', () => {
    afterEach(async () => {
      for (const name of ['pattern', 'field'])
        await shared.editor.configure(`sortLinesByKey.${name}`, undefined);
    });

    for (const [name, value, label] of [
      ['pattern', 's=(\\d+)', 'regex s=(\\d+)'],
      ['field', 'ms', 'field "ms"'],
    ]) {
      it(`starts on that ${name}, and previews it`, async () => {
        await shared.editor.configure(`sortLinesByKey.${name}`, value);
        await openPicker();
        await expectActive(label);
        await expectInPanel(shared.editor, 'Histogram of 2 lines');
        await page().keyboard.press('Enter');
        await expectText(shared.editor, 'id=3 ms=7\nid=1 ms=90\nid=2 gone');
      });
    }

    it('opens although it is broken, says why, and sorts by another', async () => {
      await shared.editor.configure('sortLinesByKey.pattern', 'ms=(');
      await openPicker('b 20\na 3');
      await expectActive('Key in the settings');
      await expectInPanel(shared.editor, 'unterminated group');
      await page().keyboard.press('Enter');
      await page().locator('.quick-input-list').getByText('first number').first().click();
      await expectText(shared.editor, 'a 3\nb 20');
    });
  });

  it("carries no file's counts of lines to the next file", async () => {
    const { editor } = shared;
    await editor.open('shops.csv', 'item,qty,price\nnut,30,5\npin,8,6\ncap,4,2\nBoth shops,145,1');
    await editor.command('sort', { column: 'price', header: 2 });
    const panel = await unfold(editor);
    await clickInPanel(editor, '#footer', async () =>
      expect(await panel.evaluate('document.hasFocus()')).to.equal(true),
    );
    await panel.fill('#footer', '1');
    await panel.press('#footer', 'Enter');
    await expectText(editor, 'item,qty,price\nnut,30,5\ncap,4,2\npin,8,6\nBoth shops,145,1');
    await editor.open('stall.csv', 'item,qty,price\nfig,1,9\nyam,2,7\noat,3,3');
    void editor.command('choose');
    await expectActive('last used');
    await page().keyboard.press('Enter');
    await expectText(editor, 'item,qty,price\noat,3,3\nyam,2,7\nfig,1,9');
  });

  it('says so if the last key removes duplicates', async () => {
    await shared.editor.open('twice.txt', 'kb=2\nkb=1\nkb=2');
    await shared.editor.command('sort', { field: 'kb', unique: true });
    await openPicker('kb=5\nkb=4');
    await expectActive('duplicates removed');
  });

  it('saves a preset, which it then lists and a keybinding can use', async () => {
    const { result } = await openPicker();
    await page().locator('.quick-input-box input').fill('ms=(\\d+)');
    await expectActive('Regex');
    await page().getByRole('button', { name: 'Save as preset' }).click();
    await page().getByPlaceholder('Name').fill('quickest');
    await page().keyboard.press('Enter');
    await page().getByPlaceholder('Pick the key').fill('quickest');
    await expectActive('regex ms=(\\d+)');
    await page().keyboard.press('Escape');
    expect(await result).to.include({ outcome: 'cancelled' });
    await shared.editor.command('sort', { preset: 'quickest' });
    await expectText(shared.editor, 'id=3 ms=7\nid=1 ms=90\nid=2 gone');
  });

  it('starts on a key that fits, where no line has the last one', async () => {
    await shared.editor.open('last.txt', TEXT);
    await shared.editor.command('sort', { pattern: 'ms=(.*)', showPanel: 'never' });
    await openPicker('size=5\nsize=3');
    await expectActive('value after "size="');
    await page().keyboard.press('Enter');
    await expectText(shared.editor, 'size=3\nsize=5');
  });

  it('lists no key twice, and no recent key that these lines lack', async () => {
    await shared.editor.open('recent.txt', 'id=2 ms=1 kb=4\nid=1 ms=2 kb=3');
    for (const options of [{ pattern: 'kb=(.*)' }, { pattern: 'd=(.)' }, { field: 'kb' }])
      await shared.editor.command('sort', { ...options, showPanel: 'never' });
    await shared.editor.select([0, 9, 0, 9]);
    await shared.editor.command('sortAtCursor', { showPanel: 'never' });
    await openPicker();
    await expectActive('last used');
    const labels = await page().locator('.quick-input-list .label-name').allInnerTexts();
    const having = (text: string) => labels.filter((label) => label.includes(text)).length;
    expect([having('"ms'), having('regex d=(.)'), having('kb')], labels.join()).to.deep.equal([1, 1, 0]);
  });

  it('lists presets with a dot in their names, and beside broken ones', async () => {
    const presets = {
      'access.log': { column: 2, thenBy: [{ column: 1 }] },
      empty: null,
      wrong: { order: 'up' },
    };
    await shared.editor.configure('sortLinesByKey.presets', presets);
    await openPicker();
    await page().locator('.quick-input-box input').fill('access.log');
    await expectActive('column 2, then column 1');
    await page().keyboard.press('Enter');
    await expectText(shared.editor, 'id=3 ms=7\nid=1 ms=90\nid=2 gone');
    await shared.editor.configure('sortLinesByKey.presets', undefined);
  });

  it('builds a sort by two keys, each with its direction, and saves it', async () => {
    const { editor } = shared;
    const table = 'region,units\nWest,5\nEast,7\nWest,12\nEast,30';
    const sorted = 'region,units\nEast,30\nEast,7\nWest,12\nWest,5';
    const input = page().locator('.quick-input-box input');
    await editor.open('sales.csv', table);
    const result = editor.command('choose');
    await page().locator('.quick-input-list').getByText('line length').waitFor();
    await input.fill('region');
    await expectActive('column "region"');
    await page().getByRole('button', { name: 'Then by…' }).click();
    await input.fill('units');
    await expectActive('column "units"');
    await page().getByRole('button', { name: 'Switch to descending' }).click();
    await page().getByText('By column "region" ascending, then descending by…').waitFor();
    await expectInPanel(editor, 'Histogram of 4 rows by units (number).');
    await page().getByRole('button', { name: 'Save as preset' }).click();
    await page().getByPlaceholder('Name').fill('best');
    await page().keyboard.press('Enter');
    await page().getByPlaceholder('Pick the key').waitFor();
    await expectActive('column "units"');
    await page().keyboard.press('Enter');
    expect((await result).message).to.equal(
      'Sorted 4 rows by region (text), then by units (number), descending.',
    );
    await expectText(editor, sorted);
    await editor.open('more.csv', table);
    await editor.command('sort', { preset: 'best' });
    await expectText(editor, sorted);
  });

  it('previews the part in view of a very large selection, and sorts all of it', async () => {
    await shared.editor.open('large.txt', logLines(100_000).join('\n'));
    await shared.editor.command('workbench.action.closeQuickOpen');
    await shared.editor.api((vscode) =>
      vscode.commands.executeCommand('revealLine', { lineNumber: 70_000, at: 'top' }),
    );
    const result = shared.editor.command('choose');
    await page().locator('.quick-input-list').getByText('first number').first().waitFor();
    await page().locator('.quick-input-box input').fill('first number');
    await expectActive('of a sample of 2,000 lines');
    await expectInPanel(shared.editor, 'This preview covers lines 69,');
    await eventually(async () => expect(await highlights()).to.be.above(10));
    await page().keyboard.press('Enter');
    expect(await result).to.include({ outcome: 'sorted', withKey: 100_000 });
  });
});
