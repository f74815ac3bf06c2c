import { execFileSync, type ExecFileSyncOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * The program and the arguments that run npm. On Windows `npm` is a batch file, which only a shell can start,
 * and a shell splits paths at blanks. So Node runs npm's script: the one that started us, or else its own.
 */
export function npmCommand(args: string[], caller: string | undefined = process.env.npm_execpath): string[] {
  const script = [caller, join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js')].find(
    (path) => path && basename(path) === 'npm-cli.js' && existsSync(path),
  );
  return script ? [process.execPath, script, ...args] : ['npm', ...args];
}

export function runNpm(args: string[], options: ExecFileSyncOptions): void {
  const [program, ...rest] = npmCommand(args);
  execFileSync(program, rest, options);
}
