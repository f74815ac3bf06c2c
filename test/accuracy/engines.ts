import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../scripts/paths';

function checkOut(commit: string, folder: string) {
  const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 2 ** 28, stdio: 'pipe' });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  // The build writes the generated sources.
  execFileSync(process.execPath, ['esbuild.js'], { cwd: folder, stdio: 'pipe' });
}

/** An engine that throws has failed that try, and the run goes on. */
const withoutThrowing = (runEngine) => (input) => {
  try {
    return runEngine(input);
  } catch (error) {
    console.error(`The engine crashed on ${input.file}: ${error.message}`);
    return { text: input.text, result: { outcome: 'refused', message: `CRASH: ${error.message}` } };
  }
};

/** Bundles `runEngine` as it is in the working tree, or as it was in a commit. */
export function engineAt(commit?: string) {
  const folder = mkdtempSync(join(tmpdir(), 'engine-'));
  const outfile = join(folder, 'engine.cjs');
  try {
    if (commit) checkOut(commit, folder);
    buildSync({
      entryPoints: [join(commit ? folder : ROOT, 'test/support/runEngine.ts')],
      bundle: true,
      platform: 'node',
      mainFields: ['module', 'main'],
      outfile,
    });
    return withoutThrowing(createRequire(outfile)(outfile).runEngine);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
