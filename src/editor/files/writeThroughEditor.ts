import * as vscode from 'vscode';
import type { Refusal } from '../../engine/Result';
import { baseName } from '../../engine/wording';
import { failureOf, type OutputSteps } from '../../files/Disk';

/** As `writeWhole` does on a disk, for a browser or a virtual folder. `filled` has the bytes once `fill` is done. */
export async function writeThroughEditor(
  output: vscode.Uri,
  steps: OutputSteps,
  filled: () => Uint8Array,
): Promise<Refusal | undefined> {
  const { fs } = vscode.workspace;
  const name = baseName(output.path);
  const temporary = vscode.Uri.joinPath(
    output,
    '..',
    `.${name.slice(0, 50)}.${Math.random().toString(16).slice(2, 10)}.tmp`,
  );
  try {
    const earlier = await fs.stat(output).then(undefined, () => undefined);
    if (earlier && !(earlier.type & vscode.FileType.File))
      return failureOf(name, 'written', { code: 'EISDIR' });
    if (!(await steps.fill(temporary.path))) return undefined;
    await fs.writeFile(temporary, filled());
    if (await steps.isStillWanted()) await fs.rename(temporary, output, { overwrite: true });
    return undefined;
  } catch (error) {
    return failureOf(name, 'written', error);
  } finally {
    await fs.delete(temporary).then(undefined, () => undefined);
  }
}
