import { execFileSync } from 'node:child_process';
import { chmodSync, linkSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../../scripts/paths';
import { filesIn } from '../../src/cli/walk';
import { UNWATCHED } from '../../src/engine/keys/Locator';
import { checkDocument } from '../../src/engine/regions/checkDocument';
import { formatOf } from '../../src/engine/text/Format';
import { ENCODINGS } from '../support/fileTexts';
import { drawKeptFiles, RULES } from '../support/keptFiles';
import { inNewFolder } from '../support/newFolder';
import { runCommand, writeFiles } from '../support/runCommand';

const region = (lines: string, options = '') =>
  `# sort-lines: start ${options}\n${lines}\n# sort-lines: end\n`;
const [UNSORTED, SORTED] = [region('2\n1'), region('1\n2')];

describe('--check and --fix', () => {
  const at = inNewFolder();
  const run = (...args: string[]) => runCommand(args, { cwd: at('') });
  const read = (name: string) => readFileSync(at(name), 'latin1');
  const placesIn = (out: string) => out.match(/^[^ ]+(?: error:| fixed:)?/gm);

  it('go from disorder to order, and say where', () => {
    writeFiles(at(''), { 'a.txt': SORTED, 'sub/b.txt': `top\n${UNSORTED}` });
    expect(run('--check')).to.deep.equal({ code: 1, out: 'sub/b.txt:4: ‘1’ belongs before ‘2’.\n', err: '' });
    expect(read('sub/b.txt')).to.equal(`top\n${UNSORTED}`);
    const { code, out } = run('--fix', '.', 'sub/b.txt');
    expect([code, placesIn(out), read('sub/b.txt')]).to.deep.equal([
      0,
      ['sub/b.txt:4: fixed:'],
      `top\n${SORTED}`,
    ]);
    expect(run('--check', '.')).to.deep.equal({ code: 0, out: '', err: '' });
  });

  it('print a diff that git applies, or JSON', () => {
    writeFiles(at(''), { 'a.txt': UNSORTED.replaceAll('\n', '\r\n') });
    const { findings, diffs } = JSON.parse(run('--check', '--diff', '--format', 'json').out);
    expect(findings).to.deep.equal([
      { path: 'a.txt', line: 3, kind: 'unsorted', message: '‘1’ belongs before ‘2’.' },
    ]);
    const { out } = run('--check', '--diff');
    expect(out).to.contain(diffs[0].diff);
    execFileSync('git', ['apply'], { cwd: at(''), input: out, stdio: 'pipe' });
    expect(read('a.txt')).to.equal(SORTED.replaceAll('\n', '\r\n'));
  });

  it('take the rules of every folder above a file', () => {
    const rules = (files: string) => JSON.stringify({ version: 1, rules: [{ files }] });
    writeFiles(at(''), {
      '.sort-lines.json': rules('sub/a.txt'),
      'sub/.sort-lines.json': rules('b.txt'),
      ...Object.fromEntries(['sub/a.txt', 'sub/b.txt', 'sub/c.txt', 'b.txt'].map((name) => [name, '2\n1\n'])),
    });
    expect(placesIn(runCommand(['--check'], { cwd: at('sub') }).out)).to.deep.equal(['a.txt:2:', 'b.txt:2:']);
  });

  it('report each kind of bad input with its line, leave it alone, and sort the other regions', () => {
    const bad = {
      'a-no-end.txt': '# sort-lines: start\n2\n1\n',
      'b-option.txt': region('2\n1', 'colour=red'),
      'c-refusal.txt': region('b\na'),
      'd-warning.txt': region('3\nb\nc\nd\ne\n1\nf\ng', 'pattern="(\\\\d)"'),
      'e-stall.txt': region(`2 ${'a'.repeat(60)}!\n1`, 'pattern="(\\\\d) (?:a+)+$"'),
    };
    writeFiles(at(''), {
      ...Object.fromEntries(Object.entries(bad).map(([name, text]) => [name, UNSORTED + text])),
      'f/.sort-lines.json': '{\n"version": 1,,\n}',
      'g/.sort-lines.json': '{\n"version": 2, "rules": [{ "files": "*" }] }',
      'g/a.txt': '2\n1\n',
    });
    const { code, out, err } = run('--fix', '.', 'missing.txt');
    expect([code, err]).to.deep.equal([2, '']);
    expect(placesIn(out)).to.deep.equal([
      'missing.txt: error:',
      ...Object.keys(bad).flatMap((name) => [`${name}:3: fixed:`, `${name}:5: error:`]),
      'f/.sort-lines.json:2: error:',
      'g/.sort-lines.json:2: error:',
    ]);
    for (const [name, text] of Object.entries(bad)) expect(read(name)).to.equal(SORTED + text);
    expect(read('g/a.txt')).to.equal('2\n1\n');
  });

  it('keep the mark, stray bytes, mixed line ends, the mode and a link', () => {
    const framed = (list: string) =>
      `\xef\xbb\xbf\xff\r\n\x00\x00\x00\x00\r${'text '.repeat(30)}\n${list}\xc3\xa9\r\nend`;
    writeFiles(at(''), { 'a.txt': Buffer.from(framed(region('2 \xfe\n1')), 'latin1') });
    chmodSync(at('a.txt'), 0o751);
    symlinkSync('a.txt', at('link.txt'));
    expect(run('--fix', 'link.txt').code).to.equal(0);
    expect(read('a.txt')).to.equal(framed(region('1\n2 \xfe')));
    expect([statSync(at('a.txt')).mode & 0o777, readdirSync(at(''))]).to.deep.equal([
      0o751,
      ['a.txt', 'link.txt'],
    ]);
  });

  it('keep a line break in a cell apart from the ends of rows', () => {
    writeFiles(at(''), { '.sort-lines.json': RULES, 'a.csv': 'id,size\r\n"a\nb",1\r\nc,2\r\nd,3' });
    expect(run('--fix').code).to.equal(0);
    expect(read('a.csv')).to.equal('id,size\r\nd,3\r\nc,2\r\n"a\nb",1');
  });

  it('leave a file whole that cannot be replaced, and go on', () => {
    writeFiles(at(''), { 'a.txt': UNSORTED, 'b.txt': UNSORTED });
    linkSync(at('a.txt'), at('other'));
    const { code, out } = run('--fix', 'a.txt', 'b.txt');
    expect([code, read('a.txt'), read('b.txt')]).to.deep.equal([2, UNSORTED, SORTED]);
    expect(placesIn(out)).to.deep.equal(['a.txt:3:', 'a.txt: error:', 'b.txt:3: fixed:']);
  });

  it('put no control code on the terminal', () => {
    writeFiles(at(''), { 'a\x07.txt': region('2 \x9b2J \x07\rb\n1 \u202e') });
    for (const format of ['text', 'json']) {
      const { out } = run('--check', '--diff', '--format', format);
      expect(out)
        .to.contain('\\u009b')
        .and.not.match(/[^\P{Cc}\n]|\u202e/u);
    }
  });

  it('pass over binary files and links', () => {
    writeFiles(at(''), { 'in/a.bin': `\x7fELF\x02\x01\0\x03\0\n${UNSORTED}`, 'out/a.txt': UNSORTED });
    symlinkSync('../out', at('in/folder'));
    symlinkSync('../out/a.txt', at('in/file.txt'));
    expect(run('--check', 'in')).to.deep.equal({ code: 0, out: '', err: '' });
  });

  it('walk the files that git lists', () => {
    const git = (folder: string, ...args: string[]) =>
      execFileSync('git', ['-c', 'core.excludesFile=', ...args], {
        cwd: at(folder),
        encoding: 'utf8',
        stdio: 'pipe',
      });
    git('', 'init');
    const names = [
      'a.log',
      'A.LOG',
      'keep.log',
      'top',
      'own',
      '...',
      'build/x',
      'build/y.log',
      'doc/a/b.tmp',
    ];
    writeFiles(at(''), {
      ...Object.fromEntries(
        ['', 'sub/', 'sub/deep/'].flatMap((folder) => names.map((name) => [folder + name, ''])),
      ),
      '.git/info/exclude': 'own\n',
      '.gitignore': '*.log\r\n!keep.log\n/top\nbuild/\nsub/doc/**/*.tmp\n',
      'sub/.gitignore': '!build/\n!/a.log\ndeep/top\n',
    });
    for (const folder of ['', 'sub', 'sub/deep']) {
      const listed = git(folder, 'ls-files', '--others', '--exclude-standard').trimEnd().split('\n');
      const found = filesIn(at(folder), (path) => expect.fail(path));
      expect(found.map((path) => relative(at(folder), path))).to.have.members(listed);
    }
  });

  it('give random files the bytes that the edits for the editor give, and then find no disorder', () => {
    const files = drawKeptFiles(60);
    writeFiles(at(''), { '.sort-lines.json': RULES });
    for (const { name, text, encoding } of files) writeFiles(at(''), { [name]: ENCODINGS[encoding](text) });
    const fix = run('--fix');
    expect(fix.code, fix.out.match(/.*error.*/g)?.join('\n')).to.equal(0);
    let changed = 0;
    for (const { name, text, encoding } of files) {
      const document = { text, firstLine: 0, format: formatOf(name) };
      const { edits } = checkDocument(
        { document, rulesFiles: [{ text: RULES, relativePath: name }] },
        UNWATCHED,
      );
      const eol = text.includes('\r\n') ? '\r\n' : '\n';
      const lines = text.split(eol);
      for (const edit of edits.toReversed())
        lines.splice(edit.firstLine, edit.lastLine - edit.firstLine + 1, edit.text);
      expect(read(name), name).to.equal(ENCODINGS[encoding](lines.join(eol)).toString('latin1'));
      if (edits.length > 0) changed++;
    }
    expect(changed).to.be.above(files.length / 3);
    expect(run('--check')).to.deep.equal({ code: 0, out: '', err: '' });
  });
});

describe("the project's own kept lists", () => {
  it('are in order (node dist/cli.js --fix sorts them)', () => {
    // The tests' cases and the samples are out of order on purpose.
    const own = ['.gitignore', 'tsconfig.json', 'src'];
    expect(runCommand(['--check', ...own], { cwd: ROOT })).to.deep.equal({ code: 0, out: '', err: '' });
  });
});
