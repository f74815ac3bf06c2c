import * as vscode from 'vscode';
import { baseName } from '../../engine/wording';
import { inert } from '../notices/inert';
import { isSameUri } from './FileTask';

/** `name.sorted.ext` beside the first input. If that exists, the user says whether to replace it. */
export async function chooseOutput(inputs: vscode.Uri[]): Promise<vscode.Uri | undefined> {
  const [first] = inputs;
  const numbered = (number: number): vscode.Uri =>
    first.with({
      path: first.path.replace(/(?<=[^/])(\.[^./]+)?$/, `.sorted${number > 1 ? `-${number}` : ''}$1`),
    });
  const exists = (uri: vscode.Uri): Thenable<boolean> =>
    vscode.workspace.fs.stat(uri).then(
      () => true,
      () => false,
    );
  let number = 1;
  while (await exists(numbered(number))) number++;
  const [usual, free] = [numbered(1), numbered(number)];
  if (number === 1 || inputs.some((input) => isSameUri(input, usual))) return free;
  const nameOf = ({ path }: vscode.Uri): string => inert(baseName(path));
  const chosen = await vscode.window.showQuickPick(
    [
      { label: `Keep it, and write ${nameOf(free)}`, uri: free },
      { label: `Replace ${nameOf(usual)}`, uri: usual },
    ],
    { title: `${nameOf(usual)} exists already`, ignoreFocusOut: true },
  );
  return chosen?.uri;
}
