import { cpSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createOnce } from '../createOnce';
import { runNpm } from '../runNpm';

const nodePackage = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
/** The oldest VS Code that the manifest claims, 1.90, and a current one. */
const isOldest = process.argv.includes('--oldest');
const PACKAGES = [
  ...(isOldest ? ['code-server@4.90.3', `${nodePackage}@20`] : ['code-server@4.139.1', `${nodePackage}@24`]),
  '@sparticuz/chromium@147',
];
/** The argon2 of the old server has no binary unless its install script runs. */
const MANIFEST = { private: true, overrides: isOldest ? { argon2: '0.41.1' } : {} };

/** Its name holds the versions, so that a folder never has to change once it is there. */
const cache = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'sort-lines-by-key',
  PACKAGES.join('-').replace(/[^\w.]+/g, '-'),
);

export const host = {
  isOldest,
  folder: cache,
  node: join(cache, 'node_modules', nodePackage, 'bin', 'node'),
  entry: join(cache, 'node_modules/code-server/out/node/entry.js'),
};

/** Installs code-server, the Node it needs and a spare Chromium from the npm registry, once. */
export function installHost(): void {
  if (process.platform === 'win32') {
    throw new Error(
      'code-server does not run on Windows. Use WSL, or put `code` on PATH and use test:desktop.',
    );
  }
  createOnce(cache, (draft) => {
    console.log(`Installing VS Code (code-server, about 800 MB) in ${cache}`);
    writeFileSync(join(draft, 'package.json'), JSON.stringify(MANIFEST));
    npmInstall(draft, PACKAGES);
    const vscode = join(draft, 'node_modules/code-server/lib/vscode');
    npmInstall(vscode, ['--omit=dev', ...(isOldest ? ['--legacy-peer-deps'] : [])]);
    if (isOldest)
      cpSync(join(__dirname, 'plainLogger.js'), join(vscode, 'node_modules/@vscode/spdlog/index.js'));
  });
}

function npmInstall(cwd: string, args: string[]): void {
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  runNpm(['install', '--prefix', cwd, '--ignore-scripts', ...quiet, ...args], { cwd, stdio: 'inherit' });
}
