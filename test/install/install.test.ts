/** Installs the command outside the checkout. Both ways build, so they start from a copy: other tests run from `dist`. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { parse } from 'yaml';
import manifest from '../../package.json';
import { ROOT } from '../../scripts/paths';
import { runNpm } from '../../scripts/runNpm';
import { inNewFolder } from '../support/newFolder';

const LIST = (first: string, second: string) =>
  `sizes = [\n    # sort-lines: start type=size\n    "${first}",\n    "${second}",\n    # sort-lines: end\n]\n`;

describe('the installed command', function () {
  this.timeout(10 * 60_000);
  const at = inNewFolder();
  // `npm test` hands down its own folder and settings, which a user's shell does not have.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:npm_config_(?:local_|global_)?prefix|GIT_(?:DIR|INDEX_FILE|WORK_TREE))$/i.test(name),
    ),
  );
  const npm = (folder: string, ...args: string[]) =>
    runNpm(args, { cwd: at(folder), env: { ...env, npm_config_prefer_offline: 'true' }, stdio: 'pipe' });

  beforeEach(() => {
    const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', '.', ':!test'];
    for (const path of execFileSync('git', listing, { cwd: ROOT, encoding: 'utf8' }).split('\0'))
      if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), at(`source/${path}`));
  });

  function expectToWork() {
    const isWindows = process.platform === 'win32';
    const bin = at(isWindows ? 'prefix/sort-lines-by-key.cmd' : 'prefix/bin/sort-lines-by-key');
    const run = (args: string[], input = '') =>
      spawnSync(bin, args, { cwd: at(''), input, encoding: 'utf8', shell: isWindows });
    expect(run([], '1 GB\n2 kB\n3 MB\n')).to.include({ status: 0, stdout: '2 kB\n3 MB\n1 GB\n' });
    writeFileSync(at('a.py'), LIST('2 GB', '80 kB'));
    const codes = ['--check', '--fix', '--check'].map((flag) => run([flag, 'a.py']).status);
    expect(codes).to.deep.equal([1, 0, 0]);
    expect(readFileSync(at('a.py'), 'utf8')).to.equal(LIST('80 kB', '2 GB'));

    for (const { entry } of parse(readFileSync(at('source/.pre-commit-hooks.yaml'), 'utf8'))) {
      const [name, ...flags] = entry.split(' ');
      expect(manifest.bin).to.have.property(name);
      expect(run([...flags, 'a.py']).status).to.equal(0);
    }
  }

  it('works from npm pack', () => {
    symlinkSync(join(ROOT, 'node_modules'), at('source/node_modules'), 'junction');
    npm('source', 'pack', '--pack-destination', at(''));
    npm('', 'install', '--global', '--prefix', at('prefix'), at(`${manifest.name}-${manifest.version}.tgz`));
    expectToWork();
  });

  it('works from a git URL', () => {
    const git = (...args: string[]) => execFileSync('git', args, { cwd: at('source'), env, stdio: 'pipe' });
    git('init');
    git('add', '.');
    const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
    git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--no-verify', '--message', 'Copy');
    const url = `git+${pathToFileURL(at('source'))}`;
    npm('', 'install', '--global', '--prefix', at('prefix'), url);
    expectToWork();
  });
});
