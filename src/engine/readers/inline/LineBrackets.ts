import { isLetter, isLetterOrDigit } from '../../text/chars';
import { Part, Scanner } from '../../text/Scanner';
import type { Span } from '../../text/scope';
import { PLAIN_QUOTES, type Syntax } from '../../text/syntaxes';

/** The brackets, strings and comments in a part of one line, to step over. */
export class LineBrackets {
  /** The first bracket or quote that lacks its other half, else -1. It then counts as any other character. */
  readonly unmatched: number;
  readonly hasOpenQuote: boolean = false;
  /** Where the part ends, or a comment or a string that runs past its end starts. */
  readonly end: number;
  /** At each opening character, the offset after its closing one. */
  private readonly ends: Uint32Array;

  constructor(
    readonly text: string,
    private readonly span: Span,
    syntax: Syntax = PLAIN_QUOTES,
  ) {
    this.ends = new Uint32Array(span.to - span.from);
    this.end = span.to;
    const open: number[] = [];
    let stray = Infinity;
    const scanner = new Scanner(
      text,
      syntax.brackets === 'punctuation' ? syntax : PLAIN_QUOTES,
      span.from,
      text.length,
    );
    for (let part = scanner.next(); part !== Part.end && scanner.start < span.to; part = scanner.next()) {
      const { start, end, name } = scanner;
      const character = text[start];
      const isOpenQuote =
        part === Part.mark && `"'\``.includes(character) && !isLetterOrDigit(text.charCodeAt(start - 1));
      if (part === Part.comment && end >= span.to) this.end = start;
      else if (isOpenQuote || (part === Part.string && end > span.to)) {
        this.hasOpenQuote = true;
        stray = Math.min(stray, start);
      } else if (part === Part.string || part === Part.comment) this.ends[start - span.from] = end;
      else if (part === Part.opener || (character === '<' && isLetter(text.charCodeAt(end))))
        open.push(start);
      else if (part === Part.closer || character === '>') {
        // `<` and `>` also compare, so neither has to have its other half.
        while (part === Part.closer && text[open[open.length - 1]] === '<') open.pop();
        if (text[open[open.length - 1]] === (part === Part.closer ? name : '<'))
          this.ends[(open.pop() as number) - span.from] = end;
        else if (part === Part.closer) stray = Math.min(stray, start);
      }
    }
    stray = Math.min(stray, open.find((at) => text[at] !== '<') ?? Infinity);
    this.unmatched = stray === Infinity ? -1 : stray;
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
}
