import * as vscode from 'vscode';
import { isRefusal, type Refusal } from '../../engine/Result';
import { baseName, quoted, shortened } from '../../engine/wording';
import { failureOf, type HostDisk } from '../../files/Disk';
import type { Versions } from '../../files/guards/Versions';
import { megabytes } from '../../files/Limits';
import type { FileJob } from '../../worker/messages';
import { unsavedRefusal, versionsOf } from './fileStates';

/** Where files cannot be read in pieces, all of them and the result are in memory. */
const MOST_IN_MEMORY = 256 * 2 ** 20;

/** The files to sort, as they were when the work began. */
export class Inputs {
  private constructor(
    private readonly uris: vscode.Uri[],
    readonly versions: Versions,
    readonly size: number,
  ) {}

  static async of(uris: vscode.Uri[], disk: HostDisk | undefined): Promise<Inputs | Refusal> {
    const size = (await unsavedRefusal(uris, disk)) ?? (await sizeOf(uris));
    return isRefusal(size) ? size : new Inputs(uris, await versionsOf(uris, disk), size);
  }

  /** For a worker: their paths, else their bytes. */
  async contents(areOnDisk: boolean, count: number = this.uris.length): Promise<FileJob['inputs'] | Refusal> {
    const { size } = this;
    const names = this.uris.map(({ path }) => baseName(path));
    if (!areOnDisk && size > MOST_IN_MEMORY) {
      return {
        refused: 'tooLarge',
        message: `There are ${megabytes(size)} in ${shortened(names.map(quoted).join(' and '), 200)}, and in a browser or a virtual folder the limit is ${megabytes(MOST_IN_MEMORY)}; sort on a disk in desktop VS Code.`,
      };
    }
    const contents: FileJob['inputs'] = [];
    for (const [index, uri] of this.uris.slice(0, count).entries()) {
      try {
        contents.push({
          name: names[index],
          content: areOnDisk ? uri.fsPath : await vscode.workspace.fs.readFile(uri),
        });
      } catch (error) {
        return failureOf(names[index], 'read', error);
      }
    }
    return contents;
  }
}

async function sizeOf(uris: vscode.Uri[]): Promise<number | Refusal> {
  let size = 0;
  for (const uri of uris) {
    try {
      const stat = await vscode.workspace.fs.stat(uri);
      if (!(stat.type & vscode.FileType.File))
        return failureOf(baseName(uri.path), 'read', { code: 'EISDIR' });
      size += stat.size;
    } catch (error) {
      return failureOf(baseName(uri.path), 'read', error);
    }
  }
  return size;
}
