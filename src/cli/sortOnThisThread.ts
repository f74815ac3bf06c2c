import { UNWATCHED } from '../engine/keys/Locator';
import { freeMemory } from '../files/disk/freeMemory';
import { OpenFiles } from '../files/disk/openOnDisk';
import { Team } from '../files/team/Team';
import type { Answers, FileJob } from '../worker/messages';
import { serveFiles } from '../worker/serveFiles';

/** For a small text, where starting a worker would take longer than the sort. Nothing can stop it. */
export function sortOnThisThread(job: FileJob & { kind: 'files' }): Answers['files'] {
  const disk = Object.assign(new OpenFiles(), { freeMemory, teamFor: () => new Team() });
  return serveFiles(job, UNWATCHED, () => undefined, disk) as Answers['files'];
}
