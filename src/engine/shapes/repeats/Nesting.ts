import type { Profile } from '../../profile/Profile';
import { isWordy } from '../../profile/tokens';
import { codeEnd, endsInOpener } from '../../text/codeLines';
import { commonest } from '../../text/commonest';
import { innerTexts } from '../../text/innerText';
import { pairsIn } from '../../text/pairs';
import { type LineRange, spread } from '../../text/spread';
import { FENCE } from '../headings';
import { type Records, recordsOf } from '../Records';
import { isRemark } from './comments';

/** `}`, `</a>`, `end`, `\end{item}`: at the depth of the line that it closes. */
const CLOSER =
  /^(?:[)\]}]|<\/|\\?end(?:if|for|while|function)?(?:\{|\W*$)|(?:fi|done|esac)\b\W*$|End[A-Z]\w*$)/;
/** `else` and its kin close one part of a record and open the next. */
const MIDDLE = /^(?:else|elsif|elif|elseif|rescue|ensure)\b/;

const MOST_REMARKS = 50;

/** Which lines hold which others, by brackets and indentation. It needs no language, but heeds the strings of a known one. */
export class Nesting {
  /** The last line of the brackets and strings that each line opens. */
  private readonly reach = new Map<number, number>();
  private readonly oneSpaceNests: boolean;
  /** The step by which several lines are nested, if there is one. */
  private readonly usualStep?: number;

  /** With `isStrict` any deeper line is nested, also a stray one or a number aligned on the right. */
  constructor(
    private readonly profile: Profile,
    range: LineRange,
    private readonly isStrict: boolean = false,
  ) {
    const { lines, format } = profile;
    const hasPairs =
      format !== 'markdown' &&
      range.from < range.to &&
      /[{("'[<]/.test(lines.slice(range.from, range.to - 1));
    for (const { first, last } of hasPairs ? pairsIn(lines, range, format) : []) this.reach.set(first, last);
    // A fence goes with the line that introduces it.
    for (const { first, last } of format === 'markdown' ? innerTexts(lines) : [])
      if (first > 0 && FENCE.test(lines.slice(first - 1)))
        this.reach.set(first - (first > 1 && !lines.isBlank(first - 2) ? 2 : 1), last + 1);
    const stepAt = (line: number): number => profile.depth(line) - profile.depth(line - 1);
    const deeper = spread(range.from + 1, range.to).filter(
      (line) =>
        lines.indent(line) > 0 &&
        stepAt(line) > 0 &&
        !lines.isBlank(line) &&
        !lines.isBlank(line - 1) &&
        !this.isAlignedRight(line, line - 1),
    );
    const { item, count } = commonest(deeper.map(stepAt));
    this.usualStep = count > 1 ? item : undefined;
    const stepped = deeper.filter((line) => stepAt(line) === 1);
    this.oneSpaceNests = 2 * stepped.filter((line) => !this.areAlike(line, line - 1)).length > stepped.length;
  }

  /** Each line with the lines that it holds. */
  siblings({ from, to }: LineRange): Records {
    const first: number[] = [];
    const last: number[] = [];
    for (let line = from; line < to; line++) {
      if (this.profile.lines.isBlank(line)) continue;
      first.push(line);
      last.push((line = this.lastLine(line, to)));
    }
    return recordsOf(first, last);
  }

  /** The lines between a record's first and the one that closes it. */
  inside(first: number, last: number): LineRange {
    const { profile } = this;
    const isClosed =
      last > first && CLOSER.test(profile.content(last)) && profile.depth(last) <= profile.depth(first);
    return { from: first + (this.opensBodyOf(first + 1, first) ? 2 : 1), to: last + Number(!isClosed) };
  }

  /** Two lines that start alike and both hold a value, or a word in its place. */
  areAlike(one: number, other: number): boolean {
    const { profile } = this;
    const [own, others] = [profile.tokens(one), profile.tokens(other)];
    if (profile.content(other).endsWith(':')) return false;
    const [isKeyed, isOtherKeyed] = [profile.hasDigits(one), profile.hasDigits(other)];
    const isMissing = [own, others].some((tokens) => tokens.at(-1)?.class === 'missing');
    if (isKeyed !== isOtherKeyed)
      return (
        isMissing ||
        (own.length === others.length &&
          own.length > 1 &&
          profile.lead(one).form === profile.lead(other).form &&
          !profile.lead(one).isField)
      );
    return (
      profile.lead(one).form === profile.lead(other).form && (isKeyed || isMissing || this.isBullet(one))
    );
  }

  private lastLine(first: number, to: number): number {
    const { profile } = this;
    const { lines } = profile;
    let [last, held] = [first, this.reach.get(first) ?? first];
    let isOpen = true;
    const isComment = isRemark(profile, first);
    for (let line = first + 1; line < to; line++) {
      if (line > held) {
        if (lines.isBlank(line)) continue;
        // A bracket that has closed at the record's own depth ends it.
        if (
          held > first &&
          held === last &&
          CLOSER.test(profile.content(last)) &&
          profile.depth(last) <= profile.depth(first)
        )
          isOpen = false;
        const isUnder = !isComment && this.isUnder(line, first, last);
        // A comment may stand at any depth, and holds no other lines.
        if (!isUnder && !isComment && isRemark(profile, line) && line - last < MOST_REMARKS) continue;
        if (!isUnder && !(isOpen && this.goesOn(line, first, last))) break;
        if (profile.depth(line) === profile.depth(first) && CLOSER.test(profile.content(line)))
          isOpen = endsInOpener(lines, line);
      }
      last = line;
      held = Math.max(held, this.reach.get(line) ?? 0);
    }
    return last;
  }

  private isUnder(line: number, outer: number, last: number): boolean {
    const { profile } = this;
    const step = profile.lines.indent(line) === 0 ? 0 : profile.depth(line) - profile.depth(outer);
    if (step <= 0 || this.isStrict) return step > 0;
    const isMarked = (): boolean =>
      profile.lead(line).marks !== profile.lead(outer).marks && (last > outer || !profile.hasValue(line));
    return (
      (step > 1 || this.oneSpaceNests || isMarked()) &&
      (((last > outer || step === this.usualStep) && step > 1) || !this.isAlignedRight(line, outer))
    );
  }

  /** `  30 b` below `1200 a`. */
  private isAlignedRight(line: number, outer: number): boolean {
    const [own, above] = [this.profile.tokens(line), this.profile.tokens(outer)];
    if (this.isBullet(line) || above[0].text.endsWith(':') || isWordy(own[0]) !== isWordy(above[0]))
      return false;
    const areValues = own[0].class === 'value' && above[0].class === 'value';
    if (own[0].right !== above[0].right) return areValues && own[0].left < above[0].right - 2;
    return (
      areValues || own.length === 1 || own[1].left === above[1]?.left || own[1].right === above[1]?.right
    );
  }

  isBullet(line: number): boolean {
    return /^(?:[-*+]|\d+[.)])\s/.test(this.profile.content(line));
  }

  /** At the record's own depth: its closing line, a brace on a line of its own, or a YAML list that is not indented. */
  private goesOn(line: number, first: number, last: number): boolean {
    const { profile } = this;
    const { lines } = profile;
    if (
      last === first &&
      !'{:[('.includes(lines.text[lines.end(first) - 1]) &&
      lines.text[lines.contentStart(line)] !== '{' &&
      !this.isStrict
    )
      return false;
    if (profile.depth(line) !== profile.depth(first)) return false;
    const content = profile.content(line);
    if (CLOSER.test(content) || MIDDLE.test(content)) return last > first || endsInOpener(lines, first);
    const isMapping = lines.text[lines.end(first) - 1] === ':' && !this.isBullet(first) && this.isStrict;
    return (isMapping && /^-(?: |$)/.test(content)) || (last === first && this.opensBodyOf(line, first));
  }

  private opensBodyOf(line: number, head: number): boolean {
    const { lines } = this.profile;
    if (line >= lines.count || this.profile.content(line).trimEnd() !== '{') return false;
    return !isRemark(this.profile, head) && !',;}]{['.includes(lines.text[codeEnd(lines, head) - 1]);
  }
}
