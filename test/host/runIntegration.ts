import { setTimeout as sleep } from 'node:timers/promises';
import { buildSuite } from './buildSuite';
import { openWorkbench } from './openWorkbench';

const DEADLINE_MS = 20 * 60_000;

/** Turkish has its own case rules, and Chatham a zone of 45 minutes. */
export const ABROAD = { TZ: 'Pacific/Chatham', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' };

/** Runs the mocha suite inside VS Code's Node host or its web-worker host. */
export async function runIntegration(platform: 'node' | 'browser', abroad = false) {
  const totals = { passed: 0, failed: 0 };
  let exit: (code: number) => void;
  const exited = new Promise<number>((resolve) => (exit = resolve));
  const workbench = await openWorkbench({
    tests: buildSuite(platform, abroad ? 'cases' : ''),
    ...(abroad && { env: ABROAD }),
    web: platform === 'browser',
    async prepare(page) {
      await page.exposeFunction('codeAutomationExit', (code: number) => exit(code));
      await page.exposeFunction('codeAutomationLog', (_type: string, args: unknown[]) => {
        const line = args.join(' ');
        if (line.startsWith('PASS ')) totals.passed++;
        // The host lacks some native modules, and does well without them.
        else if (/^(?:FAIL|Error)/.test(line) && !/spdlog|watchdog/.test(line)) console.log(line);
        if (line.startsWith('FAIL ')) totals.failed++;
      });
    },
  });
  const code = await Promise.race([exited, sleep(DEADLINE_MS, 1, { ref: false })]);
  await workbench.close();
  return {
    ...totals,
    failed: code !== 0 || totals.passed === 0 ? Math.max(1, totals.failed) : totals.failed,
  };
}
