/** The judges' own packages. They are installed on first use, outside the project, from the lock file in `packages`. */
import { createHash } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createOnce } from '../../scripts/createOnce';
import { runNpm } from '../../scripts/runNpm';

const MANIFESTS = join(__dirname, 'packages');
const lockDigest = createHash('sha256')
  .update(readFileSync(join(MANIFESTS, 'package-lock.json')))
  .digest('hex');

/** Its name comes from the lock file, so a folder never has to change once it is there. */
const folder = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'sort-lines-by-key',
  `accuracy-${lockDigest.slice(0, 12)}`,
);

/** The path of a file or folder among the installed packages. */
export function pinnedPath(...parts: string[]) {
  createOnce(folder, (draft) => {
    console.error(`Installing the judges' packages in ${folder}`);
    for (const name of ['package.json', 'package-lock.json', '.npmrc'])
      cpSync(join(MANIFESTS, name), join(draft, name));
    const flags = ['--ignore-scripts', '--omit=optional', '--no-audit', '--no-fund', '--loglevel=error'];
    runNpm(['ci', '--prefix', draft, ...flags], { cwd: draft, stdio: ['ignore', 'ignore', 'inherit'] });
  });
  return join(folder, 'node_modules', ...parts);
}

/** Loads one of the packages. */
export function pinned(name: string) {
  return createRequire(pinnedPath('..', 'package.json'))(name);
}
