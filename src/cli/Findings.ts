import type { Finding } from '../engine/regions/Finding';
import { ExitCode, located, print, visible } from './terminal';

/** A finding in a file. One about the whole file has no line. */
export interface FileFinding {
  path: string;
  line?: number;
  kind: Finding['kind'] | 'fixed';
  message: string;
}

/** Prints the findings of `--check` and `--fix`: as text when they come, or as JSON at the end. */
export class Findings {
  private readonly all: FileFinding[] = [];
  private readonly diffs: { path: string; diff: string }[] = [];
  private printed = 0;

  constructor(
    private readonly asJson: boolean,
    private readonly signal: AbortSignal,
  ) {}

  add(finding: FileFinding): void {
    this.all.push(finding);
  }

  /** Prints what was added since the last call, and a file's diff below it. */
  async flush(change?: { path: string; diff: string }): Promise<void> {
    if (this.asJson) return void (change && this.diffs.push(change));
    const lines = this.all
      .slice(this.printed)
      .map(({ path, line, kind, message }) =>
        located(path, line, kind === 'unsorted' ? message : `${kind}: ${message}`),
      );
    this.printed = this.all.length;
    // A carriage return stays only before a line feed, so that the diff of a Windows file can be applied.
    const diff = change && visible(change.diff, '\t\r\n').replace(/\r(?!\n)/g, (alone) => visible(alone));
    const text = lines.map((line) => `${line}\n`).join('') + (diff ?? '');
    if (text !== '') await print(text, this.signal);
  }

  async finish(): Promise<ExitCode> {
    await this.flush();
    if (this.asJson) {
      const findings = this.all.map(({ path, line, kind, message }) => ({
        path,
        line: line === undefined ? null : line + 1,
        kind,
        message,
      }));
      const json = JSON.stringify({ findings, diffs: this.diffs }, null, 2);
      await print(`${visible(json, '\n')}\n`, this.signal);
    }
    const has = (wanted: FileFinding['kind']): boolean => this.all.some(({ kind }) => kind === wanted);
    return has('error') ? ExitCode.refused : has('unsorted') ? ExitCode.disorder : ExitCode.success;
  }
}
