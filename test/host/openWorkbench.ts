import { cpSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { ROOT, SAMPLES } from '../../scripts/paths';
import { type ServerOptions, startServer } from '../../scripts/server/startServer';
import { launchBrowser } from './launchBrowser';

export interface WorkbenchOptions extends ServerOptions {
  /** The folder to load as the extension under development, unless a VSIX is given. */
  extension?: string;
  tests?: string;
  web?: boolean;
  scale?: number;
  userAgent?: string;

  prepare?: (page: Page) => Promise<void>;
}

/** A real VS Code in a headless browser, open on a copy of the samples. */
export async function openWorkbench(options: WorkbenchOptions) {
  const server = await startServer(options);
  cpSync(SAMPLES, server.folder, { recursive: true });
  const browser = await launchBrowser();
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    deviceScaleFactor: options.scale ?? 1,
    userAgent: options.userAgent,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  await options.prepare?.(page);
  const remote = (path: string) => `vscode-remote://${server.address}${path}`;
  const payload = options.vsix ? [] : [['extensionDevelopmentPath', remote(options.extension ?? ROOT)]];
  if (options.tests) payload.push(['extensionTestsPath', remote(options.tests)]);
  if (options.web) payload.push(['extensionDevelopmentKind', 'web']);
  const query = new URLSearchParams({ folder: server.folder, payload: JSON.stringify(payload) });
  await page.goto(`http://${server.address}/?${query}`, { timeout: 120_000 });
  const close = async () => {
    await browser.close();
    server.stop();
  };
  return { ...server, page, close };
}
