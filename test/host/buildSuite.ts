import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../scripts/paths';
import type { HostName } from '../integration/casesFor';

const FILES: Record<HostName, (name: string) => boolean> = {
  node: () => true,
  web: (name) => !name.includes('.node.'),
  nodeAbroad: (name) => name === 'cases.test.ts',
};

/** Bundles test/integration into one module that exports `run()`. With `grep`, it runs the tests so named. */
export function buildSuite(host: HostName, grep?: string): string {
  const folder = join(ROOT, 'test/integration');
  const files = readdirSync(folder).filter((name) => name.endsWith('.test.ts') && FILES[host](name));
  const isWeb = host === 'web';
  const mocha = isWeb ? '(require("mocha/mocha"), globalThis.Mocha)' : 'require("mocha")';
  const load = files.map((name) => `require('./${name}');`).join(' ');
  const outfile = join(ROOT, 'out', `suite.${host}.js`);
  buildSync({
    stdin: {
      resolveDir: folder,
      contents: `exports.run = () => require('./runSuite').runSuite(${mocha}, ${JSON.stringify(grep)}, () => { ${load} });`,
    },
    bundle: true,
    format: 'cjs',
    platform: isWeb ? 'browser' : 'node',
    external: isWeb ? ['vscode'] : ['vscode', 'mocha'],
    define: { HOST_NAME: JSON.stringify(host) },
    logLevel: 'error',
    outfile,
  });
  return outfile;
}
