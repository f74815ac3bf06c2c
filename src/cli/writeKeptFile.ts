import { readFile, writeFile } from 'node:fs/promises';
import { changedMeanwhile } from '../files/Disk';
import { writeWhole } from '../files/disk/writeWhole';
import { Refused } from '../files/Refused';
import type { KeptFile } from './readKeptFile';

/** Gives a file its new text, whole or not at all, and only if it still has the bytes that were read. */
export async function writeKeptFile(
  path: string,
  file: KeptFile,
  newText: string,
  signal: AbortSignal,
): Promise<void> {
  const bytesOf = (text: string): Buffer => Buffer.concat([file.mark, file.codec.encode(text)]);
  const failure = await writeWhole(path, [path], {
    signal,
    otherWay: 'sort it in an editor',
    fill: (temporary) => writeFile(temporary, bytesOf(newText)).then(() => true),
    async isStillWanted() {
      if (!bytesOf(file.text).equals(await readFile(path))) throw new Refused(changedMeanwhile(path));
      return !signal.aborted;
    },
  });
  if (failure) throw new Refused(failure);
}
