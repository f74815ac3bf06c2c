import { stat } from 'node:fs/promises';
import type { FileState, HostDisk } from '../Disk';
import { Versions } from '../guards/Versions';
import { writeWhole } from './writeWhole';

export const hostDisk: HostDisk = { stateOf, writeWhole };

export function versionsOnDisk(paths: string[]): Promise<Versions> {
  return Versions.of(paths.map((path) => ({ name: path, stateNow: () => stateOf(path) })));
}

async function stateOf(path: string): Promise<FileState | undefined> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  if (!found) return undefined;
  // Some network drives number no file.
  const identity = found.ino === 0n ? path : `${found.dev}:${found.ino}`;
  return { identity, version: `${identity} ${found.mtimeNs} ${found.size}` };
}
