/** Runs the integration suite in desktop VS Code, which has to be downloaded. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { downloadedProgram } from '../../scripts/desktop';
import { ROOT } from '../../scripts/paths';
import { buildSuite } from './buildSuite';

/** It is started without a shell, which on Windows would split paths at blanks. */
async function runDesktop() {
  const program = downloadedProgram(await downloadAndUnzipVSCode(process.env.VSCODE_VERSION));
  const [folder, profile] = [0, 1].map(() => mkdtempSync(join(tmpdir(), 'sort-lines-')));
  const args = [
    folder,
    `--user-data-dir=${profile}`,
    `--extensions-dir=${join(profile, 'extensions')}`,
    `--extensionDevelopmentPath=${ROOT}`,
    `--extensionTestsPath=${buildSuite('node')}`,
    ...['--no-sandbox', '--disable-updates', '--skip-welcome', '--disable-workspace-trust'],
  ];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  process.exitCode = spawnSync(program, args, { stdio: 'inherit', env }).status ?? 1;
  for (const path of [folder, profile]) rmSync(path, { recursive: true, force: true, maxRetries: 10 });
}

void runDesktop();
