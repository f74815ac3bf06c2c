/** Files on disk, against GNU sort and a plain copy. They need about 7 GB in the temporary folder. */
import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seeded } from '../support/random';
import { sortOnDisk } from '../support/sortOnDisk';
import { median, ms, row, same } from './measure';

type Line = (next: (below: number) => number, index: number) => string;
const request: Line = (next) => `${['GET', 'PUT', 'POST'][next(3)]} /api/items id=${next(1e5)}`;
const INTEGERS: Line = (next, index) => `${next(5000)} ${request(next, index)}`;
const STAMPS: Line = (next, index) =>
  `${new Date(1.93e12 + next(2 ** 31)).toISOString()} ${request(next, index)}`;
const ROWS: Line = (next, index) => `${index},item ${next(1000)},${next(5000)},in stock`;

/** Returns the number of lines. */
export function writeLines(path: string, size: number, line: Line = INTEGERS) {
  const [file, next] = [openSync(path, 'w'), seeded(7)];
  let count = 0;
  for (let written = 0; written < size;)
    written += writeSync(file, Array.from({ length: 10_000 }, () => `${line(next, count++)}\n`).join(''));
  closeSync(file);
  return count;
}

/** In a process of its own, for its high-water mark. */
export async function sortOneFile(argument: string) {
  const { input, output, options } = JSON.parse(argument);
  const started = performance.now();
  const outcome = await sortOnDisk(input, output, undefined, undefined, options);
  const time = performance.now() - started;
  same('answer' in outcome ? outcome.answer.report.result.outcome : '', 'sorted');
  const peak = 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))![1]);
  console.log(JSON.stringify({ time, peak }));
}

function measured(name: string, size: number, line: Line, flags: string[], rounds: number, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sort-lines-'));
  const [input, ours, theirs] = [name, 'ours', 'theirs'].map((file) => join(folder, file));
  const count = writeLines(input, size, line);
  const timed = (program: string, args: string[]) => {
    rmSync(theirs, { force: true });
    execFileSync('sync');
    const started = performance.now();
    execFileSync(program, args, { env: { ...process.env, LC_ALL: 'C' } });
    return performance.now() - started;
  };
  try {
    const runs = Array.from({ length: rounds }, () => {
      rmSync(ours, { force: true });
      const copy = timed('cp', ['--reflink=never', input, theirs]);
      const peer = timed('sort', ['-s', '-S', '512M', ...flags, '-o', theirs, input]);
      execFileSync('sync');
      const argument = JSON.stringify({ input, output: ours, options });
      const own = JSON.parse(
        execFileSync(process.execPath, [__filename, 'sortOneFile', argument], { encoding: 'utf8' }),
      );
      execFileSync('cmp', [ours, theirs]);
      return { copy, peer, ...own };
    });
    const [time, peer, copy] = ['time', 'peer', 'copy'].map((field) => median(runs.map((run) => run[field])));
    return {
      count,
      size: statSync(input).size,
      time,
      peer,
      copy,
      peak: Math.max(...runs.map(({ peak }) => peak)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function print(
  work: string,
  { count, size, time, peer, copy, peak }: ReturnType<typeof measured>,
  target?: number,
) {
  const verdict = (isMet: boolean) => (isMet ? 'met' : '**missed**');
  const [used, allowed] = [peak, 256e6 + 32 * count].map((bytes) =>
    Math.round(bytes / 1e6).toLocaleString('en-US'),
  );
  row(
    `${Math.round(size / 1e6).toLocaleString('en-US')} MB, ${count.toLocaleString('en-US')} ${work}`,
    ms(time),
    ms(peer),
    `${(peer / time).toFixed(1)}×`,
    target ? `${target}×, ${verdict(peer / time >= target)}` : '',
    ms(copy),
    `${used} of ${allowed} MB, ${verdict(peak <= 256e6 + 32 * count)}`,
  );
}

export const FILE_COLUMNS = ['File', 'Ours', 'GNU sort', 'Faster by', 'Target', 'Plain copy', 'Peak memory'];

export const files: Record<string, () => void> = {
  fileIntegers: () => print('lines, integer keys', measured('in.log', 503e6, INTEGERS, ['-n'], 3), 2.5),
  fileStamps: () => print('lines, ISO time stamps', measured('in.log', 500e6, STAMPS, ['-k1,1'], 3), 1.5),
  fileCsv: () =>
    print(
      'CSV rows, by column 3',
      measured('in.csv', 500e6, ROWS, ['-t,', '-n', '-k3,3'], 3, { column: 3 }),
      2.5,
    ),
  fileGrowth() {
    const [small, large] = [200e6, 2e9].map((size) => measured('in.log', size, INTEGERS, ['-n'], 3));
    print('lines, integer keys', small);
    print(
      `lines, integer keys: ${(large.time / small.time).toFixed(1)} times as long (target: at most 12)`,
      large,
    );
  },
};
