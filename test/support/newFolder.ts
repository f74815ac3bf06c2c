import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives each test a folder of its own. Returns the path of a name in it. */
export function inNewFolder() {
  let folder: string;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'sort-lines-'))));
  afterEach(() => rmSync(folder, { recursive: true }));
  return (name: string) => join(folder, name);
}
