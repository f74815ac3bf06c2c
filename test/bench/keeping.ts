/** What markers and rules cost the extension host, in a real VS Code. */
import { setTimeout as sleep } from 'node:timers/promises';
import { Editor } from '../host/Editor';
import { eventually } from '../host/eventually';
import { ms, row, same } from './measure';

const TYPED = '5, 6, 7, 8';

/** 100 lists of 96 items; with `markers`, each is a region. */
function lists(markers: boolean) {
  const [start, end] = markers
    ? ['sort-lines: start type=number', 'sort-lines: end']
    : ['from here', 'to here'];
  const items = Array.from({ length: 96 }, (_, at) => `    ${10 * at},`);
  return Array.from({ length: 100 }, (_, at) =>
    [`list_${at} = [`, `    # ${start}`, ...items, `    # ${end}`, ']'].join('\n'),
  ).join('\n');
}

/** The engine is loaded by workers only, and an idle one lives for a minute. */
function workerCount(editor: Editor) {
  return editor.api(() => (process.report.getReport() as { workers: unknown[] }).workers.length);
}

function problemCount(editor: Editor) {
  return editor.api(
    (vscode) => vscode.languages.getDiagnostics(vscode.window.activeTextEditor!.document.uri).length,
  );
}

/** Types with pauses that are long enough for a check, and answers the longest that the host went without a turn. */
async function heldWhileTyping(editor: Editor) {
  await editor.select([5050, 4, 5050, 4]);
  const held = editor.api(async (vscode, count) => {
    let [tick, longest] = [performance.now(), 0];
    const timer = setInterval(() => {
      longest = Math.max(longest, performance.now() - tick);
      tick = performance.now();
    }, 1);
    const { document } = vscode.window.activeTextEditor!;
    const pause = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
    for (const last = document.version + count; document.version < last;) await pause(100);
    await pause(3000);
    clearInterval(timer);
    return longest;
  }, 3 * TYPED.length);
  await sleep(500);
  for (const delay of [80, 400, 1500]) await editor.page.keyboard.type(TYPED, { delay });
  return held;
}

export async function keeping() {
  const editor = await Editor.start();
  await sleep(8000);
  const before = await workerCount(editor);
  await editor.open('plain.py', lists(false));
  await sleep(3000);
  const plain = await heldWhileTyping(editor);
  await editor.command('workbench.action.files.save');
  same(
    String(
      await editor.api(
        (vscode) => vscode.extensions.getExtension('sort-lines-by-key.sort-lines-by-key')!.isActive,
      ),
    ),
    'true',
  );
  row(
    'No marker or rule: workers that load the engine, after opening, typing and saving',
    (await workerCount(editor)) - before,
  );

  await editor.open('kept.py', lists(true));
  await sleep(3000);
  // The count has to be able to show a worker.
  same(String((await workerCount(editor)) - before), '1');
  const kept = await heldWhileTyping(editor);
  await eventually(async () => same(String(await problemCount(editor)), '1'));
  row('Typing in 10,000 lines with 100 regions: longest hold of the extension host', ms(kept));
  row('The same without markers', ms(plain));
  await editor.close();
}
