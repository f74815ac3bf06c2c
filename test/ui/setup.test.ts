import { execFile, execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { createOnce } from '../../scripts/createOnce';
import { ROOT } from '../../scripts/paths';
import { npmCommand } from '../../scripts/runNpm';

describe('setting up', () => {
  let scratch: string;
  beforeEach(() => (scratch = mkdtempSync(join(tmpdir(), 'sort lines-'))));
  afterEach(() => rmSync(scratch, { recursive: true, force: true }));
  const writing = (name: string) => (draft: string) => writeFileSync(join(draft, name), '');

  it('keeps the whole install of the run that ends first, when two overlap', () => {
    const cache = join(scratch, 'cache');
    createOnce(cache, (draft) => {
      writing('slow')(draft);
      expect(existsSync(cache)).to.equal(false);
      createOnce(cache, writing('quick'));
    });
    createOnce(cache, writing('later'));
    expect([readdirSync(scratch), readdirSync(cache)]).to.deep.equal([['cache'], ['quick']]);
  });

  it('leaves nothing of an install that failed, and clears away one that was killed long ago', () => {
    mkdirSync(join(scratch, 'cache.draft-old'));
    utimesSync(join(scratch, 'cache.draft-old'), 0, 0);
    const fail = (draft: string) => {
      writing('half')(draft);
      throw new Error('offline');
    };
    expect(() => createOnce(join(scratch, 'cache'), fail)).to.throw('offline');
    expect(readdirSync(scratch)).to.deep.equal([]);
  });

  it('installs the dependencies once for two first runs, past the lock of a killed one', async () => {
    const npm =
      '#!/bin/sh\necho "$1" >> calls; sleep 1; mkdir node_modules; touch node_modules/.package-lock.json\n';
    writeFileSync(join(scratch, 'npm'), npm, { mode: 0o755 });
    writeFileSync(join(scratch, 'package-lock.json'), '{}');
    const install = () =>
      promisify(execFile)(process.execPath, [join(ROOT, 'scripts/installDependencies.js')], {
        cwd: scratch,
        env: { ...process.env, PATH: [scratch, process.env.PATH].join(delimiter) },
      });
    await Promise.all([install(), install()]);
    writeFileSync(join(scratch, 'out/install.lock'), String(spawnSync('true').pid));
    await install();
    expect(readFileSync(join(scratch, 'calls'), 'utf8')).to.equal('ci\n');
  });

  it('starts npm with no shell and no `npm` on PATH, as Windows needs', () => {
    const script = join(scratch, 'npm-cli.js');
    writeFileSync(script, 'console.log(JSON.stringify(process.argv.slice(2)))');
    const [program, ...args] = npmCommand(['run', 'a b'], script);
    expect(JSON.parse(String(execFileSync(program, args, { env: { PATH: '' } })))).to.deep.equal([
      'run',
      'a b',
    ]);
  });
});
