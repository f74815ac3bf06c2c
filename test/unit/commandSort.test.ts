import { readdirSync, readFileSync, statSync } from 'node:fs';
import { expect } from 'chai';
import manifest from '../../package.json';
import { asFlags, flagName, OPTION_FLAGS } from '../../src/cli/flags';
import { helpText } from '../../src/cli/helpText';
import { readArguments } from '../../src/cli/readArguments';
import { DEFAULTS, OPTIONS } from '../../src/engine/options/optionTable';
import { inNewFolder } from '../support/newFolder';
import { runCommand, runInShell, writeFiles } from '../support/runCommand';

describe("the command's flags", () => {
  const optionsOf = (...args: string[]) => readArguments(args).options;

  it('are every option, with each word that it takes', () => {
    for (const [option, spec] of Object.entries(OPTIONS)) {
      const flag = `--${flagName(option)}`;
      expect(helpText()).to.match(new RegExp(`^  --(?:no-)?${flagName(option)}\\b`, 'm'));
      for (const value of (spec.schema.enum ?? []) as unknown[])
        for (const args of [[flag, String(value)], [`${flag}=${value}`]])
          expect(optionsOf(...args)).to.deep.equal({ ...DEFAULTS, [option]: value });
    }
  });

  it('stand alone where the option can be true, and leave the next word to be a file', () => {
    for (const [name, { option }] of [...OPTION_FLAGS].filter(([, { isSwitch }]) => isSwitch)) {
      const { options, paths } = readArguments([`--${name}`, 'a.txt']);
      expect([options[option], paths]).to.deep.equal([true, ['a.txt']]);
      expect(optionsOf(`--no-${name}`)[option]).to.equal(false);
    }
  });

  const readings: [string[], object][] = [
    [['--column', '-1'], { column: -1 }],
    [['--column', '"2024"'], { column: '2024' }],
    [['--field', '2024'], { field: '2024' }],
    [['--pattern', '"(a)"'], { pattern: '"(a)"' }],
    [['--pattern', '[1]'], { pattern: '[1]' }],
    [['--min', '1.10', '--max', '20'], { min: '1.10', max: 20 }],
    [['--max', '12345678901234567891'], { max: '12345678901234567891' }],
    [['--values', 'low,high'], { values: ['low', 'high'] }],
    [['--values', '["a,b"]'], { values: ['a,b'] }],
    [['--delimiter', '\\t'], { delimiter: '\t' }],
    [
      ['--then-by', 'column=Unit Price date-order=dayFirst', '--then-by', '{"type":"text"}'],
      { thenBy: [{ column: 'Unit Price', dateOrder: 'dayFirst' }, { type: 'text' }] },
    ],
  ];
  for (const [args, options] of readings)
    it(args.join(' '), () => expect(optionsOf(...args)).to.deep.equal({ ...DEFAULTS, ...options }));

  const faults: [string[], string][] = [
    [['--missingKey', 'first'], 'did you mean --missing-key?'],
    [['-x'], 'There is no flag "-x"'],
    [['--order'], '--order needs a value'],
    [['--order', 'up'], '--order must be one of "ascending", "descending", not "up"'],
    [['--unique=some'], '--unique must be'],
    [['--then-by', 'price'], '--then-by must be'],
    [['--then-by', 'header=1'], 'There is no option "header" in key 1'],
    [['--check=1'], '--check takes no value'],
    [['--check', '--fix'], 'not both'],
    [['--diff'], '--diff goes with --check'],
    [['--check', '--format', 'xml'], '--format must be'],
    [['--fix', '--type', 'text'], 'only a marker or a rule gives options'],
    [['--encoding', 'shift-jis'], '--encoding must be'],
  ];
  for (const [args, message] of faults)
    it(`refuse ${args.join(' ')}`, () => expect(() => readArguments(args)).to.throw(message));

  it('are spelled for a shell in a hint', () => {
    expect(asFlags({ pattern: "it's (\\d)", column: null, fixCommas: false, header: 0 })).to.equal(
      "--pattern 'it'\\''s (\\d)' --no-fix-commas --header 0",
    );
  });
});

describe('the command', () => {
  const at = inNewFolder();
  const run = (args: string[], input: string | Buffer = '') => runCommand(args, { cwd: at(''), input });

  it('sorts standard input, and prints nothing else', () => {
    expect(run([], '1.5G\ta\n80K\tb\n2M\tc\n')).to.deep.equal({
      code: 0,
      out: '80K\tb\n2M\tc\n1.5G\ta\n',
      err: '',
    });
    expect(run([])).to.deep.equal({ code: 0, out: '', err: '' });
    expect(run(['--verbose'], '2\n1\n').err).to.contain('<stdin>: Sorted 2 lines');
    expect(run(['--version']).out).to.equal(`${manifest.version}\n`);
  });

  it('takes the language from --stdin-filename, and the code page from --encoding', () => {
    expect(run(['--stdin-filename', 'a.json'], '[\n2,\n1\n').err).to.match(/^a\.json:1: On line 1/);
    const russian = Buffer.from([0xc2, 10, 0xa8, 10, 0xc0, 10]);
    run(['--type', 'text', '--encoding', 'Windows-1251', '-o', 'out'], russian);
    expect([...readFileSync(at('out'))]).to.deep.equal([0xc0, 10, 0xc2, 10, 0xa8, 10]);
  });

  it('merges files, standard input and pipes', () => {
    writeFiles(at(''), { 'a.csv': 'name,price\noak,3\nfir,9\n' });
    const line = `printf 'name,price\\nash,5\\n' | run --column price --order descending a.csv - <(printf 'name,price\\nelm,4\\n')`;
    expect(runInShell(line, { cwd: at('') }).out).to.equal('name,price\nfir,9\nash,5\nelm,4\noak,3\n');
  });

  it('sorts in place, and does not write a file that is in order', () => {
    writeFiles(at(''), { 'a.txt': '2\n1\n' });
    expect(run(['a.txt', '--output', 'a.txt'])).to.deep.equal({ code: 0, out: '', err: '' });
    const { ino } = statSync(at('a.txt'));
    expect(run(['a.txt', '-o', './a.txt']).code).to.equal(0);
    expect([readFileSync(at('a.txt'), 'utf8'), statSync(at('a.txt')).ino]).to.deep.equal(['1\n2\n', ino]);
  });

  it('refuses with the file and line, a hint, and no output', () => {
    writeFiles(at(''), { 'a.txt': '3\n1\n', 'b.txt': '2\nnone\n4\n' });
    const { code, out, err } = run(['--missing-key', 'refuse', 'a.txt', 'b.txt', '-o', 'out']);
    expect([code, out, readdirSync(at(''))]).to.deep.equal([2, '', ['a.txt', 'b.txt']]);
    expect(err).to.match(/^b\.txt:2: There is no key.*\nb\.txt:2: hint: .*--missing-key last\n$/);
    expect(run(['c.txt'])).to.include({ code: 2, out: '' });
    expect(run(['.']).err).to.contain('it is a folder');
    expect(run([], Buffer.from([0x1f, 0x8b, 8, 0])).err).to.contain('is compressed');
  });

  it('sorts in spite of a doubt, and warns', () => {
    const { code, out, err } = run(['--pattern', '(\\d)'], '3\nb\nc\nd\ne\n1\nf\ng\n');
    expect([code, out.slice(0, 4)]).to.deep.equal([0, '1\n3\n']);
    expect(err).to.match(/^<stdin>: warning: /);
  });

  it('stops a pattern that stalls', () => {
    const { code, err } = run(['--pattern', '(\\d) (?:a+)+$'], `2 ${'a'.repeat(60)}!\n1\n`);
    expect(code).to.equal(2);
    expect(err).to.match(/^<stdin>:1: The pattern made no progress/);
  });

  it('puts no control code from a file or its name in a message', () => {
    writeFiles(at(''), { 'a\x1b[2J.csv': 'id,\x1b]0;x\x07\x9b\n2,a\n1,b\n' });
    const { err } = run(['--column', 'size', 'a\x1b[2J.csv']);
    expect(err).to.contain('a\\u001b[2J.csv').and.contain('\\u009b');
    expect(err.trimEnd()).not.to.match(/\p{Cc}/u);
  });

  it('ends quietly when its reader has gone', () => {
    const line = 'seq 300000 -1 1 | run | head -n 1; echo ${PIPESTATUS[1]}';
    expect(runInShell(line, {})).to.deep.equal({ code: 0, out: '1\n0\n', err: '' });
  });
});
