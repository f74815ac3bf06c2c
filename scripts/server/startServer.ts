import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { host, installHost } from './installHost';

export interface ServerOptions {
  /** Without one the server is open to every local user, which is for short test runs only. */
  password?: string;
  settings?: object;
  /** A VSIX to install first. */
  vsix?: string;
  restricted?: boolean;
  /** The folder of an extension through which tests call the API. */
  driver?: string;
  env?: Record<string, string>;
}

const QUIET_SETTINGS = {
  'files.autoSave': 'off',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
};

/** Starts code-server on a free loopback port, with an empty profile in a temporary folder. */
export async function startServer({
  password,
  settings,
  vsix,
  restricted,
  driver,
  env: more,
}: ServerOptions = {}) {
  installHost();
  const home = mkdtempSync(join(tmpdir(), 'sort-lines-'));
  const folder = join(home, 'samples');
  mkdirSync(folder);
  if (driver) cpSync(driver, join(home, 'extensions/test-driver'), { recursive: true });
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
  writeFileSync(
    join(home, 'config.yaml'),
    password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n',
  );

  const profile = [
    host.entry,
    '--config',
    join(home, 'config.yaml'),
    '--user-data-dir',
    join(home, 'data'),
    '--extensions-dir',
    join(home, 'extensions'),
  ];
  // Inherited from an editor's terminal or a hosting service, these would redirect or expose the server.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:VSCODE_|CODE_SERVER_|PORT$|PASSWORD$|HASHED_PASSWORD$|NODE_OPTIONS$)/.test(name),
  );
  const driverSocket = join(home, 'driver.sock');
  const env = {
    ...Object.fromEntries(inherited),
    ...more,
    EXTENSIONS_GALLERY: '{}',
    XDG_DATA_HOME: home,
    DRIVER_SOCKET: driverSocket,
  };
  if (vsix) execFileSync(host.node, [...profile, '--install-extension', vsix], { env, stdio: 'pipe' });
  const flags = [
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
  ];
  if (!restricted) flags.push('--disable-workspace-trust');
  if (!password && !host.isOldest) flags.push('--vscode-option', 'enable-smoke-test-driver');
  const server = spawn(host.node, [...profile, ...flags], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  const stop = () => {
    process.off('exit', stop);
    if (server.exitCode === null && server.signalCode === null)
      process.kill(-(server.pid as number), 'SIGKILL');
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  process.on('exit', stop);
  let output = '';
  const listening = new Promise<string>((resolve) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        output = (output + chunk).slice(-4000);
        const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
  });
  const address = await Promise.race([listening, once(server, 'exit').then(() => undefined)]);
  if (!address) throw new Error(`code-server did not start:\n${output}`);
  return { address, home, folder, driverSocket, stop };
}

// The server has a process group of its own, so Ctrl+C reaches it only through the exit handler.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));
