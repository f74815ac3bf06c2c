import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  closeSync,
  linkSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { isEasierToRead, newMode, showsAcl } from '../../src/files/disk/access';
import { whenReleased } from '../../src/files/disk/whenReleased';
import { writeWhole } from '../../src/files/disk/writeWhole';
import { byLeadingInteger, logLines } from '../support/random';
import { messageOf, sortOnDisk } from '../support/sortOnDisk';

let folder: string;
const at = (name: string) => join(folder, name);

function inNewFolder() {
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'sort-lines-'))));
  afterEach(() => rmSync(folder, { recursive: true }));
}

describe('a sort on disk', () => {
  const lines = logLines(700_000);
  const text = `${lines.join('\n')}\n`;
  inNewFolder();
  before(() =>
    buildSync({ entryPoints: ['test/support/sortOnDisk.ts'], bundle: true, platform: 'node', outdir: 'out' }),
  );
  beforeEach(() => {
    writeFileSync(at('in.log'), text);
    writeFileSync(at('out.log'), 'earlier');
  });

  const expectWhole = (names = readdirSync(folder)) =>
    expect([
      names,
      readFileSync(at('in.log'), 'utf8') === text,
      readFileSync(at('out.log'), 'utf8'),
    ]).to.deep.equal([['in.log', 'out.log'], true, 'earlier']);
  /** In a process of its own, after a shell command that sets its limits. */
  const inProcess = (limit: string, settings: object = { threads: 2 }, input = 'in.log') =>
    spawn('sh', [
      '-c',
      `${limit}; exec "$0" out/sortOnDisk.js "$@"`,
      process.execPath,
      at(input),
      at('out.log'),
      JSON.stringify(settings),
    ]);
  async function lastLineOf(child: ReturnType<typeof inProcess>) {
    const [printed, [code]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
    expect(code).to.equal(0);
    return printed.join('').trim().split('\n').at(-1);
  }

  /** Sorts on three threads by a pattern, at which each says that it is at work. Resolves when all have ended. */
  async function withHelpers(
    output: string,
    atWork: (leader: Worker, helper: Worker, abort: AbortController) => unknown,
    pattern = '^(?:[\\w /]*[\\w /]*!|(\\d+))',
  ) {
    const [workers, exits, abort] = [[] as Worker[], [] as Promise<unknown>[], new AbortController()];
    const watch = (worker: Worker) => {
      exits.push(once(worker, 'exit'));
      if (workers.push(worker) > 1)
        worker.on('message', ({ kind }) => kind === 'matching' && atWork(workers[0], worker, abort));
    };
    process.on('worker', watch);
    const outcome = await sortOnDisk(at('in.log'), at(output), {
      threads: 3,
      options: { pattern },
      signal: abort.signal,
    });
    await Promise.all(exits);
    process.off('worker', watch);
    expect(workers).to.have.length(3);
    return outcome;
  }

  it('is shared between threads, and replaces what a link leads to', async () => {
    symlinkSync(at('out.log'), at('link.log'));
    const helpers = new Set();
    expect(messageOf(await withHelpers('link.log', (_, helper) => helpers.add(helper)))).to.contain(
      'Sorted 700,000',
    );
    expect(helpers.size).to.be.above(0);
    expect(readFileSync(at('out.log'), 'utf8') === `${byLeadingInteger(lines).join('\n')}\n`).to.equal(true);
  });

  it('leaves all as it was when cancelled', async () => {
    expect(await withHelpers('out.log', (_, __, abort) => abort.abort())).to.deep.equal({ aborted: true });
    expectWhole();
  });

  it('leaves all as it was when the leading worker dies', async () => {
    expect(await withHelpers('out.log', (leader) => leader.terminate())).to.have.property('failure');
    expectWhole();
  });

  it('leaves all as it was when a helper dies', async () => {
    expect(await withHelpers('out.log', (_, helper) => helper.terminate())).to.have.property('failure');
    expectWhole();
  });

  it('leaves all as it was when the disk takes no more', async () => {
    expect(await lastLineOf(inProcess('ulimit -f 10000'))).to.equal(
      '"out.log" cannot be written: the disk takes no file this large.',
    );
    expectWhole();
  });

  it('sorts words that would not fit the heap as strings', async () => {
    const child = inProcess('export NODE_OPTIONS=--max-old-space-size=40', { options: { type: 'text' } });
    expect(await lastLineOf(child)).to.contain('Sorted 700,000');
  });

  it('is refused, and the process lives, under a cap on the heap or on all memory', async () => {
    writeFileSync(
      at('a.json'),
      JSON.stringify(
        lines.map((line) => ({ line })),
        null,
        1,
      ),
    );
    expect(await lastLineOf(inProcess('export NODE_OPTIONS=--max-old-space-size=64', {}, 'a.json'))).to.match(
      /^Sorting "a.json" needs about [\d,]+ MB of JavaScript heap/,
    );
    rmSync(at('a.json'));
    writeFileSync(at('a.txt'), 'b\na\n'.repeat(10_000_000));
    expect(await lastLineOf(inProcess('ulimit -d 600000', { options: { type: 'text' } }, 'a.txt'))).to.match(
      /^Sorting "a.txt" needs about [\d,]+ MB of memory/,
    );
    rmSync(at('a.txt'));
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
    const child = inProcess('true');
    await once(child.stdout, 'data');
    child.kill('SIGKILL');
    await once(child, 'exit');
    expectWhole(readdirSync(folder).filter((name) => !name.endsWith('.tmp')));
  });
});

describe('the output on disk', () => {
  inNewFolder();
  const isRoot = process.geteuid!() === 0;
  const make = (name: string, mode: number) => {
    writeFileSync(at(name), name);
    chmodSync(at(name), mode);
  };
  const modeOf = (name: string) => statSync(at(name)).mode & 0o7777;
  async function write(
    output: string,
    inputs: string[],
    meanwhile: (temporary: string) => unknown = () => undefined,
  ) {
    const fill = async (temporary: string) => (
      writeFileSync(temporary, 'sorted'),
      meanwhile(temporary),
      true
    );
    return (await writeWhole(at(output), inputs.map(at), { fill, isStillWanted: async () => true }))?.message;
  }
  async function expectKept(output: string, cause: string, writing: Promise<string | undefined>) {
    expect(await writing)
      .to.contain(`"${output}" was not replaced, as `)
      .and.contain(cause);
    expect(readFileSync(at(output), 'utf8')).to.equal(output);
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).to.deep.equal([]);
  }

  it('is no easier to read than any input, and private while it is written', async () => {
    const umask = process.umask(0o022);
    Object.entries({ open: 0o666, shared: 0o640, secret: 0o600 }).forEach(([name, mode]) => make(name, mode));
    await write('a', ['open', 'secret']);
    await write('b', ['open', 'shared']);
    await write('c', ['open'], (temporary) => expect(statSync(temporary).mode & 0o777).to.equal(0o600));
    process.umask(umask);
    expect(['a', 'b', 'c'].map(modeOf)).to.deep.equal([0o600, 0o640, 0o644]);
    await expectKept('open', 'it is easier to read than "secret"', write('open', ['open', 'secret']));
  });

  it('keeps the owner, group and mode of the file that it replaces, or is refused', async () => {
    make('a', 0o660);
    // Only root can give a file away; any other user can choose among their groups.
    const [uid, gid] = isRoot ? [1234, 5678] : [process.geteuid!(), process.getgroups!().at(-1)!];
    chownSync(at('a'), uid, gid);
    expect(await write('a', ['a'])).to.equal(undefined);
    expect(statSync(at('a'))).to.include({ uid, gid, mode: 0o100660, size: 6 });
    await write('new', ['a']);
    expect(statSync(at('new')).gid).to.equal(gid);
    if (!isRoot) return;
    make('b', 0o666);
    chmodSync(folder, 0o777);
    process.seteuid!(1234);
    await expectKept(
      'b',
      'its owner and group cannot be kept',
      write('b', ['b']).finally(() => process.seteuid!(0)),
    );
  });

  it('does not replace a file with another hard link, also one made meanwhile', async () => {
    make('a', 0o644);
    await expectKept(
      'a',
      'hard links',
      write('a', ['a'], () => linkSync(at('a'), at('b'))),
    );
    await expectKept(
      'a',
      'hard links',
      write('a', ['a'], () => expect.fail('It was sorted first.')),
    );
  });

  it('does not replace a file that a program is writing to, where Linux tells', async () => {
    make('a', 0o644);
    const [logger, reader] = [openSync(at('a'), 'a'), openSync(at('a'), 'r')];
    if (process.platform === 'linux') await expectKept('a', 'has it open', write('a', ['a']));
    closeSync(logger);
    expect(await write('a', ['a'])).to.equal(undefined);
    closeSync(reader);
  });

  it('follows a link to a file that does not exist yet', async () => {
    make('a', 0o644);
    symlinkSync('b', at('link'));
    await write('link', ['a']);
    expect(readFileSync(at('b'), 'utf8')).to.equal('sorted');
  });

  it('is flushed before it gets its name, also if it is new', async () => {
    make('a', 0o644);
    const handle = await open(at('a'));
    const handles = Object.getPrototypeOf(handle);
    const { sync } = handles;
    const namesAtFlush: string[][] = [];
    handles.sync = function () {
      namesAtFlush.push(readdirSync(folder).map((name) => name.replace(/.*\./, '')));
      return sync.call(this);
    };
    await write('b', ['a']).finally(() => ((handles.sync = sync), handle.close()));
    expect(namesAtFlush).to.deep.equal([['tmp', 'a']]);
  });

  it('is renamed at a later try if it is held, as on Windows, and says so if it stays held', async () => {
    const failing = (codes: string[]) => async () => {
      if (codes.length > 0) throw Object.assign(new Error(), { code: codes.shift() });
    };
    const codeOf = (codes: string[]) => whenReleased(failing(codes), [1, 1, 1]).catch(({ code }) => code);
    expect(await codeOf(['EPERM', 'EACCES', 'EBUSY'])).to.equal(undefined);
    expect(await codeOf(['EPERM', 'EPERM', 'EPERM', 'EPERM'])).to.equal('EBUSY');
    expect(await codeOf(['ENOSPC'])).to.equal('ENOSPC');
  });
});

describe('who may read a file', () => {
  const file = (mode: number, more: object = {}) => ({ uid: 1, gid: 1, mode, hasAcl: false, ...more });

  it("counts another group's bits, and those of an access control list, as anyone's", () => {
    const created = file(0o664);
    expect(newMode([file(0o640, { gid: 2 })], created)).to.equal(0o600);
    expect(newMode([file(0o604, { gid: 2 })], created)).to.equal(0o600);
    expect(newMode([file(0o664, { gid: 2 })], created)).to.equal(0o644);
    expect(newMode([file(0o644, { hasAcl: true })], created)).to.equal(0o600);
    expect(newMode([file(0o640)], file(0o664, { hasAcl: true }))).to.equal(0o600);
  });

  it("counts the output's owner too", () => {
    expect(isEasierToRead(file(0o600, { uid: 2 }), file(0o600), 0)).to.equal(true);
    expect(isEasierToRead(file(0o600, { uid: 2 }), file(0o644), 0)).to.equal(false);
    expect(isEasierToRead(file(0o600, { uid: 2 }), file(0o600), 2)).to.equal(false);
  });

  it('sees an access control list in what ls prints', () => {
    const rest = ' 1 501 20 6 May  2 10:00 /a+b\n';
    const listings = [
      `-rw-r-----+${rest}`,
      `-rw-r--r--@${rest} 0: user:ann allow read\n`,
      `-rw-r--r--.${rest}`,
      '',
    ];
    expect(listings.map(showsAcl)).to.deep.equal([true, true, false, false]);
  });
});
