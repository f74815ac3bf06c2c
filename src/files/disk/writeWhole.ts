import { randomBytes } from 'node:crypto';
import {
  access,
  chmod,
  constants,
  open,
  realpath,
  rename,
  rm,
  stat,
  statfs,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { failureOf, type WriteWhole } from '../Disk';

/**
 * Has `fill` write a temporary file beside the output, which takes the output's name if `fill` answers true.
 * So the output appears whole or not at all. A new one is no easier to read than the first input.
 */
export const writeWhole: WriteWhole = async (output, inputs, fill) => {
  const name = basename(output);
  const path = await realpath(output).catch(() => output);
  const temporary = join(dirname(path), `.${name.slice(0, 50)}.${randomBytes(4).toString('hex')}.tmp`);
  try {
    const earlier = await stat(path).catch(() => undefined);
    if (earlier && !earlier.isFile()) return failureOf(name, 'written', { code: 'EISDIR' });
    if (earlier) await access(path, constants.W_OK);
    const found = await Promise.all(inputs.map((input) => stat(input)));
    const room = await statfs(dirname(path)).catch(() => undefined);
    if (room && room.blocks > 0 && room.bfree * room.bsize < found.reduce((sum, { size }) => sum + size, 0))
      return failureOf(name, 'written', { code: 'ENOSPC' });
    await writeFile(temporary, '', { flag: 'wx', mode: earlier ? 0o600 : (found[0].mode & 0o666) | 0o600 });
    if (!(await fill(temporary, () => (earlier ? flush(temporary) : Promise.resolve())))) return undefined;
    if (earlier) await chmod(temporary, earlier.mode).catch(() => undefined);
    await rename(temporary, path);
    return undefined;
  } catch (error) {
    return failureOf(name, 'written', error);
  } finally {
    await rm(temporary, { force: true, maxRetries: 10 }).catch(() => undefined);
  }
};

/** A power cut after the rename must not leave an empty file where a whole one was. */
async function flush(path: string): Promise<void> {
  const handle = await open(path, 'r+');
  await handle.sync().finally(() => handle.close());
}
