import { TAB } from '../text/chars';
import type { Format } from '../text/Format';
import type { Lines } from '../text/Lines';
import { isRuleOrBanner } from '../text/marks';
import { spread } from '../text/spread';
import { type Lead, leadOf } from './leads';
import { RowModel } from './RowModel';
import { type Token, tokensOf } from './tokens';
import { TAB_STOP } from './words';

/** More rows than this would not change what they have in common. */
export const MODEL_ROWS = 40;
const LEAD_LENGTH = 80;
/** Beyond this many lines a profile forgets, so that cutting a large text into records holds no tokens. */
const MOST_KEPT = 20_000;

const profiles = new WeakMap<Lines, Profile>();

/** Lines as tokens, cut by the real value readers. Each is cut once, when a reading first asks for it. */
export class Profile {
  private readonly tokensByLine = new Map<number, Token[]>();
  private readonly leadsByLine = new Map<number, Lead>();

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

  /** The indentation as a terminal shows it. */
  depth(line: number): number {
    const { lines } = this;
    let depth = 0;
    for (let at = lines.start(line), end = lines.contentStart(line); at < end; at++)
      depth += lines.text.charCodeAt(at) === TAB ? TAB_STOP - (depth % TAB_STOP) : 1;
    return depth;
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
