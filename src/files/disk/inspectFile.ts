/** What Node's `fs` does not tell of a file. Where the system will not say either, the answer is "none". */
import { execFile } from 'node:child_process';
import { lstat, readdir, readFile, readlink, realpath, stat } from 'node:fs/promises';
import { type Access, showsAcl } from './access';

export async function accessOf(path: string): Promise<Access> {
  const { uid, gid, mode } = await stat(path);
  // Outside macOS, a list counts for nothing once the group's bits are clear.
  const mayCount = process.platform === 'darwin' || (process.platform !== 'win32' && (mode & 0o070) !== 0);
  return { uid, gid, mode: mode & 0o7777, hasAcl: mayCount && showsAcl(await listingOf(path)) };
}

function listingOf(path: string): Promise<string> {
  const flags = process.platform === 'darwin' ? '-ldnLqe' : '-ldnLq';
  return new Promise((resolve) => execFile('/bin/ls', [flags, '--', path], (_, printed) => resolve(printed)));
}

/** The name of a program that has this file open for writing. Linux shows those of the same user. */
export async function writerOf(path: string): Promise<string | undefined> {
  if (process.platform !== 'linux') return undefined;
  const real = await realpath(path);
  const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);
  const writes = async (link: string): Promise<boolean> =>
    (await readlink(link)) === real && ((await lstat(link)).mode & 0o200) !== 0;
  for (const id of (await namesIn('/proc')).filter((name) => /^\d+$/.test(name))) {
    const links = (await namesIn(`/proc/${id}/fd`)).map((name) => `/proc/${id}/fd/${name}`);
    if ((await Promise.all(links.map((link) => writes(link).catch(() => false)))).includes(true))
      return (await readFile(`/proc/${id}/comm`, 'utf8').catch(() => id)).trim();
  }
  return undefined;
}
