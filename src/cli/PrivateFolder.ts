import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { failureOf } from '../files/Disk';
import { Refused } from '../files/Refused';

/** A temporary folder that only its owner can read. It is made when the first file is wanted. */
export class PrivateFolder {
  /** What a message calls the files in it. */
  readonly name = tmpdir();
  private path: string | undefined;
  private count = 0;

  /** The path of a new, empty file. */
  newFile(): string {
    try {
      this.path ??= mkdtempSync(join(tmpdir(), 'sort-lines-by-key-'));
      const path = join(this.path, String(this.count++));
      writeFileSync(path, '', { flag: 'wx', mode: 0o600 });
      return path;
    } catch (error) {
      throw new Refused(failureOf(this.name, 'written', error));
    }
  }

  remove(): void {
    if (this.path) rmSync(this.path, { recursive: true, force: true, maxRetries: 5 });
  }
}
