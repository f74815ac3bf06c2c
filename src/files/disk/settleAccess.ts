import { chmod, chown, stat } from 'node:fs/promises';
import { quoted } from '../../engine/wording';
import { fileError, type Refused } from '../Refused';
import { type Access, isEasierToRead, newMode } from './access';
import { accessOf, writerOf } from './inspectFile';

export interface Placement {
  /** The output as the user named it, and the file that this name leads to. */
  name: string;
  path: string;
  temporary: string;
  inputs: (Access & { name: string })[];
}

/** Gives the temporary file the owner, group and mode of the file that it will replace, or refuses. */
export async function takeOverAccess(
  { name, path, temporary, inputs }: Placement,
  otherWay: string = 'sort to another name',
): Promise<void> {
  const refuse = (cause: string): Refused =>
    fileError(`${quoted(name)} was not replaced, as ${cause}; ${otherWay}.`);
  const earlier = await accessOf(path);
  if ((await stat(path)).nlink > 1) throw refuse('its other hard links would keep the old text');
  if (earlier.hasAcl) throw refuse('its access control list would be lost');
  const writer = await writerOf(path);
  if (writer !== undefined)
    throw refuse(`${quoted(writer)} has it open, and would go on writing to the old file`);
  const exposed = firstExposed(inputs, earlier);
  if (exposed) throw refuse(`it is easier to read than ${exposed}`);

  // A disk without owners or modes rejects these calls, so it is the outcome that counts.
  await chown(temporary, earlier.uid, earlier.gid).catch(() => undefined);
  await chmod(temporary, earlier.mode).catch(() => undefined);
  const now = await accessOf(temporary);
  if (now.uid !== earlier.uid || now.gid !== earlier.gid) throw refuse('its owner and group cannot be kept');
  if (now.mode !== earlier.mode) throw refuse('its mode cannot be kept');
  // On macOS a list is inherited whatever the mode, as by any file that is saved there.
  if (now.hasAcl && process.platform !== 'darwin')
    throw refuse("it would get its folder's access control list");
}

/** Makes the temporary file no easier to read than any input, or refuses. `created` is what a new file gets there. */
export async function limitAccess({ name, temporary, inputs }: Placement, created: Access): Promise<void> {
  // Text from a pipe has no file, and so no group.
  const { gid } = inputs.at(0) ?? created;
  // In the inputs' own group, those who share them can read the result too.
  if (gid !== created.gid && inputs.every((input) => input.gid === gid))
    await chown(temporary, created.uid, gid).catch(() => undefined);
  const own = { ...created, gid: (await stat(temporary)).gid };
  await chmod(temporary, newMode(inputs, own) | 0o600).catch(() => undefined);
  const exposed = firstExposed(inputs, { ...own, mode: (await stat(temporary)).mode }, own.uid);
  if (exposed)
    throw fileError(
      `${quoted(name)} was not written, as on its disk it would be easier to read than ${exposed}; sort to another folder.`,
    );
}

/** The name, in quotes, of an input whose text the output would show to more people. */
function firstExposed(
  inputs: Placement['inputs'],
  output: Access,
  reader: number = process.geteuid?.() ?? 0,
): string | undefined {
  const exposed = inputs.find((input) => isEasierToRead(output, input, reader));
  return exposed && quoted(exposed.name);
}
