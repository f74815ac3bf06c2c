import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import manifest from '../../package.json';
import { ROOT } from '../../scripts/paths';
import type { HostName } from '../integration/casesFor';
import { buildSuite } from './buildSuite';
import { openWorkbench } from './openWorkbench';
import type { Tally } from './Tally';

const DEADLINE_MS = 20 * 60_000;

/** Turkish has its own case rules, and Chatham a zone of 45 minutes. */
export const ABROAD = { TZ: 'Pacific/Chatham', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' };

/** A copy without `main`, since VS Code in a browser runs an extension that has one in the Node host. */
function webCopy(suite: string) {
  const extension = join(ROOT, 'out/web');
  rmSync(extension, { recursive: true, force: true });
  for (const name of ['dist', 'media']) cpSync(join(ROOT, name), join(extension, name), { recursive: true });
  writeFileSync(join(extension, 'package.json'), JSON.stringify({ ...manifest, main: undefined }));
  cpSync(suite, join(extension, 'suite.js'));
  return { extension, tests: join(extension, 'suite.js') };
}

/** Runs the mocha suite inside one of VS Code's extension hosts, and says whether it ran to a good end. */
export async function runIntegration(host: HostName, tally: Tally, grep?: string): Promise<boolean> {
  let exit: (code: number) => void;
  const exited = new Promise<number>((resolve) => (exit = resolve));
  let hasBegun = false;
  const tests = buildSuite(host, grep);
  const workbench = await openWorkbench({
    ...(host === 'web' ? webCopy(tests) : { tests }),
    ...(host === 'nodeAbroad' && { env: ABROAD }),
    web: host === 'web',
    async prepare(page) {
      await page.exposeFunction('codeAutomationExit', (code: number) => exit(code));
      await page.exposeFunction('codeAutomationLog', (_type: string, args: unknown[]) => {
        const line = args.join(' ');
        hasBegun ||= line.startsWith('PLAN ');
        // The host lacks some native modules, and does well without them.
        const isError = line.startsWith('Error') && !/spdlog|watchdog/.test(line);
        if (isError || /^(?:PLAN|PASS|FAIL) /.test(line)) tally.read(line);
      });
    },
  });
  const code = await Promise.race([exited, sleep(DEADLINE_MS, 1, { ref: false })]);
  await workbench.close();
  return code === 0 && hasBegun;
}
