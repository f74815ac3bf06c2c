/** The installed command on files, against GNU sort, DuckDB if it is on PATH, and a plain copy. They need about 7 GB in the temporary folder. */
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { seeded } from '../support/random';
import { withInstalled } from './command';
import { median, ms, row } from './measure';

type Line = (next: (below: number) => number, index: number) => string;
const request: Line = (next) => `${['GET', 'PUT', 'POST'][next(3)]} /api/items id=${next(1e5)}`;
const INTEGERS: Line = (next, index) => `${next(5000)} ${request(next, index)}`;
const STAMPS: Line = (next, index) =>
  `${new Date(1.93e12 + next(2 ** 31)).toISOString()} ${request(next, index)}`;
const ROWS: Line = (next, index) => `${index},item ${next(1000)},${next(5000)},in stock`;

/** Eight to eleven letters. The last five count the lines in a shuffled order, so no two words are equal. */
function wordsOf(letters: string): Line {
  return (next, index) => {
    let word = Array.from({ length: 3 + next(4) }, () => letters[next(letters.length)]).join('');
    for (let rest = (index * 7_368_787) % 26 ** 5, left = 5; left > 0; left--, rest = Math.floor(rest / 26))
      word += letters[rest % 26];
    return word;
  };
}
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Writes `size` bytes or `most` lines, and returns the number of lines. */
export function writeLines(path: string, size: number, line: Line = INTEGERS, most = Infinity) {
  const [file, next] = [openSync(path, 'w'), seeded(7)];
  let count = 0;
  for (let written = 0; written < size && count < most;)
    written += writeSync(file, Array.from({ length: 10_000 }, () => `${line(next, count++)}\n`).join(''));
  closeSync(file);
  return count;
}

/** Loaded into the command's process, to print its high-water mark as it ends. */
const PRINTS_PEAK = `if (require('node:worker_threads').isMainThread)
  process.on('exit', () => console.log(/VmHWM:\\s*(\\d+)/.exec(require('node:fs').readFileSync('/proc/self/status', 'utf8'))[1]));`;

interface Work {
  name?: string;
  size?: number;
  lines?: number;
  line: Line;
  /** Our flags. */
  own?: string[];
  /** The same order as flags of GNU sort and as DuckDB's key of a `line`. Absent where they have no such order. */
  flags?: string[];
  key?: string;
}

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const HAS_DUCKDB = spawnSync('duckdb', ['--version']).status === 0;

/** A row number makes its sort stable. */
function duckQuery(input: string, output: string, key: string) {
  const plain = { header: 'false', quote: "''", escape: "''", delim: "'|'" };
  const listed = (joint: string) =>
    Object.entries(plain)
      .map((pair) => pair.join(joint))
      .join(', ');
  const table = `read_csv('${input}', ${listed(' = ')}, auto_detect = false, columns = {'line': 'varchar'})`;
  const numbered = `select line, row_number() over () as place from ${table}`;
  return `copy (select line from (${numbered}) order by ${key}, place) to '${output}' (format csv, ${listed(' ')})`;
}

/** Holds each line to the one above it, where no peer gives the bytes to compare. */
function checkCollated(path: string, count: number) {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
  if (lines.length !== count || lines.some((line, at) => at > 0 && compare(lines[at - 1], line) >= 0))
    throw new Error('Wrong output.');
}

function measured(work: Work) {
  return withInstalled((command, folder) => measuredIn(folder, command, work));
}

function measuredIn(
  folder: string,
  command: string,
  { name = 'in.log', size = Infinity, lines, line, own = [], flags, key }: Work,
) {
  const [input, ours, theirs, hook] = [name, 'ours', 'theirs', 'peak.js'].map((file) => join(folder, file));
  const count = writeLines(input, size, line, lines);
  writeFileSync(hook, PRINTS_PEAK);
  const env = { ...process.env, LC_ALL: 'C', NODE_OPTIONS: `--require "${hook}"` };
  const timed = (program: string, args: string[]) => {
    rmSync(theirs, { force: true });
    execFileSync('sync');
    const started = performance.now();
    const printed = execFileSync(program, args, { env, encoding: 'utf8' });
    return { time: performance.now() - started, printed };
  };
  const peer = (program: string, args: string[]) => {
    const { time } = timed(program, args);
    execFileSync('cmp', [ours, theirs]);
    return time;
  };
  const runs = Array.from({ length: ROUNDS }, () => {
    rmSync(ours, { force: true });
    const copy = timed('dd', [`if=${input}`, `of=${theirs}`, 'bs=4M', 'conv=fsync', 'status=none']).time;
    const { time, printed } = timed(command, [...own, input, '--output', ours]);
    const gnu = flags ? peer('sort', ['-s', '-S', '512M', ...flags, '-o', theirs, input]) : NaN;
    const duck = key && HAS_DUCKDB ? peer('duckdb', ['-c', duckQuery(input, theirs, key)]) : NaN;
    return { copy, gnu, duck, time, peak: 1024 * Number(printed) };
  });
  if (!flags) checkCollated(ours, count);
  const [time, gnu, duck, copy] = (['time', 'gnu', 'duck', 'copy'] as const).map((field) =>
    median(runs.map((run) => run[field])),
  );
  return {
    count,
    key,
    size: statSync(input).size,
    time,
    gnu,
    duck,
    copy,
    peak: Math.max(...runs.map(({ peak }) => peak)),
  };
}

function print(
  work: string,
  { count, size, key, time, gnu, duck, copy, peak }: ReturnType<typeof measured>,
  target = '',
) {
  const megabytes = (bytes: number) => `${Math.round(bytes / 1e6).toLocaleString('en-US')} MB`;
  const against = (peer: number) => (Number.isNaN(peer) ? '' : `${ms(peer)}, ${(peer / time).toFixed(1)}×`);
  row(
    `${megabytes(size)}, ${count.toLocaleString('en-US')} ${work}`,
    ms(time),
    against(gnu),
    key && !HAS_DUCKDB ? 'not run: `duckdb` is not on PATH' : against(duck),
    target,
    ms(copy),
    megabytes(peak),
  );
}

/** Prints two sizes, and how the time grows between them. */
function printGrowth(work: string, small: Work, large: Work) {
  const [first, second] = [small, large].map(measured);
  print(work, first);
  print(
    `${work}: ${(second.time / first.time).toFixed(1)} times as long`,
    second,
    'at most 13 times as long',
  );
}

export const FILE_COLUMNS = ['File', 'Ours', 'GNU sort', 'DuckDB', 'Target', 'Flushed copy', 'Peak memory'];

const integers = { line: INTEGERS, flags: ['-n'], key: "split_part(line, ' ', 1)::integer" };
const text = { name: 'in.txt', own: ['--type', 'text'] };
const accented = { ...text, line: wordsOf(`${LETTERS}éèäöüßñçå`) };

export const files: Record<string, () => void> = {
  fileIntegers: () => print('lines, integer keys', measured({ ...integers, size: 503e6 }), '4× and 2.2×'),
  fileStamps: () =>
    print(
      'lines, ISO time stamps',
      measured({ size: 500e6, line: STAMPS, flags: ['-k1,1'], key: "split_part(line, ' ', 1)" }),
      '3× and ahead',
    ),
  fileCsv: () =>
    print(
      'CSV rows, by column 3',
      measured({
        name: 'in.csv',
        size: 500e6,
        line: ROWS,
        own: ['--column', '3'],
        flags: ['-t,', '-n', '-k3,3'],
        key: "split_part(line, ',', 3)::integer",
      }),
    ),
  fileWords: () =>
    print(
      'distinct words',
      measured({ ...text, lines: 1e7, line: wordsOf(LETTERS), flags: [], key: 'line' }),
      '1.6× and 1×',
    ),
  fileAccents: () => printGrowth('accented words', { ...accented, lines: 1e6 }, { ...accented, lines: 1e7 }),
  fileGrowth: () =>
    printGrowth('lines, integer keys', { ...integers, size: 200e6 }, { ...integers, size: 2e9 }),
};
