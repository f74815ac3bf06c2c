import { isAsciiDigit, isBlank, isLetter } from '../../text/chars';
import { Part, Scanner } from '../../text/Scanner';
import { PLAIN_LINE } from '../../text/syntaxes';
import { type FieldStyle, isQuoted, type Level, levelIn, type Visit } from './Field';

/** Walks `name: value`, `name = value` and `name => value`, and the brackets round them. */
export class PairWalk {
  /** The levels round the current one, with what was being read in each. */
  private readonly outer: { level: Level; name: string | undefined; count: number }[] = [];
  private name: string | undefined;
  private nameStart = -1;
  private tie = '';
  /** The value so far; `start` is -1 while there is none. */
  private start = -1;
  private end = -1;
  /** The last word or string, which a `:` or `=` makes a name, and where the value ended before it. */
  private wordStart = -1;
  private endBeforeWord = -1;
  /** A second bracket of one value goes on counting, as in `t (a, b) VALUES (1, 2)`. */
  private counted = 0;
  private isOwn: boolean;
  private readonly isPlain: boolean;

  constructor(
    private readonly text: string,
    private readonly style: FieldStyle,
    private level: Level,
    private readonly visit: Visit,
  ) {
    this.isOwn = style.areNamed === true;
    this.isPlain = style.syntax === PLAIN_LINE;
  }

  walk(from: number, to: number): boolean {
    const scanner = new Scanner(this.text, this.style.syntax, from, to);
    for (let part = scanner.next(); part !== Part.end; part = scanner.next())
      if (this.take(part, scanner)) return true;
    return this.finish();
  }

  private take(part: Part, scanner: Scanner): boolean {
    const { start, end } = scanner;
    if (part === Part.comment) return false;
    if (part === Part.lineBreak) return (this.start >= 0 || this.isPlain) && this.finish();
    if (part === Part.opener) return this.open();
    if (part === Part.closer) return this.close();
    if (part === Part.separator && !this.groupsDigits(start)) {
      if (this.finish()) return true;
      if (this.outer.length > 0) this.level.count++;
      return false;
    }
    const tie = part === Part.mark ? this.tieAt(start) : '';
    if (tie !== '') return this.tieName(tie, (scanner.end = start + tie.length));
    const isJoined = start === this.end && this.wordStart >= 0 && part !== Part.string;
    if (part === Part.mark && !'.-@'.includes(this.text[start])) this.wordStart = -1;
    else if (!isJoined) [this.wordStart, this.endBeforeWord] = [start, this.start < 0 ? -1 : this.end];
    if (this.start < 0) this.start = start;
    this.end = end;
    return false;
  }

  private groupsDigits(at: number): boolean {
    return this.isPlain && this.outer.length === 0 && /^\d,\d/.test(this.text.slice(at - 1, at + 2));
  }

  /** The `:`, `=` or `=>` that ties a value to the last word, if one stands at an offset. */
  private tieAt(at: number): string {
    const { text, wordStart, name } = this;
    const [character, next] = [text[at], text[at + 1]];
    if ((character !== ':' && character !== '=') || next === character || wordStart < 0) return '';
    const isWordy = !isAsciiDigit(text.charCodeAt(wordStart));
    if (this.isPlain && character === ':' && (next === '/' || (!isWordy && next !== ' '))) return '';
    // Pairs in a log have only blanks between them, and in code a type may stand before the `=`.
    const startsPair = this.isPlain && at === this.end && isWordy && isBlank(text.charCodeAt(wordStart - 1));
    const followsType = !this.style.syntax.isData && this.tie === ':' && character === '=' && next !== '>';
    return name === undefined || startsPair || followsType
      ? character === '=' && next === '>'
        ? '=>'
        : character
      : '';
  }

  private tieName(tie: string, after: number): boolean {
    const { text, wordStart, end } = this;
    if (this.name === undefined || this.isPlain) {
      this.end = this.endBeforeWord;
      if (this.name !== undefined && this.end > this.start && this.finish()) return true;
      const quotes = Number(isQuoted(text, wordStart, end));
      this.name = text.slice(wordStart + (text[wordStart] === '.' ? 1 : quotes), end - quotes);
      this.nameStart = wordStart;
    }
    [this.tie, this.start, this.wordStart, this.end] = [tie, -1, -1, after];
    return false;
  }

  private open(): boolean {
    const { level, name, text, start } = this;
    // What is called, as in `Color(1, 2)`, is no value.
    if (start >= 0 && (this.isPlain || !isLetter(text.charCodeAt(start))) && this.visitValue()) return true;
    this.outer.push({ level, name, count: this.counted });
    this.level = levelIn(level, this.isOwn && this.outer.length === 1 ? undefined : name);
    this.level.count = this.counted + 1;
    this.reset();
    return false;
  }

  private close(): boolean {
    if (this.finish()) return true;
    const outer = this.outer.pop();
    if (outer)
      [this.counted, this.level, this.name, this.tie] = [this.level.count, outer.level, outer.name, '='];
    return false;
  }

  private finish(): boolean {
    const isDone = this.start >= 0 && this.visitValue();
    if (this.outer.length === 0 && this.name !== undefined) this.isOwn = false;
    this.reset();
    return isDone;
  }

  private reset(): void {
    this.name = undefined;
    this.start = this.wordStart = this.nameStart = -1;
    this.counted = 0;
  }

  private visitValue(): boolean {
    const { text, start, end, name, nameStart } = this;
    const quotes = Number(isQuoted(text, start, end));
    const { path, place } = levelIn(this.level, name);
    const isOwn = this.isOwn && this.outer.length === 0;
    return this.visit({
      path,
      place,
      isOwn,
      nameStart: nameStart < 0 ? start : nameStart,
      start: start + quotes,
      end: end - quotes,
    });
  }
}
