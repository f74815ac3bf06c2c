import { COMMA, NEWLINE, SEMICOLON, SPACE } from './chars';
import { type Lexeme, type Syntax, TEMPLATE } from './syntaxes';

export const Part = {
  end: 0,
  word: 1,
  string: 2,
  comment: 3,
  /** A bracket or a tag. */
  opener: 4,
  closer: 5,
  /** A tag that closes itself. */
  emptyTag: 6,
  /** A comma or a semicolon. */
  separator: 7,
  /** Any other punctuation, one character at a time. */
  mark: 8,
  lineBreak: 9,
} as const;
export type Part = (typeof Part)[keyof typeof Part];

const PARTS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[\w$]/.test(character)) return Part.word;
  if (code === COMMA || code === SEMICOLON) return Part.separator;
  return '([{'.includes(character) ? Part.opener : ')]}'.includes(character) ? Part.closer : Part.mark;
});

const OPENER_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{' };
/** Template strings are followed into each other only so deep. */
const MOST_TEMPLATES = 50;

/**
 * The one scanner of words, brackets, strings and comments. It takes any text and never fails:
 * the start of a string or a comment that does not close is an ordinary mark, and is named in `unclosed`.
 */
export class Scanner {
  /** Where the part that was last read stands. */
  start: number;
  end: number;
  /** For an opener and for its closer: the opening character, or the tag's name. */
  name = '';
  unclosed: Lexeme['kind'] | undefined;
  /** Trying each later quote of a line that never closes one would take quadratic time. */
  private failedUntil: Map<Lexeme, number> | undefined;

  constructor(
    readonly text: string,
    private readonly syntax: Syntax,
    from: number,
    private readonly to: number,
    private readonly templates: number = 0,
  ) {
    this.start = this.end = from;
  }

  next(): Part {
    const { text, to, syntax } = this;
    let at = this.end;
    let code = 0;
    while (at < to && (code = text.charCodeAt(at)) <= SPACE && code !== NEWLINE) at++;
    this.start = at;
    this.end = Math.min(to, at + 1);
    this.unclosed = undefined;
    if (at >= to) return Part.end;
    if (code === NEWLINE) return Part.lineBreak;

    const lexemes = code < 128 ? syntax.lexemes[code] : undefined;
    const found = lexemes ? this.lexemeAt(at, lexemes) : Part.end;
    if (found !== Part.end) return found;
    const part = (code < 128 ? PARTS[code] : Part.word) as Part;
    if (part === Part.word) {
      while (++at < to && ((code = text.charCodeAt(at)) >= 128 || PARTS[code] === Part.word));
      this.end = at;
    } else if (syntax.brackets !== 'punctuation') return Part.mark;
    else if (part === Part.opener) this.name = text[at];
    else if (part === Part.closer) this.name = OPENER_OF[text[at]];
    return part;
  }

  private lexemeAt(at: number, lexemes: Lexeme[]): Part {
    const { text } = this;
    for (const lexeme of lexemes) {
      const { opens, kind, whole, isOptional } = lexeme;
      if (!text.startsWith(opens, at) || at < (this.failedUntil?.get(lexeme) ?? 0)) continue;
      whole.lastIndex = at;
      if (kind === 'startTag' || kind === 'endTag') {
        const match = whole.exec(text);
        if (match) return this.tag(kind, match[1] ?? match[2], whole.lastIndex);
      } else {
        const end = lexeme === TEMPLATE ? this.templateEnd(at) : whole.test(text) ? whole.lastIndex : 0;
        if (end > 0) {
          this.end = Math.min(this.to, end);
          return Part[kind];
        }
      }
      if (isOptional) continue;
      const lineEnd = opens.length === 1 && lexeme !== TEMPLATE ? text.indexOf('\n', at) : -1;
      (this.failedUntil ??= new Map()).set(lexeme, lineEnd < 0 ? Infinity : lineEnd);
      this.unclosed = kind;
      break;
    }
    return Part.end;
  }

  private tag(kind: 'startTag' | 'endTag', name: string, end: number): Part {
    this.name = name;
    this.end = Math.min(this.to, end);
    const isEmpty = this.text[end - 2] === '/' || this.syntax.empty?.test(name);
    return isEmpty ? Part.emptyTag : kind === 'endTag' ? Part.closer : Part.opener;
  }

  /** A template is one string, with the code in its `${…}`. Returns 0 if it never ends. */
  private templateEnd(start: number): number {
    const { text } = this;
    for (let at = start; this.templates < MOST_TEMPLATES;) {
      TEMPLATE.whole.lastIndex = at;
      if (!TEMPLATE.whole.test(text)) break;
      const end = TEMPLATE.whole.lastIndex;
      if (text[end - 1] === '`') return end;
      const code = new Scanner(text, this.syntax, end, this.to, this.templates + 1);
      for (let depth = 1; depth > 0;) {
        const part = code.next();
        if (part === Part.end || code.unclosed) return 0;
        if (part === Part.opener) depth++;
        else if (part === Part.closer) depth--;
      }
      at = code.start;
    }
    return 0;
  }
}

/** Where the code between two offsets ends, without the comments and blanks after it. */
export function codeEnd(text: string, syntax: Syntax, from: number, to: number): number {
  const scanner = new Scanner(text, syntax, from, to);
  let end = from;
  for (let part = scanner.next(); part !== Part.end; part = scanner.next())
    if (part !== Part.comment && part !== Part.lineBreak) end = scanner.end;
  return end;
}

/** The text between two offsets with blanks in place of its comments, and of what its strings hold. */
export function bareCode(text: string, syntax: Syntax, from: number, to: number): string {
  const scanner = new Scanner(text, syntax, from, to);
  let [code, copied] = ['', from];
  for (let part = scanner.next(); part !== Part.end; part = scanner.next()) {
    // A template and Python's f-string may use names, so they stay.
    const isPlainString =
      part === Part.string && !'`f'.includes(text[scanner.start - 1] === 'f' ? 'f' : text[scanner.start]);
    if (part !== Part.comment && !isPlainString) continue;
    const blanks = ' '.repeat(scanner.end - scanner.start);
    code +=
      text.slice(copied, scanner.start) +
      (isPlainString ? `"${blanks.slice(2)}"`.slice(-blanks.length) : blanks);
    copied = scanner.end;
  }
  return code + text.slice(copied, to);
}
