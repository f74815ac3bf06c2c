import { isLetter, isLetterOrDigit } from '../../text/chars';
import type { Span } from '../../text/scope';
import { type Syntax, tokenAt } from '../../text/syntaxes';

const OPENERS = '([{<';
const CLOSERS = ')]}>';

/** The brackets, quotes and comments in a part of one line, found in one pass. */
export class Brackets {
  /** The first bracket or quote that lacks its other half, else -1. It then counts as any other character. */
  readonly unmatched: number = -1;
  readonly hasOpenQuote: boolean;
  /** Where the part ends, or a comment that runs to its end starts. */
  readonly end: number;
  /** At each opening character, the offset after its closing one. */
  private readonly ends: Uint32Array;

  constructor(
    readonly text: string,
    private readonly span: Span,
    private readonly syntax?: Syntax,
  ) {
    this.ends = new Uint32Array(span.to - span.from);
    const open: number[] = [];
    const stray: number[] = [];
    let at = span.from;
    for (; at < span.to; at = this.after(at)) {
      const character = text[at];
      if (this.opensComment(at)) break;
      if (CLOSERS.includes(character)) this.close(at, open, stray);
      else if (OPENERS.includes(character) && (character !== '<' || isLetter(text.charCodeAt(at + 1))))
        open.push(at);
      else if (this.opensQuote(at) && !stray.some((other) => text[other] === character))
        this.closeQuote(at, stray);
    }
    this.end = at;
    this.hasOpenQuote = stray.some((other) => !CLOSERS.includes(text[other]));
    const left = [...stray, open.find((other) => text[other] !== '<') ?? Infinity];
    if (Math.min(...left) < Infinity) this.unmatched = Math.min(...left);
  }

  /** The next offset at the same level: after all of what opens here. */
  after(at: number): number {
    return this.ends[at - this.span.from] || at + 1;
  }

  /** Whether a round, square or curly bracket opens here and closes later. */
  opensList(at: number): boolean {
    return this.after(at) > at + 1 && '([{'.includes(this.text[at]);
  }

  inside(opener: number): Span {
    return { from: opener + 1, to: this.after(opener) - 1 };
  }

  /** The offsets at the top level of a span at which a test holds. */
  find({ from, to }: Span, test: (at: number) => boolean): number[] {
    const found = [];
    for (let at = from; at < to; at = this.after(at)) if (test(at)) found.push(at);
    return found;
  }

  /** `<` and `>` also compare, so neither has to have its other half. */
  private close(at: number, open: number[], stray: number[]): void {
    const { text } = this;
    while (text[at] !== '>' && text[open[open.length - 1]] === '<') open.pop();
    if (text[open[open.length - 1]] === OPENERS[CLOSERS.indexOf(text[at])])
      this.ends[(open.pop() as number) - this.span.from] = at + 1;
    else if (text[at] !== '>' && !stray.some((other) => text[other] === text[at])) stray.push(at);
  }

  /** The apostrophe of `it's` and the inches of `27"` open nothing. The prefix of `b'…'` does. */
  private opensQuote(at: number): boolean {
    const { text } = this;
    if (!'"\'`'.includes(text[at])) return false;
    const follows = (back: number): boolean =>
      at - back >= this.span.from && isLetterOrDigit(text.charCodeAt(at - back));
    return !follows(1) || (/[bfrLu]/.test(text[at - 1]) && !follows(2));
  }

  private closeQuote(opener: number, stray: number[]): void {
    const { text, span } = this;
    let at = opener + 1;
    while (at < span.to && text[at] !== text[opener]) at += text[at] === '\\' ? 2 : 1;
    if (at < span.to) this.ends[opener - span.from] = at + 1;
    else stray.push(opener);
  }

  /** One that ends before the part does is stepped over. */
  private opensComment(at: number): boolean {
    const token = this.syntax && '/#-'.includes(this.text[at]) && tokenAt(this.syntax, this.text, at);
    if (!token || token.kind !== 'comment') return false;
    const end = token.whole.lastIndex;
    if (end <= at || end >= this.span.to) return true;
    this.ends[at - this.span.from] = end;
    return false;
  }
}
