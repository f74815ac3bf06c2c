import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './paths';

/** Packs what is built. It does not build, since other editors may be running from `dist`. */
export function packageVsix(folder: string) {
  const vsix = join(folder, 'sort-lines-by-key.vsix');
  execFileSync('npm', ['run', '-s', 'vsix', '--', '--out', vsix], { cwd: ROOT, stdio: 'pipe' });
  return vsix;
}
