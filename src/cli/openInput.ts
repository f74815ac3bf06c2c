import { appendFileSync, createReadStream, fstatSync, statSync } from 'node:fs';
import { addAbortSignal, type Readable } from 'node:stream';
import { failureOf } from '../files/Disk';
import { LIMITS } from '../files/Limits';
import { Refused } from '../files/Refused';
import type { PrivateFolder } from './PrivateFolder';

export const STANDARD_INPUT = '-';

export interface Input {
  name: string;
  /** The path that it can be read from, or its bytes. */
  content: string | Uint8Array;
  size: number;
  /** Set for a file of the user's, and not for what came through a pipe. */
  path?: string;
}

/** A file is left where it is. What can be read only once, as standard input or `<(command)`, is taken in. */
export async function openInput(
  path: string,
  name: string,
  folder: PrivateFolder,
  signal: AbortSignal,
): Promise<Input> {
  try {
    const found = path === STANDARD_INPUT ? fstatSync(0) : statSync(path);
    if (found.isDirectory()) throw new Refused(failureOf(name, 'read', { code: 'EISDIR' }));
    // The files in /proc claim to be empty.
    if (path !== STANDARD_INPUT && found.isFile() && found.size > 0)
      return { name, content: path, size: found.size, path };
    const stream = path === STANDARD_INPUT ? process.stdin : createReadStream(path);
    const own = path !== STANDARD_INPUT && found.isFile() ? path : undefined;
    return { name, path: own, ...(await takeIn(addAbortSignal(signal, stream), folder)) };
  } catch (error) {
    throw error instanceof Refused ? error : new Refused(failureOf(name, 'read', error));
  }
}

/** Keeps a small text in memory, and a large one in a private file. */
async function takeIn(stream: Readable, folder: PrivateFolder): Promise<Pick<Input, 'content' | 'size'>> {
  const chunks: Uint8Array[] = [];
  let [size, written] = [0, 0];
  let path: string | undefined;
  const writeChunks = (): void => {
    path ??= folder.newFile();
    try {
      appendFileSync(path, Buffer.concat(chunks.splice(0)));
    } catch (error) {
      throw new Refused(failureOf(folder.name, 'written', error));
    }
    written = size;
  };
  for await (const chunk of stream as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size - written > LIMITS.whole) writeChunks();
  }
  if (path) writeChunks();
  return { content: path ?? Buffer.concat(chunks), size };
}
