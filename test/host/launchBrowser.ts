import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { createOnce } from '../../scripts/createOnce';
import { findOnPath } from '../../scripts/findOnPath';
import { host, installHost } from '../../scripts/server/installHost';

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
    ...(installed ? { executablePath: installed } : packagedChromium()),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

/** The package would unpack itself straight into the temporary folder, where a second run finds half a program. */
function packagedChromium() {
  installHost();
  const folder = join(host.folder, 'chromium');
  const unpacked = (name: string) =>
    brotliDecompressSync(readFileSync(join(host.folder, 'node_modules/@sparticuz/chromium/bin', name)));
  createOnce(folder, (draft) => {
    writeFileSync(join(draft, 'chromium'), unpacked('chromium.br'), { mode: 0o755 });
    // These are the software renderer, and NSS for machines without it.
    for (const archive of ['swiftshader.tar.br', 'al2023.tar.br'])
      execFileSync('tar', ['-xf', '-', '-C', draft], { input: unpacked(archive) });
  });
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib') },
  };
}
