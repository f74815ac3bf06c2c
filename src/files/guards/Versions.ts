import type { FileState } from '../Disk';

/** A file on a disk or in a virtual folder. */
export interface KnownFile {
  name: string;
  /** Nothing while it does not exist. */
  stateNow(): Promise<FileState | undefined>;
}

/** Some files as they were at one moment. */
export class Versions {
  private constructor(
    private readonly files: KnownFile[],
    private readonly versions: (string | undefined)[],
  ) {}

  static async of(files: KnownFile[]): Promise<Versions> {
    return new Versions(files, await versionsOf(files));
  }

  /** The name of one that has been made, written to, replaced or removed since. */
  async firstChanged(): Promise<string | undefined> {
    const now = await versionsOf(this.files);
    return this.files.find((_, index) => now[index] !== this.versions[index])?.name;
  }
}

function versionsOf(files: KnownFile[]): Promise<(string | undefined)[]> {
  return Promise.all(files.map(async (file) => (await file.stateNow())?.version));
}
