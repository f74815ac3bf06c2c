import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, statSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { inNewFolder } from '../support/newFolder';
import { byLeadingInteger, logLines } from '../support/random';
import { runInShell, startCommand } from '../support/runCommand';

describe('the command, with more text than it keeps in memory,', () => {
  const lines = logLines(700_000);
  const text = `${lines.join('\n')}\n`;
  const at = inNewFolder();
  const inShell = (line: string) => runInShell(line, { cwd: at(''), env: { TMPDIR: at('tmp') } });
  const start = (...args: string[]) => startCommand(args, at(''), { TMPDIR: at('tmp') });
  beforeEach(() => {
    mkdirSync(at('tmp'));
    writeFileSync(at('in.log'), text);
    writeFileSync(at('out.log'), 'earlier');
  });

  const expectWhole = () =>
    expect([
      readdirSync(at(''), { recursive: true }).sort(),
      readFileSync(at('in.log'), 'utf8') === text,
      readFileSync(at('out.log'), 'utf8'),
    ]).to.deep.equal([['in.log', 'out.log', 'tmp'], true, 'earlier']);

  it('sorts standard input through a private folder, which it removes', async () => {
    const child = start();
    child.stdin.end(text);
    await once(child.stdout, 'readable');
    const folder = join(at('tmp'), readdirSync(at('tmp'))[0]);
    const modes = ['', ...readdirSync(folder)].map((name) => statSync(join(folder, name)).mode & 0o777);
    const [printed, [code]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
    expect([code, modes]).to.deep.equal([0, [0o700, 0o600, 0o600]]);
    expect(printed.join('') === `${byLeadingInteger(lines).join('\n')}\n`).to.equal(true);
    expectWhole();
  });

  const refusals: [string, string, RegExp][] = [
    [
      'an output that the disk does not take',
      'ulimit -f 10000; run in.log -o out.log',
      /"out.log" cannot be written/,
    ],
    ['a full temporary folder', 'ulimit -f 10000; cat in.log | run', /tmp" cannot be written/],
    ['a missing temporary folder', 'TMPDIR=gone run in.log', /"gone" cannot be written/],
    [
      'a full standard output',
      'run in.log > /dev/full',
      /"standard output" cannot be written: the disk is full/,
    ],
    [
      'too little memory',
      'NODE_OPTIONS=--max-old-space-size=64 run --each-group in.log -o out.log',
      /^in.log: Sorting "in.log" needs about/,
    ],
  ];
  for (const [name, line, message] of refusals) {
    it(`refuses ${name}, and leaves all as it was`, () => {
      const { code, out, err } = inShell(line);
      expect(err).to.match(message);
      expect([code, out]).to.deep.equal([2, '']);
      expectWhole();
    });
  }

  /** Sends Ctrl+C when a file is made in a folder. */
  async function expectQuietEnd(child: ReturnType<typeof start>, folder: string) {
    const watcher = watch(at(folder));
    await once(watcher, 'change');
    watcher.close();
    child.kill('SIGINT');
    const [printed, said, ended] = await Promise.all([
      child.stdout.toArray(),
      child.stderr.toArray(),
      once(child, 'exit'),
    ]);
    expect([printed, said, ended]).to.deep.equal([[], [], [null, 'SIGINT']]);
    expectWhole();
  }

  it('leaves all as it was after Ctrl+C in a sort', () =>
    expectQuietEnd(start('in.log', '-o', 'out.log'), ''));

  it('leaves all as it was after Ctrl+C while it waits for more input', () => {
    const child = start();
    child.stdin.on('error', () => undefined).write(text);
    return expectQuietEnd(child, 'tmp');
  });
});
