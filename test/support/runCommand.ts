import { spawn, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../scripts/paths';

export const COMMAND = join(ROOT, 'dist/cli.js');

/** Runs the built command to its end. */
export function runCommand(args: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    input: '',
    maxBuffer: Infinity,
    ...options,
  });
  return { code: status, out: String(stdout), err: String(stderr) };
}

/** Runs a line of the shell, in which `run` is the command. */
export function runInShell(line: string, options: SpawnSyncOptions) {
  const script = `run() { "$NODE" "$COMMAND" "$@"; }; ${line}`;
  const env = { ...process.env, ...options.env, NODE: process.execPath, COMMAND };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script], { ...options, env });
  return { code: status, out: String(stdout), err: String(stderr) };
}

export function startCommand(args: string[], cwd: string, env: object = {}) {
  return spawn(process.execPath, [COMMAND, ...args], { cwd, env: { ...process.env, ...env } });
}

/** Writes files by their paths within a folder. */
export function writeFiles(folder: string, files: Record<string, string | Buffer>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
