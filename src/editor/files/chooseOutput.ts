import * as vscode from 'vscode';
import { baseName } from '../../engine/wording';
import { inert } from '../notices/inert';
import { isSameUri } from './FileTask';

/** `name.sorted.ext` beside the first input. If that exists, the user says whether to replace it. */
export async function chooseOutput(inputs: vscode.Uri[]): Promise<vscode.Uri | undefined> {
  const usual = withSuffix(inputs[0], '.sorted');
  if (!(await exists(usual))) return usual;
  return inputs.some((input) => isSameUri(input, usual)) ? freeName(usual) : ask(usual, 'exists already');
}

/** For an output that someone else has written to since our sort. */
export function keepOrReplace(output: vscode.Uri): Promise<vscode.Uri | undefined> {
  return ask(output, 'has changed since the last sort');
}

async function ask(taken: vscode.Uri, cause: string): Promise<vscode.Uri | undefined> {
  const free = await freeName(taken);
  const nameOf = ({ path }: vscode.Uri): string => inert(baseName(path));
  const chosen = await vscode.window.showQuickPick(
    [
      { label: `Keep it, and write ${nameOf(free)}`, isKept: true },
      { label: `Replace ${nameOf(taken)}`, isKept: false },
    ],
    { title: `${nameOf(taken)} ${cause}`, ignoreFocusOut: true },
  );
  // The free name may have been taken while the question was open.
  return chosen && (chosen.isKept ? freeName(taken) : taken);
}

/** For `a.sorted.log`, the first of `a.sorted-2.log`, `a.sorted-3.log`… that does not exist. */
async function freeName(taken: vscode.Uri): Promise<vscode.Uri> {
  const numbered = (number: number): vscode.Uri =>
    taken.path.endsWith('.sorted')
      ? taken.with({ path: `${taken.path}-${number}` })
      : withSuffix(taken, `-${number}`);
  let number = 2;
  while (await exists(numbered(number))) number++;
  return numbered(number);
}

function withSuffix(uri: vscode.Uri, suffix: string): vscode.Uri {
  return uri.with({ path: uri.path.replace(/(?<=[^/])(\.[^./]+)?$/, `${suffix}$1`) });
}

function exists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}
