import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { desktopCommand, downloadedProgram } from '../../scripts/desktop';

describe('finding desktop VS Code', () => {
  const { env } = process;
  let root: string;
  const created = (path: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), '');
    return join(root, path);
  };
  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'sort lines '));
    process.env = { PATH: join(root, 'bin') };
  });
  afterEach(() => {
    process.env = env;
    rmSync(root, { recursive: true });
  });

  it('passes over the remote command of an SSH terminal, but not that of WSL', () => {
    const code = created(process.platform === 'win32' ? 'bin/code.cmd' : 'bin/code');
    process.env.VSCODE_IPC_HOOK_CLI = 'a.sock';
    expect(desktopCommand([])).to.equal(undefined);
    process.env.VSCODE_CLIENT_COMMAND = 'Code.exe';
    expect(desktopCommand([])).to.equal(code);
  });

  it('looks in the Applications folder', () => {
    const code = created('Applications/Visual Studio Code.app/Contents/Resources/app/bin/code');
    expect(desktopCommand([root])).to.equal(code);
  });

  it('finds a downloaded program under its new name', () => {
    const program = created('Contents/MacOS/Code');
    expect(downloadedProgram(join(root, 'Contents/MacOS/Electron'))).to.equal(program);
  });
});
