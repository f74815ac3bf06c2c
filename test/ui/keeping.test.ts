import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { packageVsix } from '../../scripts/packageVsix';
import { Editor } from '../host/Editor';
import { eventually } from '../host/eventually';
import { expectText, useEditor } from './useEditor';

const KEEP = 'Sort Lines by Key: Keep This Sorted';
const settings = {
  'editor.codeActionsOnSave': { 'source.sortLinesByKey': 'explicit' },
  'sortLinesByKey.showPanel': 'never',
};
const sizes = (...items: string[]) =>
  [
    'SIZES = [',
    '    # sort-lines: start type=size',
    ...items.map((item) => `    ${item},`),
    '    # sort-lines: end',
    ']',
    '',
  ].join('\n');

const onDisk = ({ workbench }: Editor, name: string) => readFileSync(join(workbench.folder, name), 'utf8');

async function expectProblem(editor: Editor, text: string) {
  await editor.command('workbench.actions.view.problems');
  await editor.page.locator('.markers-panel .monaco-list-row', { hasText: text }).waitFor();
  await editor.command('workbench.action.closePanel');
  await editor.command('workbench.action.focusActiveEditorGroup');
}

/** It also waits for the JSON extension. VS Code drops a save's actions if another extension adds its own meanwhile. */
async function expectRulesChecked(editor: Editor) {
  await editor.open('.sort-lines.json', '{ "version": 1, "rules": [{ "files": "a", "order": "up" }] }');
  await expectProblem(editor, 'Value is not accepted');
  await expectProblem(editor, 'The option order must be');
  await editor.reset();
  rmSync(join(editor.workbench.folder, '.sort-lines.json'));
}

async function expectSortedBySaving(editor: Editor) {
  await editor.open('saved.py', sizes('"80 kB"', '"2 GB"'));
  await editor.select([3, 11, 3, 11]);
  await editor.page.keyboard.type('\n"5 MB",');
  await expectProblem(editor, '‘"5 MB"’ belongs before ‘"2 GB"’.');
  await editor.page.keyboard.press('ControlOrMeta+s');
  await eventually(() => expect(onDisk(editor, 'saved.py')).to.equal(sizes('"80 kB"', '"5 MB"', '"2 GB"')));
}

describe('keeping lists sorted', () => {
  const shared = useEditor({ settings });

  it('checks a rules file, also against its schema', () => expectRulesChecked(shared.editor));

  it('shows a problem, whose quick fix sorts the list as one undo step', async () => {
    const { editor } = shared;
    await editor.open('fixed.py', sizes('"2 GB"', '"80 kB"'));
    await editor.page.locator('.monaco-editor .squiggly-warning').waitFor();
    await editor.select([3, 6, 3, 6]);
    await editor.page.keyboard.press('ControlOrMeta+.');
    await editor.page.locator('.action-widget').getByText('Sort This List').waitFor();
    await editor.page.keyboard.press('Enter');
    await expectText(editor, sizes('"80 kB"', '"2 GB"'));
    await editor.page.locator('.monaco-editor .squiggly-warning').waitFor({ state: 'detached' });
    await editor.page.keyboard.press('ControlOrMeta+z');
    await expectText(editor, sizes('"2 GB"', '"80 kB"'));
  });

  it('sorts on saving, and typing goes on where it was', async () => {
    const { editor } = shared;
    await expectSortedBySaving(editor);
    await editor.page.keyboard.type('#');
    await eventually(async () => expect(await editor.text()).to.contain('"5 MB",#\n'));
  });

  it('completes an option and then its value', async () => {
    const { editor } = shared;
    await editor.open('typed.py', sizes('"2 GB"', '"80 kB"'));
    await editor.page.locator('.monaco-editor .squiggly-warning').waitFor();
    await editor.select([1, 99, 1, 99]);
    for (const [typed, label] of [
      [' orde', 'order'],
      ['desc', 'descending'],
    ]) {
      await editor.page.keyboard.type(typed, { delay: 100 });
      await editor.page
        .locator('.suggest-widget .focused .label-name')
        .getByText(label, { exact: true })
        .waitFor();
      await editor.page.keyboard.press('Tab');
      await editor.page.locator('.view-line', { hasText: label }).waitFor();
    }
    expect(await editor.text()).to.contain('type=size order=descending\n');
  });

  it('writes markers in code, for the sort at the cursor', async () => {
    const { editor } = shared;
    await editor.open('jobs.go', 'var jobs = []Job{\n\t{id: 1, ms: 90},\n\t{id: 2, ms: 7},\n}\n');
    await editor.select([1, 14, 1, 14]);
    await editor.command('sortAtCursor');
    await editor.palette(KEEP);
    await expectText(
      editor,
      'var jobs = []Job{\n\t// sort-lines: start field=ms type=number order=ascending\n\t{id: 2, ms: 7},\n\t{id: 1, ms: 90},\n\t// sort-lines: end\n}\n',
    );
  });

  it('keeps the last sort while the panel has the focus', async () => {
    const { editor } = shared;
    await editor.open('focus.py', 'a = [\n  2,\n  1,\n]\n');
    await editor.command('sort', { showPanel: 'always' });
    await eventually(async () => {
      await (await editor.panel()).click('#outcome h1', { timeout: 2000 });
      expect(await editor.api((vscode) => vscode.window.activeTextEditor === undefined)).to.equal(true);
    });
    await editor.command('keepSorted');
    await expectText(
      editor,
      'a = [\n  # sort-lines: start type=number order=ascending\n  1,\n  2,\n  # sort-lines: end\n]\n',
    );
  });

  it('writes markers round a Markdown table', async () => {
    const { editor } = shared;
    const table = '| tree | m |\n|---|---|\n| yew | 9 |\n| oak | 30 |\n';
    await editor.open('trees.md', `# Trees\n\n${table}`);
    await editor.select([4, 0, 6, 0]);
    await editor.palette(KEEP);
    await expectText(
      editor,
      `# Trees\n\n<!-- sort-lines: start column=m type=number order=ascending -->\n${table}<!-- sort-lines: end -->\n`,
    );
  });

  it('writes a rule for JSON, which then reports a misplaced record', async () => {
    const { editor } = shared;
    await editor.open('pond.json', '{\n  "needs": {\n    "otter": "1.0.0",\n    "heron": "2.0.0"\n  }\n}\n');
    await editor.select([2, 0, 4, 0]);
    await editor.command('sort', { type: 'text' });
    await editor.palette(KEEP);
    await eventually(() =>
      expect(JSON.parse(onDisk(editor, '.sort-lines.json'))).to.deep.equal({
        version: 1,
        rules: [{ files: 'pond.json', path: 'needs', type: 'text', order: 'ascending' }],
      }),
    );
    await editor.command('workbench.action.files.revert');
    await expectProblem(editor, '‘"heron": "2.0.0"’ belongs before');
  });
});

describe('keeping lists sorted in Restricted Mode', () => {
  it('shows the problem and sorts on saving', async function () {
    this.timeout(600_000);
    const scratch = mkdtempSync(join(tmpdir(), 'sort-lines-'));
    const editor = await Editor.start({ settings, vsix: packageVsix(scratch), restricted: true });
    try {
      expect(await editor.api((vscode) => vscode.workspace.isTrusted)).to.equal(false);
      await expectRulesChecked(editor);
      await expectSortedBySaving(editor);
    } finally {
      await editor.close();
      rmSync(scratch, { recursive: true, force: true });
    }
  });
});
