import { isBlank, skipBlanks, TAB } from './chars';
import { firstWhere } from './firstWhere';

/** A function called for each stretch is compiled sooner, and for good, than one long loop. */
const STRETCH = 128;

export const TAB_STOP = 8;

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
    /** Where the lines start, if that is known, with room for one more. */
    starts?: Uint32Array,
  ) {
    this.eol = text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
    this.eolLength = this.eol.length;
    this.starts = starts ?? lineStarts(text);
    this.count = this.starts.length - 1;
    this.starts[this.count] = text.length + this.eolLength;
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

  /** The indentation as a terminal shows it. */
  depth(line: number): number {
    let depth = 0;
    for (let at = this.start(line), end = this.contentStart(line); at < end; at++)
      depth += this.text.charCodeAt(at) === TAB ? TAB_STOP - (depth % TAB_STOP) : 1;
    return depth;
  }

  hasIndented(from: number = 0, to: number = this.count): boolean {
    const { text, starts } = this;
    for (let line = from; line < to; line++) if (isBlank(text.charCodeAt(starts[line]))) return true;
    return false;
  }

  /** Some of the lines by themselves. */
  part(first: number, last: number): Lines {
    return first === 0 && last === this.count - 1
      ? this
      : new Lines(
          this.slice(first, last),
          this.firstLine + first,
          fromZero(this.starts.slice(first, last + 2)),
        );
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

function fromZero(starts: Uint32Array): Uint32Array {
  for (let line = starts.length - 1; line >= 0; line--) starts[line] -= starts[0];
  return starts;
}

function lineStarts(text: string): Uint32Array {
  let starts = new Uint32Array(2 * STRETCH);
  let count = 1;
  for (let added = STRETCH; added === STRETCH; count += added) {
    if (count + STRETCH >= starts.length) {
      // The lines so far say how many there may be. Room that is never written to costs little, unlike growing.
      const expected = Math.ceil(text.length * Math.min(0.25, (1.25 * count) / starts[count - 1]));
      const larger = new Uint32Array(2 * STRETCH + Math.max(expected, count + (count >> 1)));
      larger.set(starts);
      starts = larger;
    }
    added = addStarts(text, starts, count);
  }
  return starts.subarray(0, count + 1);
}

/** Finds up to a stretch of lines after the first `count`, and says how many. */
function addStarts(text: string, starts: Uint32Array, count: number): number {
  let added = 0;
  for (let at = starts[count - 1]; added < STRETCH && (at = text.indexOf('\n', at) + 1) > 0; added++)
    starts[count + added] = at;
  return added;
}

/** In place of a line or a record that was removed. */
export const EMPTY = 0xffffffff;
