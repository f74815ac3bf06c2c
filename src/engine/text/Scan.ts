import { grouped, quoted } from '../wording';
import { COMMA, NEWLINE, SEMICOLON, SPACE } from './chars';
import type { Lines } from './Lines';
import { type Syntax, TEMPLATE, type Lexeme, tokenAt } from './syntaxes';

export const MOST_DEPTH = 10_000;
const [OPENER, CLOSER, SEPARATOR, TOKEN] = [1, 2, 3, 4];

/** A pair of brackets or tags that holds a line break. */
export interface Bracket {
  /** The opening character, or the tag's name. */
  opener: string;
  /** The offsets of what it holds, and the lines that those are on. */
  from: number;
  to: number;
  first: number;
  last: number;
  /** 1 for the outermost. */
  depth: number;
  outer: Bracket | undefined;
  /** It holds more than one item. */
  hasSeveral: boolean;
}

export interface Fault {
  line: number;
  /** Ends the sentence "On line 3, …". */
  cause: string;
  isTooDeep?: boolean;
}

/** The brackets, strings and comments of a text, line by line. Takes linear time, and stops at the first fault. */
export class Scan {
  /** The innermost bracket that is open where each line starts. */
  readonly within: (Bracket | undefined)[];
  /** 1 where a line starts inside a string, comment or tag. */
  readonly inside: Uint8Array;
  /** Each line without its comments and blanks. `codeEnd` is 0 where nothing is left. */
  readonly codeStart: Uint32Array;
  readonly codeEnd: Uint32Array;
  /** 1 + the least depth at which one item ends and another starts within the line, else 0. */
  readonly splits: Uint16Array;
  fault: Fault | undefined;

  private line = 0;
  private depth = 0;
  /** The depth at which an item has just ended, else -1. */
  private ended = -1;
  private endedLine = 0;
  /** What is open, by depth. A bracket gets its object only on reaching a line break, as most never do. */
  private readonly openers: string[] = [''];
  private readonly froms: number[] = [0];
  private readonly several: boolean[] = [false];
  private readonly brackets: (Bracket | undefined)[] = [undefined];
  private readonly classes = new Uint8Array(128);

  constructor(
    readonly lines: Lines,
    readonly syntax: Syntax,
  ) {
    this.within = new Array<Bracket | undefined>(lines.count + 1);
    this.inside = new Uint8Array(lines.count + 1);
    this.codeStart = new Uint32Array(lines.count);
    this.codeEnd = new Uint32Array(lines.count);
    this.splits = new Uint16Array(lines.count);
    if (syntax.brackets === 'punctuation') {
      for (const opener of '([{') this.classes[opener.charCodeAt(0)] = OPENER;
      for (const closer of ')]}') this.classes[closer.charCodeAt(0)] = CLOSER;
      this.classes[COMMA] = this.classes[SEMICOLON] = SEPARATOR;
    }
    syntax.tokens.forEach((tokens, code) => tokens && (this.classes[code] = TOKEN));
    for (let at = 0; at < lines.text.length && !this.fault;) at = this.scanLine(at);
    if (!this.fault && this.depth > 0) {
      const line = this.innermost()?.first ?? 0;
      this.fault = { line, cause: `${quoted(this.openers[this.depth])} opens and never closes` };
    }
  }

  /** Goes on to the start of the next line that is not inside a token. */
  private scanLine(start: number): number {
    const { text } = this.lines;
    const { classes } = this;
    for (let at = start; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) {
        at++;
        if (code !== NEWLINE) continue;
        this.within[this.line + 1] = this.innermost();
        this.line++;
        return at;
      }
      const kind = code < 128 ? classes[code] : 0;
      if (kind === 0) this.takeCode(at, ++at);
      else at = kind === TOKEN ? this.takeToken(at) : this.takePunctuation(kind, at);
      if (this.fault) break;
    }
    return text.length;
  }

  private takeCode(from: number, to: number): void {
    const { line, ended } = this;
    if (this.codeEnd[line] === 0) this.codeStart[line] = from;
    this.codeEnd[line] = to;
    if (ended < 0) return;
    this.several[ended] = true;
    if (this.endedLine === line && (this.splits[line] === 0 || ended < this.splits[line]))
      this.splits[line] = ended + 1;
    this.ended = -1;
  }

  private takePunctuation(kind: number, at: number): number {
    const character = this.lines.text[at];
    if (kind === CLOSER) {
      if (character === '}' && this.openers[this.depth] === '${') {
        this.close('${', character, at);
        TEMPLATE.whole.lastIndex = at;
        TEMPLATE.whole.test(this.lines.text);
        return this.passToken(TEMPLATE, at);
      }
      this.close(character === '}' ? '{' : character === ']' ? '[' : '(', character, at);
    }
    this.takeCode(at, at + 1);
    if (kind === OPENER) this.open(character, at + 1);
    if (kind === SEPARATOR) this.endItem();
    return at + 1;
  }

  private takeToken(at: number): number {
    const token = tokenAt(this.syntax, this.lines.text, at);
    if (token) return this.passToken(token, at);
    this.takeCode(at, at + 1);
    return at + 1;
  }

  private passToken(token: Lexeme, at: number): number {
    const { lines } = this;
    const end = token.whole.lastIndex;
    if (end === 0) {
      this.fault = { line: this.line, cause: `a ${token.kind} opens and never closes` };
      return at;
    }
    const name = token.kind === 'tag' ? /[^\s/<>]+/.exec(lines.text.slice(at, end))?.[0] : undefined;
    const closes = name !== undefined && lines.text[at + 1] === '/';
    if (closes) this.close(`<${name}>`, `</${name}>`, at);
    let from = at;
    for (; lines.starts[this.line + 1] <= end; from = lines.starts[++this.line]) {
      if (token.kind !== 'comment') this.takeCode(from, lines.end(this.line));
      this.within[this.line + 1] = this.innermost();
      this.inside[this.line + 1] = 1;
    }
    if (token.kind !== 'comment') this.takeCode(from, end);
    if (token === TEMPLATE && lines.text[end - 1] === '{') this.open('${', end);
    else if (name === undefined) return end;
    else if (closes || lines.text[end - 2] === '/' || this.syntax.empty?.test(name)) this.endItem();
    else this.open(`<${name}>`, end);
    return end;
  }

  private endItem(): void {
    this.ended = this.depth;
    this.endedLine = this.line;
  }

  private open(opener: string, from: number): void {
    const depth = ++this.depth;
    this.openers[depth] = opener;
    this.froms[depth] = from;
    this.several[depth] = false;
    this.brackets[depth] = undefined;
    if (depth > MOST_DEPTH)
      this.fault = {
        line: this.line,
        cause: `brackets nest deeper than ${grouped(MOST_DEPTH)}`,
        isTooDeep: true,
      };
  }

  private close(opener: string, closer: string, at: number): void {
    const { depth } = this;
    if (this.openers[depth] !== opener) {
      const cause = depth === 0 ? 'closes nothing' : `does not close the open ${quoted(this.openers[depth])}`;
      this.fault = { line: this.line, cause: `${quoted(closer)} ${cause}` };
      return;
    }
    const bracket = this.brackets[depth];
    if (bracket) {
      bracket.to = at;
      bracket.last = this.line;
      bracket.hasSeveral = this.several[depth];
    }
    this.ended = -1;
    this.depth--;
  }

  private innermost(): Bracket | undefined {
    const { brackets, line } = this;
    let depth = this.depth;
    while (depth > 0 && brackets[depth] === undefined) depth--;
    while (++depth <= this.depth) {
      const [opener, from, outer] = [this.openers[depth], this.froms[depth], brackets[depth - 1]];
      brackets[depth] = { opener, from, to: from, first: line, last: line, depth, outer, hasSeveral: false };
    }
    return brackets[this.depth];
  }
}
