import type { Options } from './Options';

export interface Recent {
  title: string;
  options: Partial<Options>;
}

/** The stored form, newest first. Users keep it across releases: a change needs a new version and a migration. */
export interface StoredRecents {
  version: 1;
  keys: Recent[];
}

const MOST_RECENTS = 8;

/** These options say how one text is cut into records, which is wrong for the next text. */
const OF_ONE_TEXT: string[] = ['header', 'footer', 'record'] satisfies (keyof Options)[];

/** A recent key as it holds for any text. Earlier releases stored more, so this is also applied to what is read. */
export function forAnyText({ title, options }: Recent): Recent {
  const kept = Object.entries(options).filter(([name]) => !OF_ONE_TEXT.includes(name));
  return { title, options: Object.fromEntries(kept) };
}

export function readRecents(stored: unknown): Recent[] {
  const { version, keys } = (stored ?? {}) as Partial<StoredRecents>;
  if (version !== 1 || !Array.isArray(keys)) return [];
  return keys.filter(
    (key: Partial<Recent> | null) =>
      typeof key?.title === 'string' && typeof key.options === 'object' && key.options !== null,
  );
}

/** Puts a key first. Returns nothing if a later release wrote the list, which is then left alone. */
export function withRecent(stored: unknown, recent: Recent): StoredRecents | undefined {
  if (((stored as { version?: number } | undefined)?.version ?? 1) > 1) return undefined;
  const identity = (key: Recent): string =>
    JSON.stringify({ ...forAnyText(key).options, order: undefined, missingKey: undefined });
  const others = readRecents(stored).filter((other) => identity(other) !== identity(recent));
  return { version: 1, keys: [forAnyText(recent), ...others].slice(0, MOST_RECENTS) };
}
