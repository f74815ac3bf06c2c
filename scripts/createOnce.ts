import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** No run takes this long, so a draft of this age was left by one that was killed. */
const ABANDONED_MS = 24 * 60 * 60_000;

/**
 * Makes a folder that is either absent or complete: `fill` works in a draft beside it, which is then renamed.
 * Of two runs at the same time, the later one discards its draft and uses the folder of the earlier one.
 */
export function createOnce(folder: string, fill: (draft: string) => void): void {
  if (existsSync(folder)) return;
  const prefix = `${folder}.draft-`;
  mkdirSync(dirname(folder), { recursive: true });
  removeAbandoned(prefix);
  const draft = mkdtempSync(prefix);
  try {
    fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    remove(draft);
  }
}

function removeAbandoned(prefix: string): void {
  for (const name of readdirSync(dirname(prefix)).filter((name) => name.startsWith(basename(prefix)))) {
    const draft = join(dirname(prefix), name);
    const changed = statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > ABANDONED_MS) remove(draft);
  }
}

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
}
