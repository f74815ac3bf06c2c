/** The installed command, timed as a whole process. */
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../package.json';
import { ROOT } from '../../scripts/paths';
import { runNpm } from '../../scripts/runNpm';
import { writeFiles } from '../support/runCommand';
import { median, ms, row, same } from './measure';

/** Installs the packed command in a new folder, which `use` may work in. */
export function withInstalled<Answer>(use: (command: string, folder: string) => Answer) {
  const folder = mkdtempSync(join(tmpdir(), 'sort-lines-'));
  try {
    runNpm(['pack', '--pack-destination', folder], { cwd: ROOT, stdio: 'pipe' });
    const packed = join(folder, `${manifest.name}-${manifest.version}.tgz`);
    runNpm(['install', '--global', '--prefix', join(folder, 'prefix'), packed], {
      cwd: folder,
      stdio: 'pipe',
    });
    return use(join(folder, 'prefix/bin/sort-lines-by-key'), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function timed(program: string, args: string[], options: SpawnSyncOptions) {
  const started = performance.now();
  const { stdout, status } = spawnSync(program, args, options);
  return { time: performance.now() - started, printed: String(stdout), status };
}

function threeLines(installed: string) {
  const input = '3 kB\n1 MB\n2 B\n';
  const rounds = Array.from({ length: 31 }, () => {
    const own = timed(installed, [], { input });
    same(own.printed, '2 B\n3 kB\n1 MB\n');
    return [own.time, timed('node', ['-e', '0'], { input }).time];
  });
  const [own, bare] = [0, 1].map((side) => median(rounds.map((times) => times[side])));
  row(
    'Three lines on standard input',
    `${ms(own)}, ${(own / bare).toFixed(1)} times \`node -e 0\``,
    '3 times',
  );
}

/** Files of 100 lines in 499 folders. Every hundredth has a region of 50 lines, and every other region is unsorted. */
function checkOfMany(installed: string, folder: string) {
  const code = 'export const value = compute(first, second);\n'.repeat(100);
  const files = Array.from({ length: 10_000 }, (_, at) => {
    const items = Array.from({ length: 50 }, (_, item) => `  '${at % 200 ? item : 50 - item} kB',\n`).join(
      '',
    );
    const list = `const sizes = [\n  // sort-lines: start type=size\n${items}  // sort-lines: end\n];\n`;
    return [`work/part${at % 499}/file${at}.ts`, at % 100 ? code : code + list];
  });
  const rules = { version: 1, rules: [{ files: '**/package.json', path: 'dependencies', type: 'text' }] };
  writeFiles(folder, {
    ...Object.fromEntries(files),
    'work/.gitignore': 'node_modules/\n*.log\n/dist\n',
    'work/.sort-lines.json': JSON.stringify(rules),
  });
  const times = Array.from({ length: 5 }, () => {
    const { time, printed, status } = timed(installed, ['--check', '.'], { cwd: join(folder, 'work') });
    same(`${status} ${printed.match(/belongs before/g)?.length}`, '1 50');
    return time;
  });
  row('`--check` of 10,000 files with 100 regions', ms(median(times)), '3,000 ms');
}

export const COMMAND_COLUMNS = ['The installed command', 'Measured', 'At most'];

export function command() {
  withInstalled((installed, folder) => {
    threeLines(installed);
    checkOfMany(installed, folder);
  });
}
