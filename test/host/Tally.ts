/** Counts the lines of `LineReporter` for one suite, and prints failures as they come. */
export class Tally {
  passed = 0;
  failed = 0;
  private planned: number | undefined;
  private readonly started = Date.now();

  constructor(
    private readonly name: string,
    private readonly listsPasses: boolean,
  ) {}

  read(line: string): void {
    if (line.startsWith('PLAN ')) this.planned = Number(line.slice('PLAN '.length));
    else if (line.startsWith('PASS ')) {
      this.passed++;
      if (this.listsPasses) console.log(line);
    } else {
      if (line.startsWith('FAIL ')) this.failed++;
      console.log(line);
    }
  }

  /** A suite that crashed or ended early has failed, even if none of its tests did. */
  finish(exitedWell: boolean): void {
    if (!exitedWell || this.passed < (this.planned ?? 0)) this.failed = Math.max(1, this.failed);
    const seconds = Math.round((Date.now() - this.started) / 1000);
    const failing = this.failed > 0 ? `${this.failed} FAILING, ` : '';
    console.log(`${this.name}: ${failing}${this.passed} passing (${seconds} s)`);
  }

  get progress(): string {
    return this.planned === undefined
      ? this.name
      : `${this.name} ${this.passed + this.failed}/${this.planned}`;
  }
}
