import type * as vscode from 'vscode';
import { readRecents, type Recent, withRecent } from '../engine/options/recents';
import { storableOptions } from '../engine/options/storableOptions';
import { quoted } from '../engine/wording';
import type { Task } from './Task';

const STORAGE_KEY = 'recentKeys';

/** The keys used last, kept across windows and restarts. */
export class RecentKeys {
  constructor(private readonly storage: vscode.Memento) {}

  list(): Recent[] {
    return readRecents(this.storage.get(STORAGE_KEY));
  }

  /** A plain sort by the first number names no key, and leaves the list as it is. */
  remember({ options, title }: Task): void {
    const { pattern, column, field, type } = options;
    const name =
      title ??
      (pattern ||
        (field && `field ${quoted(field)}`) ||
        (column === null ? type !== 'auto' && `first ${type}` : `column ${column}`));
    const stored =
      name && withRecent(this.storage.get(STORAGE_KEY), { title: name, options: storableOptions(options) });
    if (stored) void this.storage.update(STORAGE_KEY, stored);
  }
}
