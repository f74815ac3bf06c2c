import { join } from 'node:path';
import { ROOT } from './paths';
import { runNpm } from './runNpm';

/** Packs what is built. It does not build, since other editors may be running from `dist`. */
export function packageVsix(folder: string) {
  const vsix = join(folder, 'sort-lines-by-key.vsix');
  runNpm(['run', '-s', 'vsix', '--', '--out', vsix], { cwd: ROOT, stdio: 'pipe' });
  return vsix;
}
