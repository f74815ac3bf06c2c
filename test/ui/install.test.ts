import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect } from 'chai';
import { packageVsix } from '../../scripts/packageVsix';
import { ROOT } from '../../scripts/paths';
import { runNpm } from '../../scripts/runNpm';
import { Editor } from '../host/Editor';
import { eventually } from '../host/eventually';
import { launchBrowser } from '../host/launchBrowser';
import type { WorkbenchOptions } from '../host/openWorkbench';
import { expectInPanel, expectText } from './useEditor';

describe('installing', function () {
  this.timeout(600_000);
  let scratch: string;
  beforeEach(() => (scratch = mkdtempSync(join(tmpdir(), 'sort-lines-'))));
  afterEach(() => rmSync(scratch, { recursive: true, force: true }));

  async function sortsIn(options: WorkbenchOptions, check?: (editor: Editor) => Promise<void>) {
    const editor = await Editor.start(options);
    try {
      expect(await editor.api((vscode) => vscode.workspace.isTrusted)).to.equal(!options.restricted);
      await editor.open('a.txt', '10\n9');
      await editor.palette('Sort Lines by Key');
      await expectText(editor, '9\n10');
      await expectInPanel(editor, 'Sorted 2 lines');
      await check?.(editor);
    } finally {
      await editor.close();
    }
  }

  it('the VSIX is small', () => {
    const vsix = packageVsix(scratch);
    const pictures = statSync(join(ROOT, 'dist/page.md')).size;
    expect(pictures).to.be.below(700_000);
    // Compressed, the pictures are three quarters of their text on the page.
    // The engine with its parsers is in it three times: for Node, for the browser and for the command line.
    expect(statSync(vsix).size - 0.75 * pictures).to.be.below(950_000);
    // An import that drew the engine into the extension host would more than double this.
    expect(statSync(join(ROOT, 'dist/extension.js')).size).to.be.below(120_000);
  });

  it('the VSIX sorts in an empty profile in Restricted Mode, and its page is the README with no dead link or picture', async () => {
    await sortsIn({ vsix: packageVsix(scratch), restricted: true }, async (editor) => {
      const picture = readFileSync(join(ROOT, 'media/screenshots/panel.png'), 'base64');
      expect(readFileSync(join(ROOT, 'dist/page.md'), 'utf8').includes(picture)).to.equal(true);
      await editor.command('extension.open', 'sort-lines-by-key.sort-lines-by-key');
      const page = await eventually(async () => {
        for (const frame of editor.page.frames())
          if (await frame.$('p:has-text("Put the cursor on")')) return frame;
        throw new Error('The page is not showing.');
      });
      expect(await page.innerText('body')).to.not.match(/npm |\]\(/);
      expect(await page.locator('a[href*=".md"]').count()).to.equal(0);
      const areBroken = await page.$$eval('img', (all) =>
        all.map((one) => one.naturalWidth === 0 && one.offsetHeight > 0),
      );
      expect(areBroken).to.not.include(true);
    });
  });

  it('a git URL yields a built extension that loads', async () => {
    const [repository, project] = [join(scratch, 'repository'), join(scratch, 'project')];
    cpSync(ROOT, repository, {
      recursive: true,
      filter: (path) => !/^\/(?:node_modules|dist|out|\.git|\.vscode-test)$/.test(path.slice(ROOT.length)),
    });
    for (const args of [
      ['init'],
      ['add', '.'],
      [
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.com',
        '-c',
        'commit.gpgsign=false',
        'commit',
        '-m',
        'test',
      ],
    ]) {
      execFileSync('git', args, { cwd: repository, stdio: 'pipe' });
    }
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    runNpm(['install', '--prefix', project, '--no-audit', `git+file://${repository}`], {
      cwd: project,
      stdio: 'pipe',
    });
    await sortsIn({ extension: join(project, 'node_modules/sort-lines-by-key') });
  });

  const start = (path: string[]) =>
    spawn(process.execPath, ['--import', 'tsx', 'scripts/start.ts'], {
      env: { ...process.env, VSCODE_IPC_HOOK_CLI: '', PATH: path.join(delimiter) },
    });
  const pathWithoutCode = () =>
    process.env.PATH!.split(delimiter).filter((folder) => !existsSync(join(folder, 'code')));

  it('npm start hands the extension and the samples to `code`, if there is one', async () => {
    writeFileSync(join(scratch, 'code'), `#!/bin/sh\necho "$@" > ${scratch}/arguments\n`, { mode: 0o755 });
    await once(start([scratch, process.env.PATH!]), 'exit');
    const passed = readFileSync(join(scratch, 'arguments'), 'utf8').trim().split(' ');
    expect(passed).to.include(`--extensionDevelopmentPath=${ROOT}`);
    expect(readFileSync(passed.at(-1)!, 'utf8')).to.contain('took=');
  });

  it('npm start otherwise serves it behind the password that it prints', async () => {
    const server = start(pathWithoutCode());
    let output = '';
    server.stdout.on('data', (chunk) => (output += chunk));
    const browser = await launchBrowser();
    try {
      const [, address, password] = await eventually(
        () => [.../(http:\/\/127\.0\.0\.1\S+)\s+Password\s+(\w+)/.exec(output)!],
        120_000,
      );
      const page = await browser.newPage();
      await page.goto(address);
      await page.locator('input[type=password]').fill(password);
      await page.keyboard.press('Enter');
      await page.getByRole('treeitem', { name: 'Status.ts' }).dblclick({ timeout: 120_000 });
      await page.locator('.view-line', { hasText: 'Teapot' }).click();
      await eventually(async () => {
        await page.keyboard.press('ControlOrMeta+k');
        await page.keyboard.press('n');
        await page
          .locator('.view-line', { hasText: /Teapot\s=\s418\s\/\/\snever/ })
          .waitFor({ timeout: 3000 });
      }, 60_000);
    } finally {
      await browser.close();
      server.kill('SIGINT');
      await once(server, 'exit');
    }
  });
});
