import { expect } from 'chai';
import * as vscode from 'vscode';
import { contentsOf, newUri, run, sleep, SLOW, SLOW_TEXT, withoutPanel, writeText } from './workbench';

const BRIEFLY_SLOW = SLOW_TEXT.split('\n').slice(0, 150).join('\n');

describe('sorting files', () => {
  withoutPanel();
  let folder: vscode.Uri;
  beforeEach(() => vscode.workspace.fs.createDirectory((folder = newUri('folder'))));
  const at = (name: string) => vscode.Uri.joinPath(folder, name);

  it('writes name.sorted.ext beside the active tab, and leaves the input', async () => {
    await writeText(at('a.csv'), 'n,size\r\na,10\r\nb,9\r\n');
    await vscode.window.showTextDocument(at('a.csv'));
    const result = await run('sortFile', { column: 'size' });
    expect(result).to.include({ outcome: 'sorted', withKey: 2, record: 'table' });
    expect(result.output).to.match(/a\.sorted\.csv$/);
    expect(await contentsOf(folder)).to.deep.equal({
      'a.csv': 'n,size\r\na,10\r\nb,9\r\n',
      'a.sorted.csv': 'n,size\r\nb,9\r\na,10\r\n',
    });
  });

  it('merges paths and Uris, and replaces an input that output names', async () => {
    await writeText(at('a.txt'), '3 a\n1 a\n');
    await writeText(at('b.txt'), '1 b\n2 b\n');
    const files = [at('b.txt').path, at('a.txt'), `${folder.path.split('/').at(-1)}/b.txt`];
    expect(await run('sortFile', { files, output: at('a.txt') })).to.include({
      outcome: 'sorted',
      withKey: 6,
    });
    expect(await contentsOf(folder)).to.deep.equal({
      'a.txt': '1 b\n1 a\n1 b\n2 b\n2 b\n3 a\n',
      'b.txt': '1 b\n2 b\n',
    });
  });

  it('refuses, by name, and leaves nothing behind', async () => {
    await writeText(at('a.txt'), '2\n1');
    await writeText(at('words.txt'), 'b\na');
    await writeText(at('a.bin'), '1\0');
    const before = await contentsOf(folder);
    const refuses = async (argument: object, reason: string, words: string) => {
      const result = await run('sortFile', { files: [at('a.txt')], output: at('out.txt'), ...argument });
      expect(result, result.message).to.include({ outcome: 'refused', reason });
      expect(result.message).to.contain(words);
    };
    await refuses({ files: [at('gone.txt')] }, 'fileError', '"gone.txt" cannot be read');
    await refuses({ files: [folder] }, 'fileError', 'is a folder');
    await refuses({ output: folder }, 'fileError', 'is a folder');
    await refuses({ files: [at('a.bin')] }, 'fileError', '"a.bin" is binary');
    await refuses({ files: [at('words.txt')] }, 'noKeys', 'holds a number');
    await refuses({ files: [] }, 'invalidOption', 'files');
    await refuses({ output: 5 }, 'invalidOption', 'output');
    await refuses({ order: 'up' }, 'invalidOption', 'order');
    const editor = await vscode.window.showTextDocument(at('a.txt'));
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), '5'));
    await refuses({}, 'documentChanged', '"a.txt" has unsaved edits');
    expect(await contentsOf(folder)).to.deep.equal(before);
  });

  it('keeps an output that is written to meanwhile, whether it existed or not', async () => {
    await writeText(at('a.txt'), BRIEFLY_SLOW);
    await writeText(at('old.txt'), 'earlier');
    const names = ['old.txt', 'new.txt'];
    const sorts = names.map((name) => run('sortFile', { ...SLOW, files: [at('a.txt')], output: at(name) }));
    await sleep(500);
    for (const name of names) await writeText(at(name), 'saved');
    for (const { message } of await Promise.all(sorts))
      expect(message).to.contain('was written to during the sort');
    expect(await contentsOf(folder)).to.deep.equal({
      'a.txt': BRIEFLY_SLOW,
      'old.txt': 'saved',
      'new.txt': 'saved',
    });
  });

  it('refuses an input that changes meanwhile, and keeps the earlier output', async () => {
    await writeText(at('a.txt'), BRIEFLY_SLOW);
    await writeText(at('out.txt'), 'earlier');
    const sorting = run('sortFile', { ...SLOW, files: [at('a.txt')], output: at('out.txt') });
    await sleep(500);
    await writeText(at('a.txt'), '1');
    expect(await sorting).to.include({ outcome: 'refused', reason: 'documentChanged' });
    expect(await contentsOf(folder)).to.deep.equal({ 'a.txt': '1', 'out.txt': 'earlier' });
  });
});
