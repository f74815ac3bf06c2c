/** Runs each suite, or those named as arguments, and ends with one line of totals. */
import { spawnSync } from 'node:child_process';
import { ABROAD, runIntegration } from './runIntegration';

function mocha(files: string, env = {}) {
  const { stdout, status } = spawnSync(
    process.execPath,
    [require.resolve('mocha/bin/mocha.js'), '--no-color', files],
    {
      env: { ...process.env, ...env },
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
      maxBuffer: Infinity,
    },
  );
  if (status !== 0) console.log(stdout);
  const count = (word: string) => Number(new RegExp(`(\\d+) ${word}`).exec(stdout)?.[1] ?? 0);
  return Promise.resolve({
    passed: count('passing'),
    failed: status === 0 ? 0 : Math.max(1, count('failing')),
  });
}

const suites = {
  unit: () => mocha('test/unit/*.test.ts', { TZ: 'UTC', LC_ALL: 'C' }),
  abroad: () => mocha('test/unit/@(cases|values|dates|words|report).test.ts', ABROAD),
  node: () => runIntegration('node'),
  nodeAbroad: () => runIntegration('node', true),
  web: () => runIntegration('browser'),
  ui: () => mocha('test/ui/*.test.ts'),
};

async function runAll() {
  const totals = { passed: 0, failed: 0 };
  const named = process.argv.slice(2).filter((name) => name !== '--oldest');
  for (const name of named.length > 0 ? named : Object.keys(suites)) {
    const started = Date.now();
    const { passed, failed } = await suites[name as keyof typeof suites]();
    console.log(
      `${name}: ${failed > 0 ? `${failed} FAILING, ` : ''}${passed} passing (${Math.round((Date.now() - started) / 1000)} s)`,
    );
    totals.passed += passed;
    totals.failed += failed;
  }
  console.log(`${totals.passed} passed, ${totals.failed} failed`);
  process.exit(totals.failed > 0 ? 1 : 0);
}

void runAll();
