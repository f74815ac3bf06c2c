import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import * as vscode from 'vscode';
import manifest from '../../package.json';
import { eventually } from '../host/eventually';
import { ENCODINGS } from '../support/fileTexts';
import { drawKeptFiles, RULES } from '../support/keptFiles';
import { newUri } from './workbench';

describe("the editor's fix and --fix", () => {
  it('give random files the same bytes, and --check passes after either', async function () {
    this.timeout(180_000);
    const { extensionPath } = vscode.extensions.getExtension(`${manifest.publisher}.${manifest.name}`)!;
    const codeOf = (flag: string, { fsPath }: vscode.Uri) =>
      spawnSync(process.execPath, [join(extensionPath, 'dist/cli.js'), flag, fsPath], {
        env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      }).status;
    const files = drawKeptFiles(25);
    const [inEditor, byCommand] = [newUri('editor'), newUri('command')];
    for (const folder of [inEditor, byCommand]) {
      const write = (name: string, bytes: Buffer) =>
        vscode.workspace.fs.writeFile(vscode.Uri.joinPath(folder, name), bytes);
      await write('.sort-lines.json', Buffer.from(RULES));
      for (const { name, text, encoding } of files) await write(name, ENCODINGS[encoding](text));
    }
    expect([codeOf('--check', inEditor), codeOf('--fix', byCommand)]).to.deep.equal([1, 0]);

    for (const { name } of files) {
      const uri = vscode.Uri.joinPath(inEditor, name);
      const { document } = await vscode.window.showTextDocument(uri);
      // VS Code drops the request if a language's own extension starts meanwhile.
      const { command, arguments: given = [] } = await eventually(async () => {
        const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
          'vscode.executeCodeActionProvider',
          uri,
          new vscode.Range(0, 0, 0, 0),
          'source.sortLinesByKey',
        );
        expect(actions).to.have.length(1);
        return actions[0].command!;
      });
      await vscode.commands.executeCommand(command, ...given);
      await document.save();
      const [own, other] = [inEditor, byCommand].map(({ fsPath }) =>
        readFileSync(join(fsPath, name), 'latin1'),
      );
      expect(own, name).to.equal(other);
    }
    expect([codeOf('--check', inEditor), codeOf('--check', byCommand)]).to.deep.equal([0, 0]);
  });
});
