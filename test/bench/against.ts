/**
 * This checkout against an earlier commit. `against.ts <commit>` gives both engines every workload, and
 * `against.ts <commit> engines <workloads>` only some. `against.ts <commit> <parts>` runs each one's own benchmark.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import { compareEngines } from './compareEngines';
import { heading, median, ms, row } from './measure';

const [commit, ...parts] = process.argv.slice(2);
const RUNS = Number(process.env.RUNS ?? 5);

function checkOut() {
  const folder = mkdtempSync(join(tmpdir(), 'sort-lines-'));
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 28 }),
  });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  execFileSync(process.execPath, ['esbuild.js'], { cwd: folder });
  return folder;
}

/** The first time in each row that a part prints, by the row's name. */
function rowsOf(folder: string, part: string) {
  const printed = execFileSync(process.execPath, ['--import', 'tsx', 'test/bench/run.ts', part], {
    cwd: folder,
    encoding: 'utf8',
  });
  const rows = printed.matchAll(/^\| (.+?) \|(?:.*?\|)?? ([\d,.]+) ms/gm);
  return new Map(Array.from(rows, ([, name, time]) => [name, Number(time.replaceAll(',', ''))]));
}

function compareParts(folders: string[]) {
  heading('Part', 'Row', commit, 'This checkout', 'Ratio');
  for (const part of parts) {
    const runs = folders.map((): ReturnType<typeof rowsOf>[] => []);
    for (let run = 0; run < RUNS; run++)
      for (const side of run % 2 ? [1, 0] : [0, 1]) runs[side].push(rowsOf(folders[side], part));
    for (const name of runs[0][0].keys()) {
      if (!runs[1][0].has(name)) throw new Error(`This checkout has no row "${name}".`);
      const [before, now] = runs.map((all) => all.map((rows) => rows.get(name)!));
      // The machine's speed drifts, so each run is held against the one beside it.
      const ratio = median(now.map((time, run) => time / before[run]));
      row(part, name, ms(median(before)), ms(median(now)), median(before) < 1 ? '' : ratio.toFixed(2));
    }
  }
}

async function compare() {
  if (!commit) throw new Error('Name a commit.');
  const folders = [checkOut(), resolve('.')];
  try {
    if (parts.length > 0 && parts[0] !== 'engines') compareParts(folders);
    else await compareEngines(commit, folders, parts.slice(1), RUNS);
  } finally {
    rmSync(folders[0], { recursive: true });
  }
}

void compare();
