import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { inNewFolder } from '../support/newFolder';
import { byLeadingInteger, logLines } from '../support/random';
import { messageOf, sortOnDisk } from '../support/sortOnDisk';

describe('a sort on disk', () => {
  const lines = logLines(700_000);
  const text = `${lines.join('\n')}\n`;
  const at = inNewFolder();
  before(() =>
    buildSync({ entryPoints: ['test/support/sortOnDisk.ts'], bundle: true, platform: 'node', outdir: 'out' }),
  );
  beforeEach(() => {
    writeFileSync(at('in.log'), text);
    writeFileSync(at('out.log'), 'earlier');
  });

  const expectWhole = (names = readdirSync(at(''))) =>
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
    expectWhole(readdirSync(at('')).filter((name) => !name.endsWith('.tmp')));
  });
});
