import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { findOnPath } from '../../scripts/findOnPath';
import { host } from '../../scripts/server/installHost';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

/** A headless Chromium that can reach nothing but loopback: the machine's own, else the one from npm. */
export async function launchBrowser() {
  const installed = NAMES.map(findOnPath).find(Boolean);
  return chromium.launch({
    ...(installed ? { executablePath: installed } : await packagedChromium()),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

async function packagedChromium() {
  const spare = createRequire(join(host.folder, 'package.json'))('@sparticuz/chromium');
  // The package also carries NSS, for machines without it.
  const libraries = join(host.folder, 'chromium-libraries');
  if (!existsSync(join(libraries, 'lib'))) {
    mkdirSync(libraries, { recursive: true });
    const archive = readFileSync(join(host.folder, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
    execFileSync('tar', ['-xf', '-', '-C', libraries], { input: brotliDecompressSync(archive) });
  }
  const executablePath: string = await (spare.default ?? spare).executablePath();
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib') } };
}
