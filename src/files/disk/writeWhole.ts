import { randomBytes } from 'node:crypto';
import { access, constants, open, readlink, rename, rm, stat, statfs, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import type { Refusal } from '../../engine/Result';
import { failureOf, type OutputSteps } from '../Disk';
import { Refused } from '../Refused';
import type { Access } from './access';
import { accessOf } from './inspectFile';
import { limitAccess, type Placement, takeOverAccess } from './settleAccess';
import { whenReleased } from './whenReleased';

const PRIVATE = 0o600;
/** No system follows a longer chain. */
const MOST_LINKS = 64;

/** Has a temporary file filled beside the output, and renames it. So the output appears whole or not at all. */
export async function writeWhole(
  output: string,
  inputs: string[],
  steps: OutputSteps,
): Promise<Refusal | undefined> {
  const name = basename(output);
  const path = await targetOf(output);
  const temporary = beside(path, `.${name.slice(0, 50)}.${randomBytes(4).toString('hex')}.tmp`);
  const remove = (): Promise<void> => whenReleased(() => rm(temporary, { force: true }));
  try {
    const earlier = await stat(path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    if (earlier && !earlier.isFile()) return failureOf(name, 'written', { code: 'EISDIR' });
    if (earlier) await access(path, constants.W_OK);
    if (!(await hasRoom(dirname(path), inputs))) return failureOf(name, 'written', { code: 'ENOSPC' });

    const placement: Placement = { name, path, temporary, inputs: [] };
    for (const input of inputs) placement.inputs.push({ ...(await accessOf(input)), name: basename(input) });
    const created = earlier ? undefined : await accessOfNewFile(temporary);
    const settleAccess = (): Promise<void> =>
      created ? limitAccess(placement, created) : takeOverAccess(placement, steps.otherWay);
    // A trial on an empty file refuses before the work. The text goes in another, which nobody else can have opened.
    await writeFile(temporary, '', { flag: 'wx', mode: PRIVATE });
    await settleAccess();
    await remove();
    await writeFile(temporary, '', { flag: 'wx', mode: PRIVATE });

    if (!(await steps.fill(temporary))) return undefined;
    await flush(temporary, steps.signal);
    // Asked here too, since it has the better words for an output that has changed or gone.
    if (!(await steps.isStillWanted()) || steps.signal.aborted) return undefined;
    await settleAccess();
    await whenReleased(async () => {
      if (await steps.isStillWanted()) await rename(temporary, path);
    });
    return undefined;
  } catch (error) {
    return error instanceof Refused ? error.refusal : failureOf(name, 'written', error);
  } finally {
    await remove().catch(() => undefined);
  }
}

/**
 * The file that a name leads to through any number of links, also if it does not exist yet. The folders on the way
 * stay as they are spelled: resolving them would turn a mapped Windows drive into a path that VS Code may block.
 */
async function targetOf(output: string): Promise<string> {
  let path = output;
  for (let links = 0; links < MOST_LINKS; links++) {
    const target = await readlink(path).catch(() => undefined);
    if (target === undefined) break;
    path = isAbsolute(target) ? target : beside(path, target);
  }
  return path;
}

/** Unlike `join`, this leaves `..` to the system, which takes it from where a linked folder really is. */
function beside(path: string, name: string): string {
  const folder = dirname(path);
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

async function hasRoom(folder: string, inputs: string[]): Promise<boolean> {
  const found = await Promise.all(inputs.map((input) => stat(input)));
  const room = await statfs(folder).catch(() => undefined);
  return (
    !room || room.blocks === 0 || room.bfree * room.bsize >= found.reduce((sum, { size }) => sum + size, 0)
  );
}

/** The umask, and the group and list that a folder hands down, show in a file that is made there. */
async function accessOfNewFile(path: string): Promise<Access> {
  await writeFile(path, '', { flag: 'wx', mode: 0o666 });
  return accessOf(path).finally(() => whenReleased(() => rm(path)));
}

/**
 * A power cut after the rename must not leave an empty file under the output's name. A cancel does not wait
 * for the disk, since a closing window leaves only five seconds to remove the file.
 */
function flush(path: string, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve();
    signal.addEventListener('abort', giveUp);
    open(path, 'r+')
      .then((handle) => handle.sync().finally(() => handle.close()))
      .finally(() => signal.removeEventListener('abort', giveUp))
      .then(resolve, reject);
  });
}
