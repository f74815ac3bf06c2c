import { resolve } from 'node:path';
import { buildSync } from 'esbuild';

/** Bundles a checkout's `part.ts` as `out/bench.js`. */
export function buildParts(folder: string) {
  buildSync({
    absWorkingDir: resolve(folder),
    entryPoints: ['test/bench/part.ts'],
    bundle: true,
    platform: 'node',
    target: 'es2022',
    outfile: 'out/bench.js',
  });
}
