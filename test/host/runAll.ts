/** Runs each suite, or those named as arguments, two at a time, and ends with one line of totals. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { npmCommand } from '../../scripts/runNpm';
import { installHost } from '../../scripts/server/installHost';
import { ABROAD, runIntegration } from './runIntegration';
import { Tally } from './Tally';

const PROGRESS_MS = 15_000;
/** An editor keeps about one core busy, and more than two at once slow each other into time-outs. */
const LANES = Math.min(2, availableParallelism());

const {
  values: { grep },
  positionals,
} = parseArgs({ allowPositionals: true, options: { grep: { type: 'string' }, oldest: { type: 'boolean' } } });

async function runProgram(command: string[], tally: Tally, env = {}): Promise<boolean> {
  const child = spawn(command[0], command.slice(1), {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  createInterface(child.stdout).on('line', (line) => tally.read(line));
  const [code] = await once(child, 'close');
  return code === 0;
}

function mocha(files: string, tally: Tally, env = {}): Promise<boolean> {
  const options = ['--reporter', require.resolve('./LineReporter'), ...(grep ? ['--fgrep', grep] : [])];
  return runProgram([process.execPath, require.resolve('mocha/bin/mocha.js'), ...options, files], tally, env);
}

/** The longest comes first, so that the others run beside it. */
const SUITES: Record<string, (tally: Tally) => Promise<boolean>> = {
  ui: (tally) => mocha('test/ui/*.test.ts', tally),
  lint: (tally) => runProgram(npmCommand(['run', '-s', 'lint']), tally),
  unit: (tally) => mocha('test/unit/*.test.ts', tally, { TZ: 'UTC', LC_ALL: 'C' }),
  node: (tally) => runIntegration('node', tally, grep),
  web: (tally) => runIntegration('web', tally, grep),
  nodeAbroad: (tally) => runIntegration('nodeAbroad', tally, grep),
  install: (tally) => mocha('test/install/*.test.ts', tally),
  accuracy: (tally) => mocha('test/accuracy/accuracy.test.ts', tally),
  abroad: (tally) => mocha('test/unit/@(values|dates|words|report).test.ts', tally, ABROAD),
};

async function runAll(): Promise<void> {
  const waiting = positionals.length > 0 ? positionals : grep ? ['unit', 'node'] : Object.keys(SUITES);
  const unknown = waiting.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Error(`There is no suite "${unknown}", only ${Object.keys(SUITES).join(', ')}.`);
  // Two suites must not both begin to install it.
  if (waiting.some((name) => ['ui', 'node', 'web', 'nodeAbroad'].includes(name))) installHost();

  const running = new Set<Tally>();
  let [passed, failed] = [0, 0];
  setInterval(() => console.log(`… ${[...running].map(({ progress }) => progress).join(', ')}`), PROGRESS_MS);
  const lane = async (): Promise<void> => {
    for (let name = waiting.shift(); name; name = waiting.shift()) {
      const tally = new Tally(name, grep !== undefined);
      running.add(tally);
      tally.finish(await SUITES[name](tally).catch((error) => (console.log(error), false)));
      running.delete(tally);
      passed += tally.passed;
      failed += tally.failed;
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  if (grep && passed + failed === 0) {
    console.log(`No test has "${grep}" in its name.`);
    failed++;
  }
  console.log(`${passed} passed, ${failed} failed`);
  process.exit(failed > 0 ? 1 : 0);
}

void runAll();
