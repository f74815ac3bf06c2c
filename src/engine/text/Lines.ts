import { skipBlanks } from './chars';
import { firstWhere } from './firstWhere';

/** The lines of a text as offsets into it. Like a document, the text has one kind of line end. */
export class Lines {
  readonly count: number;
  readonly eol: '\n' | '\r\n';
  /** Where each line starts, and where one more would. */
  readonly starts: Uint32Array;
  private readonly eolLength: number;

  constructor(
    readonly text: string,
    /** The document line that the text starts on. */
    readonly firstLine: number = 0,
  ) {
    this.eol = text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
    this.eolLength = this.eol.length;
    this.starts = lineStarts(text, this.eolLength);
    this.count = this.starts.length - 1;
  }

  start(line: number): number {
    return this.starts[line];
  }

  end(line: number): number {
    return this.starts[line + 1] - this.eolLength;
  }

  slice(first: number, last: number = first): string {
    return this.text.slice(this.start(first), this.end(last));
  }

  /** The offset of the line's first character that is no blank, else its end. */
  contentStart(line: number): number {
    return skipBlanks(this.text, this.start(line), this.end(line));
  }

  indent(line: number): number {
    return this.contentStart(line) - this.start(line);
  }

  /** Some of the lines by themselves. */
  part(first: number, last: number): Lines {
    return first === 0 && last === this.count - 1
      ? this
      : new Lines(this.slice(first, last), this.firstLine + first);
  }

  /** The line that holds an offset. */
  lineAt(offset: number): number {
    return firstWhere(0, this.count - 1, (line) => this.starts[line + 1] > offset);
  }

  /** How many of the first `count` lines are left without the blank ones at their end; at least `least`. */
  filledCount(count: number = this.count, least: number = 0): number {
    let filled = count;
    while (filled > least && this.isBlank(filled - 1)) filled--;
    return filled;
  }

  isBlank(line: number): boolean {
    return this.contentStart(line) === this.end(line);
  }
}

function lineStarts(text: string, eolLength: number): Uint32Array {
  // Room that is never written to costs nothing, unlike growing.
  let starts = new Uint32Array(64 + (text.length >> (text.length > 2 ** 20 ? 2 : 4)));
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    if (count + 1 === starts.length) {
      const larger = new Uint32Array(2 * count);
      larger.set(starts);
      starts = larger;
    }
    starts[count++] = at + 1;
  }
  starts[count] = text.length + eolLength;
  return starts.subarray(0, count + 1);
}
