import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const nodePackage = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
/** The oldest VS Code that the manifest claims, 1.90, and a current one. */
const isOldest = process.argv.includes('--oldest');
const PACKAGES = [
  ...(isOldest ? ['code-server@4.90.3', `${nodePackage}@20`] : ['code-server@4.139.1', `${nodePackage}@24`]),
  '@sparticuz/chromium@147',
];
/** The argon2 of the old server has no binary unless its install script runs. */
const MANIFEST = { private: true, overrides: isOldest ? { argon2: '0.41.1' } : {} };

const cache = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'sort-lines-by-key',
  isOldest ? 'oldest' : 'host',
);

export const host = {
  isOldest,
  folder: cache,
  node: join(cache, 'node_modules', nodePackage, 'bin', 'node'),
  entry: join(cache, 'node_modules/code-server/out/node/entry.js'),
};

/** Installs code-server, the Node it needs and a spare Chromium from the npm registry, once. */
export function installHost() {
  const done = join(cache, `installed-${PACKAGES.join('+').replace(/\W+/g, '-')}`);
  if (existsSync(done)) return;
  if (process.platform === 'win32') {
    throw new Error(
      'code-server does not run on Windows. Use WSL, or put `code` on PATH and use test:desktop.',
    );
  }
  console.log(`Installing VS Code (code-server, about 800 MB) in ${cache}`);
  mkdirSync(cache, { recursive: true });
  writeFileSync(join(cache, 'package.json'), JSON.stringify(MANIFEST));
  npmInstall(cache, PACKAGES);
  npmInstall(join(cache, 'node_modules/code-server/lib/vscode'), [
    '--omit=dev',
    ...(isOldest ? ['--legacy-peer-deps'] : []),
  ]);
  if (isOldest)
    cpSync(
      join(__dirname, 'plainLogger.js'),
      join(cache, 'node_modules/code-server/lib/vscode/node_modules/@vscode/spdlog/index.js'),
    );
  writeFileSync(done, '');
}

function npmInstall(cwd: string, args: string[]) {
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['install', '--prefix', cwd, '--ignore-scripts', ...quiet, ...args], {
    cwd,
    stdio: 'inherit',
  });
}
