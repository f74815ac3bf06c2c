import { grouped, quoted } from '../wording';
import type { Lines } from './Lines';
import { Part, Scanner } from './Scanner';
import { PLAIN_TEXT, type Syntax } from './syntaxes';

export const MOST_DEPTH = 10_000;
/** A closer is matched with one of this many open brackets, so that one left open does not hide those round it. */
const MOST_SKIPPED = 3;

/** A pair of brackets or tags that holds a line break. */
export interface Bracket {
  /** The opening character, or the tag's name. */
  name: string;
  /** The offsets of what it holds, and the lines that those are on. */
  from: number;
  to: number;
  first: number;
  last: number;
  /** The pairs directly inside it that hold a line break too. */
  children: Bracket[];
}

export interface Fault {
  line: number;
  /** Ends the sentence "On line 3, …". */
  cause: string;
}

/** The brackets of a text as a tree, and the code of each line. It takes linear time, and reads on after a fault. */
export class Brackets {
  /** All of the text, as if it stood in one bracket. */
  readonly root: Bracket;
  /** 1 where a line starts inside a string, a comment or a tag. */
  readonly inside: Uint8Array;
  /** Each line without its comments and blanks. `codeEnd` is 0 where nothing is left. */
  readonly codeStart: Uint32Array;
  readonly codeEnd: Uint32Array;
  /** What opens and never closes, or the reverse. It counts as ordinary text. */
  readonly faults: Fault[] = [];
  /** The names of the brackets that are still open where the text ends, from the outermost in. */
  readonly openAtEnd: string[];
  tooDeep: Fault | undefined;

  private line = 0;
  /** The last line with code before the part that is being read. */
  private codeLine = 0;
  private depth = 0;
  /** What is open, by depth. A bracket gets its object only if it closes on a later line, as most never do. */
  private readonly names = [''];
  private readonly froms = [0];
  private readonly firsts = [0];
  private readonly children: (Bracket[] | undefined)[] = [[]];

  constructor(
    readonly lines: Lines,
    readonly syntax: Syntax,
  ) {
    const { text, count } = lines;
    this.inside = new Uint8Array(count + 1);
    this.codeStart = new Uint32Array(count);
    this.codeEnd = new Uint32Array(count);
    const scanner = new Scanner(text, syntax, 0, text.length);
    while (!this.tooDeep && this.readLine(scanner));
    this.openAtEnd = this.names.slice(1, this.depth + 1);
    this.abandon(0);
    this.root = {
      name: '',
      from: 0,
      to: text.length,
      first: -1,
      last: count,
      children: this.children[0] ?? [],
    };
  }

  /** Says whether there is more. */
  private readLine(scanner: Scanner): boolean {
    for (;;) {
      const part = scanner.next();
      if (part === Part.end) return false;
      if (part === Part.lineBreak) break;
      if (part === Part.closer) this.close(scanner);
      else if (part === Part.opener && this.syntax.optionalEnd?.test(scanner.name))
        this.endLike(scanner.name);
      else if (scanner.unclosed)
        this.fault(this.line, `a ${scanner.unclosed.replace(/.*Tag/, 'tag')} opens and never closes`);
      this.pass(scanner, part !== Part.comment);
      if (part === Part.opener) this.open(scanner);
    }
    // In prose, a round or square bracket in the middle of a line does not reach the next.
    while (
      this.syntax === PLAIN_TEXT &&
      '(['.includes(this.names[this.depth] || '{') &&
      this.isOpenedInLine()
    )
      this.abandon(this.depth - 1);
    this.line++;
    return true;
  }

  private isOpenedInLine(): boolean {
    const from = this.froms[this.depth];
    return (
      this.firsts[this.depth] === this.line &&
      from < this.codeEnd[this.line] &&
      !this.lines.text.endsWith(',', this.codeEnd[this.line])
    );
  }

  /** Goes to the line on which the part ends. */
  private pass({ start, end }: Scanner, isCode: boolean): void {
    const { lines, codeStart, codeEnd } = this;
    for (let from = start; ; from = lines.starts[++this.line]) {
      const goesOn = lines.starts[this.line + 1] <= end;
      if (isCode) {
        if (codeEnd[this.line] === 0) codeStart[this.line] = from;
        codeEnd[this.line] = goesOn ? lines.end(this.line) : end;
        this.codeLine = this.line;
      }
      if (!goesOn) return;
      this.inside[this.line + 1] = 1;
    }
  }

  private open({ name, end }: Scanner): void {
    const depth = ++this.depth;
    this.names[depth] = name;
    this.froms[depth] = end;
    this.firsts[depth] = this.line;
    this.children[depth] = undefined;
    if (depth > MOST_DEPTH)
      this.tooDeep = { line: this.line, cause: `brackets nest deeper than ${grouped(MOST_DEPTH)}` };
  }

  private close({ name, start, end, text }: Scanner): void {
    const reach = this.syntax.brackets === 'tags' || name.length > 1 ? 20 * MOST_SKIPPED : MOST_SKIPPED;
    let depth = this.depth;
    while (depth > 0 && depth > this.depth - reach && this.names[depth] !== name) depth--;
    if (depth === 0 || this.names[depth] !== name)
      return this.fault(this.line, `${quoted(text.slice(start, end))} closes nothing`);
    while (this.depth > depth && this.syntax.optionalEnd?.test(this.names[this.depth])) this.endWithoutTag();
    this.abandon(depth);
    this.end(start, this.line);
  }

  /** `<li>` ends the `<li>` before it, and `<tr>` a row with its last cell. */
  private endLike(name: string): void {
    const kindOf = (tag: string): string => tag.toLowerCase().replace(/^(t)h$|^(d)t$/, '$1$2d');
    let depth = this.depth;
    while (this.syntax.optionalEnd?.test(this.names[depth]) && kindOf(this.names[depth]) !== kindOf(name))
      depth--;
    while (kindOf(this.names[depth]) === kindOf(name) && this.depth >= depth) this.endWithoutTag();
  }

  private endWithoutTag(): void {
    this.end(this.codeEnd[this.codeLine], this.codeLine);
  }

  private end(to: number, last: number): void {
    const depth = this.depth--;
    const first = this.firsts[depth];
    if (first >= last) return;
    const children = this.children[depth] ?? [];
    (this.children[depth - 1] ??= []).push({
      name: this.names[depth],
      from: this.froms[depth],
      to,
      first,
      last,
      children,
    });
  }

  /** Gives up the brackets deeper than `depth`. The pairs inside them go to the one at `depth`. */
  private abandon(depth: number): void {
    for (let deeper = depth + 1; deeper <= this.depth; deeper++) {
      const name = this.names[deeper];
      if (!this.syntax.optionalEnd?.test(name))
        this.fault(
          this.firsts[deeper],
          `${quoted('([{'.includes(name) ? name : `<${name}>`)} opens and never closes`,
        );
      for (const child of this.children[deeper] ?? []) (this.children[depth] ??= []).push(child);
    }
    this.depth = depth;
  }

  private fault(line: number, cause: string): void {
    if (this.syntax !== PLAIN_TEXT) this.faults.push({ line, cause });
  }
}
