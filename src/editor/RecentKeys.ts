import type * as vscode from 'vscode';
import { titleOf } from '../engine/options/describeOptions';
import type { Options } from '../engine/options/Options';
import { forAnyText, readRecents, type Recent, withRecent } from '../engine/options/recents';
import { namesKey, storableOptions } from '../engine/options/storableOptions';

const STORAGE_KEY = 'recentKeys';

/** The keys used last, kept across windows and restarts. */
export class RecentKeys {
  /** What was stored before the user began to try keys in the panel. */
  private beforeTrials: { stored: unknown } | undefined;

  constructor(private readonly storage: vscode.Memento) {}

  list(): Recent[] {
    return readRecents(this.storage.get(STORAGE_KEY)).map(forAnyText);
  }

  /** A plain sort by the first number names no key, and leaves the list as it is. Of trials in a row, the last counts. */
  remember(options: Options, title: string | undefined, isTrial: boolean = false): void {
    const before = (isTrial && this.beforeTrials) || { stored: this.storage.get(STORAGE_KEY) };
    this.beforeTrials = isTrial ? before : undefined;
    const name = title ?? (namesKey(options) && titleOf(options));
    const stored = name && withRecent(before.stored, { title: name, options: storableOptions(options) });
    if (stored) void this.storage.update(STORAGE_KEY, stored);
  }
}
