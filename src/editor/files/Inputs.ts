import * as vscode from 'vscode';
import { isRefusal, type Refusal } from '../../engine/Result';
import { baseName, quoted, shortened } from '../../engine/wording';
import { changedMeanwhile, failureOf } from '../../files/Disk';
import { megabytes } from '../../files/Limits';
import type { FileJob } from '../../worker/messages';
import { tabsOf } from '../document/editorOf';
import { isSameUri } from './FileTask';

/** Where files cannot be read in pieces, all of them and the result are in memory. */
const MOST_IN_MEMORY = 256 * 2 ** 20;

/** The files to sort, as they were when the work began. */
export class Inputs {
  private constructor(
    private readonly uris: vscode.Uri[],
    private readonly stats: vscode.FileStat[],
  ) {}

  static async of(uris: vscode.Uri[]): Promise<Inputs | Refusal> {
    const stats = await statsOf(uris);
    return isRefusal(stats) ? stats : new Inputs(uris, stats);
  }

  /** Why the result would no longer be that of these files. */
  async change(): Promise<Refusal | undefined> {
    const now = await statsOf(this.uris);
    if (isRefusal(now)) return { ...now, refused: 'documentChanged' };
    const at = now.findIndex(
      ({ mtime, size }, index) => mtime !== this.stats[index].mtime || size !== this.stats[index].size,
    );
    return at < 0 ? undefined : changedMeanwhile(baseName(this.uris[at].path));
  }

  /** For a worker: their paths, else their bytes. */
  async contents(areOnDisk: boolean, count: number = this.uris.length): Promise<FileJob['inputs'] | Refusal> {
    const size = this.stats.reduce((sum, stat) => sum + stat.size, 0);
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

export function unsavedRefusal(uri: vscode.Uri): Refusal | undefined {
  const isDirty =
    uri.scheme === 'untitled' ||
    tabsOf(uri).some((tab) => tab.isDirty) ||
    vscode.workspace.textDocuments.some((document) => document.isDirty && isSameUri(document.uri, uri));
  const message = `${quoted(baseName(uri.path))} has unsaved edits; save or revert it first.`;
  return isDirty ? { refused: 'documentChanged', message } : undefined;
}

async function statsOf(uris: vscode.Uri[]): Promise<vscode.FileStat[] | Refusal> {
  const stats: vscode.FileStat[] = [];
  for (const uri of uris) {
    const unsaved = unsavedRefusal(uri);
    if (unsaved) return unsaved;
    try {
      const stat = await vscode.workspace.fs.stat(uri);
      if (!(stat.type & vscode.FileType.File))
        return failureOf(baseName(uri.path), 'read', { code: 'EISDIR' });
      stats.push(stat);
    } catch (error) {
      return failureOf(baseName(uri.path), 'read', error);
    }
  }
  return stats;
}
