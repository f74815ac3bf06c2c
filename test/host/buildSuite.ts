import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './openWorkbench';

/** Bundles test/integration into one module that exports `run()`. Files named `*.node.test.ts` need Node. */
export function buildSuite(platform: 'node' | 'browser', only = '') {
  const folder = join(ROOT, 'test/integration');
  const files = readdirSync(folder).filter(
    (name) => name.endsWith(`${only}.test.ts`) && (platform === 'node' || !name.includes('.node.')),
  );
  const mocha = platform === 'node' ? 'require("mocha")' : '(require("mocha/mocha"), globalThis.Mocha)';
  const outfile = join(ROOT, 'out', `suite.${platform}.js`);
  buildSync({
    stdin: {
      resolveDir: folder,
      contents: `exports.run = () => require('./runSuite').runSuite(${mocha}, () => { ${files.map((name) => `require('./${name}');`).join(' ')} });`,
    },
    bundle: true,
    format: 'cjs',
    platform,
    external: platform === 'node' ? ['vscode', 'mocha'] : ['vscode'],
    logLevel: 'error',
    outfile,
  });
  return outfile;
}
