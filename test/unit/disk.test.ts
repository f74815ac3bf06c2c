import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { byLeadingInteger, logLines } from '../support/random';
import { sortOnDisk } from '../support/sortOnDisk';

describe('a sort on disk', () => {
  const lines = logLines(700_000);
  const text = `${lines.join('\n')}\n`;
  let folder: string;
  const at = (name: string) => join(folder, name);
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'sort-lines-'));
    writeFileSync(at('in.log'), text);
    writeFileSync(at('out.log'), 'earlier');
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  const expectWhole = (names = readdirSync(folder)) =>
    expect([
      names,
      readFileSync(at('in.log'), 'utf8') === text,
      readFileSync(at('out.log'), 'utf8'),
    ]).to.deep.equal([['in.log', 'out.log'], true, 'earlier']);
  const inProcess = (limit: string) =>
    spawn('sh', [
      '-c',
      `ulimit -f ${limit}; exec "$0" --import tsx test/support/sortOnDisk.ts "$1" "$2"`,
      process.execPath,
      at('in.log'),
      at('out.log'),
    ]);

  it('replaces what a link leads to, and keeps its permissions', async () => {
    chmodSync(at('out.log'), 0o640);
    symlinkSync(at('out.log'), at('link.log'));
    expect(await sortOnDisk(at('in.log'), at('link.log'))).to.have.nested.property(
      'answer.report.result.withKey',
      700_000,
    );
    expect(readFileSync(at('out.log'), 'utf8') === `${byLeadingInteger(lines).join('\n')}\n`).to.equal(true);
    expect(statSync(at('out.log')).mode & 0o777).to.equal(0o640);
  });

  it('leaves all as it was when cancelled', async () => {
    const abort = new AbortController();
    expect(await sortOnDisk(at('in.log'), at('out.log'), abort.signal, () => abort.abort())).to.deep.equal({
      aborted: true,
    });
    expectWhole();
  });

  it('leaves all as it was when the worker dies', async () => {
    const started = once(process, 'worker');
    const kill = async () => (await started)[0].terminate();
    expect(await sortOnDisk(at('in.log'), at('out.log'), undefined, kill)).to.have.property('failure');
    expectWhole();
  });

  it('leaves all as it was when the disk takes no more', async () => {
    const child = inProcess('10000');
    const output = (await child.stdout.toArray()).join('');
    expect(output).to.contain('"out.log" cannot be written: the disk takes no file this large');
    expectWhole();
  });

  it('is refused at once where the result cannot fit', async () => {
    writeFileSync(at('vast.log'), '');
    truncateSync(at('vast.log'), 2 ** 43);
    expect(await sortOnDisk(at('vast.log'), at('out.log'))).to.have.nested.property(
      'refusal.message',
      '"out.log" cannot be written: the disk is full.',
    );
    rmSync(at('vast.log'));
    expectWhole();
  });

  it('leaves the input and the earlier output whole when the process is killed', async () => {
    const child = inProcess('unlimited');
    await once(child.stdout, 'data');
    child.kill('SIGKILL');
    await once(child, 'exit');
    expectWhole(readdirSync(folder).filter((name) => !name.endsWith('.tmp')));
  });
});
