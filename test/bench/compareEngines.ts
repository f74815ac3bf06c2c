/** Times the engines of two checkouts on the same workloads, in turn and without their peers. */
import { fork } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { againstLimit, heading, median, ms, row } from './measure';
import type { Timing } from './timeOnRequest';
import { type Workload, WORKLOADS } from './workloads';

const HEAP_MB = 1024;
const MOST_RATIO = 1.3;
/** One sort is stopped after this long. */
const LONGEST_MS = 10_000;
/** A workload gets more rounds than were asked for until they have taken the first time, and fewer after the second. */
const [LEAST_ROW_MS, MOST_ROW_MS] = [500, 8000];

/** One engine in a process of its own, which may run out of memory or time. */
class Side {
  readonly timings: Timing[] = [];
  failure?: string;
  private readonly child;
  private errors = '';

  constructor(script: string) {
    this.child = fork(script, {
      execArgv: ['--expose-gc', `--max-old-space-size=${HEAP_MB}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child.stderr!.on('data', (chunk) => (this.errors += chunk));
  }

  async ask(message: Workload | 'run') {
    if (this.failure) return;
    const timer = setTimeout(() => {
      this.failure = `stopped after ${LONGEST_MS / 1000} s`;
      this.stop();
    }, LONGEST_MS);
    const answer = await new Promise<Timing | null>((resolve) => {
      this.child.removeAllListeners('close').once('close', () => resolve(null));
      this.child.once('message', resolve).send(message);
    });
    clearTimeout(timer);
    if (!answer)
      this.failure ??= this.errors.includes('out of memory')
        ? `out of memory in a heap of ${HEAP_MB} MB`
        : `failed: ${/^\w*Error.*/m.exec(this.errors)?.[0] ?? 'no answer'}`;
    else if (message === 'run') this.timings.push(answer);
  }

  stop() {
    this.child.kill('SIGKILL');
  }
}

function scriptFor(folder: string) {
  const outfile = join(folder, 'out/timeOnRequest.js');
  const entryPoints = [join(folder, 'test/bench/timeOnRequest.ts')];
  buildSync({ entryPoints, bundle: true, platform: 'node', target: 'es2022', outfile });
  return outfile;
}

async function timeInTurn(scripts: string[], workload: Workload, rounds: number) {
  const sides = scripts.map((script) => new Side(script));
  await Promise.all(sides.map((side) => side.ask(workload)));
  for (let round = 0; sides.some((side) => !side.failure); round++) {
    const spent = sides.flatMap(({ timings }) => timings).reduce((sum, { time }) => sum + time, 0);
    if (spent > MOST_ROW_MS || (round >= rounds && spent > LEAST_ROW_MS)) break;
    for (const side of round % 2 ? sides.toReversed() : sides) await side.ask('run');
  }
  for (const side of sides) side.stop();
  return sides;
}

export async function compareEngines(commit: string, folders: string[], names: string[], rounds: number) {
  const unknown = names.find((name) => !(name in WORKLOADS));
  if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(WORKLOADS).join(', ')}.`);
  for (const file of ['test/bench/timeOnRequest.ts', 'test/bench/measure.ts'])
    copyFileSync(join(folders[1], file), join(folders[0], file));
  const scripts = folders.map(scriptFor);
  heading('Workload', commit, 'This checkout', 'Rounds', 'Ratio');
  for (const [name, make] of Object.entries(WORKLOADS)) {
    if (names.length > 0 && !names.includes(name)) continue;
    const [before, now] = await timeInTurn(scripts, make(), rounds);
    const cells = [before, now].map(
      ({ failure, timings }) => failure ?? ms(median(timings.map(({ time }) => time))),
    );
    if (now.failure) process.exitCode = 1;
    row(name, ...cells, now.timings.length, before.failure || now.failure ? '' : verdictOf(before, now));
  }
}

function verdictOf(before: Side, now: Side) {
  // The machine's speed drifts, so each round is held against the one beside it.
  const ratio = median(now.timings.map(({ time }, round) => time / before.timings[round].time));
  const differs = before.timings[0].digest !== now.timings[0].digest;
  return againstLimit(ratio, MOST_RATIO) + (differs ? '; the edits differ' : '');
}
