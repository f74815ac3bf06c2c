import { isBlank, NEWLINE, SPACE } from '../text/chars';
import type { Format } from '../text/Format';
import type { Lines } from '../text/Lines';
import { isRuleOrBanner } from '../text/marks';
import { Part, Scanner } from '../text/Scanner';
import { spread } from '../text/spread';
import { syntaxOf } from '../text/syntaxes';
import { type Lead, leadOf } from './leads';
import { RowModel } from './RowModel';
import { type Token, tokensOf } from './tokens';

/** More rows than this would not change what they have in common. */
export const MODEL_ROWS = 40;
export const COMMENT_STARTS = '#/;%<-';
const LEAD_LENGTH = 80;
/** Beyond this many lines a profile forgets, so that cutting a large text into records holds no tokens. */
const MOST_KEPT = 20_000;

const profiles = new WeakMap<Lines, Profile>();

/** Lines as tokens, cut by the real value readers. Each is cut once, when a reading first asks for it. */
export class Profile {
  private readonly tokensByLine = new Map<number, Token[]>();
  private readonly leadsByLine = new Map<number, Lead>();

  private starts: Uint8Array | undefined;

  private constructor(
    readonly lines: Lines,
    readonly format: Format,
  ) {}

  static of(lines: Lines, format: Format): Profile {
    if (profiles.get(lines)?.format !== format) profiles.set(lines, new Profile(lines, format));
    return profiles.get(lines) as Profile;
  }

  tokens(line: number): Token[] {
    const { lines } = this;
    return kept(this.tokensByLine, line, () => tokensOf(lines.text, lines.start(line), lines.end(line)));
  }

  lead(line: number): Lead {
    return kept(this.leadsByLine, line, () => leadOf(this.content(line), this.tokens(line)));
  }

  /** The start of a line, without its indentation. */
  content(line: number): string {
    const start = this.lines.contentStart(line);
    return this.lines.text.slice(start, Math.min(this.lines.end(line), start + LEAD_LENGTH));
  }

  /** Whether some line starts with one of these characters, after its indentation. A line break stands for a blank line, and a space for an indented one. */
  hasLineWith(characters: string): boolean {
    const starts = (this.starts ??= firstCharacters(this.lines));
    return [...characters].some((character) => starts[Math.min(127, character.charCodeAt(0))] === 1);
  }

  /** `# note`, `// note`, `; note`, `-- note` and `% note` are comments, and `#fff` and `#EXTINF` are data. */
  isComment(line: number): boolean {
    const { lines, format } = this;
    const start = lines.contentStart(line);
    if (!COMMENT_STARTS.includes(lines.text[start])) return false;
    const syntax = syntaxOf(format);
    if (syntax) return new Scanner(lines.text, syntax, start, lines.end(line)).next() === Part.comment;
    const text = lines.text.slice(start, Math.min(lines.end(line), start + 8));
    return format === 'markdown'
      ? text.startsWith('<!--')
      : /^(?:\/\*|\/{2,}(?:\s|$)|<!--|;|#+(?:\s|$)|%+[\s-]|--\s)/.test(text);
  }

  isRule(line: number): boolean {
    return isRuleOrBanner(this.lines.slice(line));
  }

  hasValue(line: number): boolean {
    return this.tokens(line).some((token) => token.class === 'value');
  }

  hasDigits(line: number): boolean {
    return this.tokens(line).some((token) => token.class === 'value' || token.class === 'name');
  }

  /** Some of the lines `from` to `to` that are neither blank nor a rule. */
  sample(from: number, to: number, most: number = MODEL_ROWS): number[] {
    return spread(from, to, most).filter((line) => !this.lines.isBlank(line) && !this.isRule(line));
  }

  model(from: number, to: number): RowModel {
    return new RowModel(this.sample(from, to).map((line) => this.tokens(line)));
  }
}

function kept<Answer>(known: Map<number, Answer>, line: number, work: () => Answer): Answer {
  let answer = known.get(line);
  if (answer !== undefined) return answer;
  if (known.size === MOST_KEPT) known.clear();
  known.set(line, (answer = work()));
  return answer;
}

/** 1 for each character that starts a line. All beyond ASCII count as one. */
function firstCharacters({ text, starts, count }: Lines): Uint8Array {
  const found = new Uint8Array(128);
  for (let line = 0; line < count; line++) {
    let at = starts[line];
    let code = text.charCodeAt(at);
    if (isBlank(code)) found[SPACE] = 1;
    while (isBlank(code)) code = text.charCodeAt(++at);
    // The empty line after the last line break is no blank line.
    if (at < text.length) found[code > 127 ? 127 : code === 13 ? NEWLINE : code] = 1;
  }
  return found;
}
