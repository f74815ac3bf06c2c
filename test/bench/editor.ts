/** Whole commands in a real VS Code. */
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Result } from '../../src/engine/Result';
import { Editor } from '../host/Editor';
import { byLeadingInteger, logLines } from '../support/random';
import { writeLines } from './files';
import { median, ms, row, same } from './measure';

type Way = 'ours' | 'bare' | 'builtIn';
const digest = (text: string) => createHash('sha1').update(text).digest('hex');

/** Times one way of sorting a fresh copy, and the longest that the extension host went without a turn. */
async function timed(
  editor: Editor,
  way: Way,
  lines: string[],
  expected: string,
  selections: number[][] = [],
) {
  const name = `${Date.now()}.txt`;
  const answer = join(editor.workbench.home, 'expected');
  writeFileSync(answer, expected);
  await editor.open(name, lines.join('\n'));
  if (selections.length > 0) await editor.select(...(selections as [number, number, number, number][]));
  await sleep(500 + lines.length / 50);
  const measured = await editor.api(
    async (vscode, task) => {
      const active = vscode.window.activeTextEditor!;
      const { document } = active;
      const text = process.getBuiltinModule('node:fs').readFileSync(task.answer, 'utf8');
      const all = new vscode.Range(
        0,
        0,
        document.lineCount - 1,
        document.lineAt(document.lineCount - 1).text.length,
      );
      if (task.way === 'builtIn') active.selection = new vscode.Selection(all.start, all.end);
      let [tick, held, heldBeforeEdit] = [performance.now(), 0, -1];
      const timer = setInterval(() => {
        held = Math.max(held, performance.now() - tick);
        tick = performance.now();
      }, 1);
      const listener = vscode.workspace.onDidChangeTextDocument(
        () => heldBeforeEdit < 0 && (heldBeforeEdit = held),
      );
      const started = performance.now();
      if (task.way === 'bare') await active.edit((builder) => builder.replace(all, text));
      else
        await vscode.commands.executeCommand(
          task.way === 'ours' ? 'sortLinesByKey.sort' : 'editor.action.sortLinesAscending',
        );
      const time = performance.now() - started;
      await new Promise((resolve) => setTimeout(resolve, 20));
      clearInterval(timer);
      listener.dispose();
      const hash = process
        .getBuiltinModule('node:crypto')
        .createHash('sha1')
        .update(document.getText())
        .digest('hex');
      return { time, held, heldBeforeEdit, hash, isDirty: document.isDirty };
    },
    { way, answer },
  );
  // The built-in command sorts as text, so its order is another one.
  same(
    way === 'builtIn' ? String(measured.isDirty) : measured.hash,
    way === 'builtIn' ? 'true' : digest(expected),
  );
  await editor.command('workbench.action.revertAndCloseActiveEditor');
  return measured;
}

export async function inEditor() {
  // Closing the file must not take its column, and with it the panel's place.
  const editor = await Editor.start({
    settings: { 'workbench.editor.closeEmptyGroups': false, 'workbench.editorLargeFileConfirmation': 1024 },
  });
  const sorted = (lines: string[]) => byLeadingInteger(lines).join('\n');
  const repeat = async (
    rounds: number,
    ways: Way[],
    lines: string[],
    expected = sorted(lines),
    selections?: number[][],
  ) => {
    const runs = ways.map((): Awaited<ReturnType<typeof timed>>[] => []);
    for (let round = 0; round < rounds; round++) {
      // Taking turns at going first evens out what one run leaves for the next to clear up.
      for (const [index, way] of round % 2 ? [...ways.entries()].reverse() : ways.entries())
        runs[index].push(await timed(editor, way, lines, expected, selections));
    }
    const of = (all: (typeof runs)[0], field: 'time' | 'held' | 'heldBeforeEdit') =>
      all.map((run) => run[field]);
    return runs.map((all) => ({
      time: median(of(all, 'time')),
      held: Math.max(...of(all, 'held')),
      ownHeld: Math.max(...of(all, 'heldBeforeEdit')),
      range: `${ms(Math.min(...of(all, 'time')))} to ${ms(Math.max(...of(all, 'time')))}`,
    }));
  };
  await sleep(8000);
  const small = logLines(1000);
  row('The first sort after start-up, 1,000 lines (one run)', ms((await repeat(1, ['ours'], small))[0].time));
  row('A later sort of 1,000 lines', ms((await repeat(7, ['ours'], small))[0].time));

  const lines = logLines(100_000);
  const [ours, bare] = await repeat(31, ['ours', 'bare'], lines);
  row('100,000 lines, the whole command', `${ms(ours.time)} (${ours.range})`);
  row('100,000 lines, one bare `TextEditor.edit` of the result', `${ms(bare.time)} (${bare.range})`);
  row('Their ratio', `${(ours.time / bare.time).toFixed(2)}×`);
  row('Longest hold of the extension host until the edit lands', ms(ours.ownHeld));
  row('The same, with VS Code taking in the edit; for the bare edit', `${ms(ours.held)}; ${ms(bare.held)}`);
  row('100,000 lines, the built-in Sort Lines Ascending', ms((await repeat(3, ['builtIn'], lines))[0].time));

  const blocks = Array.from({ length: 100 }, (_, at) => [1000 * at, 0, 1000 * at + 999, 1]);
  const eachSorted = blocks.map(([first]) => sorted(lines.slice(first, first + 1000))).join('\n');
  row('100,000 lines as 100 selections', ms((await repeat(3, ['ours'], lines, eachSorted, blocks))[0].time));
  const few = lines.slice(0, 5000);
  row(
    '5,000 lines with a cursor on each',
    ms(
      (
        await repeat(
          3,
          ['ours'],
          few,
          sorted(few),
          few.map((_, line) => [line, 0, line, 0]),
        )
      )[0].time,
    ),
  );

  const million = logLines(1_000_000);
  const [whole] = await repeat(1, ['ours'], million);
  row('1,000,000 lines (one run)', ms(whole.time));
  for (const count of [2000, 100_000]) {
    const expected = [sorted(million.slice(0, count)), ...million.slice(count)].join('\n');
    const [{ time }] = await repeat(1, ['ours'], million, expected, [[0, 0, count, 0]]);
    row(
      `Its first ${count.toLocaleString('en-US')} lines (one run)`,
      `${ms(time)}, ${(time / whole.time).toFixed(2)}×`,
    );
  }
  const huge = logLines(1_690_000);
  row(
    `A document of ${Math.round(huge.join('\n').length / 1e6)} MB, 1,690,000 lines (one run)`,
    ms((await repeat(1, ['ours'], huge))[0].time),
  );
  const over = join(editor.workbench.folder, 'over.txt');
  writeFileSync(over, `${'7 '.repeat(500)}\n`.repeat(53_000));
  const refusal = await editor.api(async (vscode, path) => {
    await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(path), 1);
    const started = performance.now();
    const { reason } = await vscode.commands.executeCommand<Result>('sortLinesByKey.sort');
    return { reason, time: performance.now() - started };
  }, over);
  same(String(refusal.reason), 'tooLarge');
  row('Refusing a document of 53 MB (one run)', ms(refusal.time));
  const large = join(editor.workbench.home, 'large.log');
  writeLines(large, 503e6);
  const onDisk = await editor.api(async (vscode, path) => {
    let [tick, held] = [performance.now(), 0];
    const timer = setInterval(() => {
      held = Math.max(held, performance.now() - tick);
      tick = performance.now();
    }, 1);
    const started = performance.now();
    const { outcome } = await vscode.commands.executeCommand<Result>('sortLinesByKey.sortFile', {
      files: [path],
      output: `${path}.out`,
    });
    clearInterval(timer);
    return { outcome, held, time: performance.now() - started };
  }, large);
  same(onDisk.outcome, 'sorted');
  row('Sort File by Key, 503 MB (one run)', ms(onDisk.time));
  row('Its longest hold of the extension host', ms(onDisk.held));
  await editor.close();
}
