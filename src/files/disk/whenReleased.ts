import { setTimeout as sleep } from 'node:timers/promises';

const HELD = /^(?:EACCES|EPERM|EBUSY)$/;
/** About three seconds in all. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500];

/** On Windows a file cannot be renamed or removed while a virus scanner, say, has it open. This tries again. */
export async function whenReleased(
  attempt: () => Promise<void>,
  pauses: number[] = process.platform === 'win32' ? PAUSES_MS : [],
): Promise<void> {
  for (let tries = 0; ; await sleep(pauses[tries++])) {
    try {
      return await attempt();
    } catch (error) {
      if (pauses.length === 0 || !HELD.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
      if (tries === pauses.length) throw Object.assign(error as Error, { code: 'EBUSY' });
    }
  }
}
