/** Opens the extension on a copy of the samples: in the user's VS Code, else in code-server. */
import { execSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { desktopCommand } from './desktop';
import { packageVsix } from './packageVsix';
import { ROOT, SAMPLES } from './paths';
import { startServer } from './server/startServer';

async function start() {
  const scratch = mkdtempSync(join(tmpdir(), 'sort-lines-'));
  const code = desktopCommand();
  if (code) {
    cpSync(SAMPLES, scratch, { recursive: true });
    const args = [
      '--new-window',
      `--extensionDevelopmentPath=${ROOT}`,
      scratch,
      join(scratch, 'requests.log'),
    ];
    if (process.platform === 'win32')
      execSync([code, ...args].map((arg) => `"${arg}"`).join(' '), { stdio: 'inherit' });
    else process.exitCode = spawnSync(code, args, { stdio: 'inherit' }).status ?? 1;
    return;
  }
  // Loading from a folder needs a flag that is for tests only, so the packaged extension is installed.
  const password = randomBytes(12).toString('hex');
  const { address, folder } = await startServer({ password, vsix: packageVsix(scratch) });
  cpSync(SAMPLES, folder, { recursive: true });
  console.log(
    `\nOpen      http://${address}/?folder=${folder}\nPassword  ${password}\n\nCtrl+C stops the server and discards its files.`,
  );
}

void start();
