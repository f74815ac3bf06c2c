/** Runs the integration suite in desktop VS Code, which has to be downloaded. */
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { buildSuite } from './buildSuite';
import { ROOT } from './openWorkbench';

void runTests({
  version: process.env.VSCODE_VERSION,
  extensionDevelopmentPath: ROOT,
  extensionTestsPath: buildSuite('node'),
  launchArgs: [mkdtempSync(join(tmpdir(), 'sort-lines-')), '--disable-extensions'],
});
