import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './openWorkbench';

export function packageVsix(folder: string) {
  const vsix = join(folder, 'sort-lines-by-key.vsix');
  execFileSync('npm', ['run', '-s', 'package', '--', '--out', vsix], { cwd: ROOT, stdio: 'pipe' });
  return vsix;
}
