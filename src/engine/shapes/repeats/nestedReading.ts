/** Records that indentation and brackets hold together. */
import { Profile } from '../../profile/Profile';
import { isCloser } from '../../text/codeLines';
import { commonest } from '../../text/commonest';
import type { LineSpan } from '../../text/scope';
import { type LineRange, spread, spreadRuns } from '../../text/spread';
import { SYNTAXES } from '../../text/syntaxes';
import { DECLARED, type Merits, scoreOf } from '../score';
import type { ShapeInput, ShapeReading } from '../Shape';
import { isRemark, withComments } from './comments';
import { Nesting } from './Nesting';
import { type Cut, readingOf, RUN } from './readingOf';
import { ownLines, Repetition } from './Repetition';

/** Beyond this, a lone record is left as it is; each level reads its lines again. */
const MOST_LEVELS = 64;

export function nestedReading(input: ShapeInput, isForced: boolean): ShapeReading | undefined {
  const { profile } = input;
  const siblings: Cut = (own, range) => withComments(own, new Nesting(own, range, isForced).siblings(range));
  const outer = isForced ? input : withoutTitles(input);
  const range = innerRange(profile, outer, isForced);
  if (isForced) return { ...readingOf(input, range, 'indent', 'Indented blocks', siblings), score: DECLARED };
  const runs = spreadRuns(range.from, range.to, RUN);
  if (runs.every((run) => isRagged(profile, runs.length > 1 ? run : outer))) return undefined;
  const nesting = new Nesting(profile, runs[0]);
  const samples = runs.map((run, at) =>
    withComments(profile, (at > 0 ? new Nesting(profile, run) : nesting).siblings(run)),
  );

  const spans = samples.flatMap((some) => [...some.first.keys()].map((record) => ownLines(some, record)));
  const parents = spans.filter(({ first, last }) => last > first);
  const hasComments = samples.some(({ first, heads }) => heads?.some((head, at) => head > first[at]));
  const isInner = range.from > outer.from && spans.length > 1;
  if (parents.length === 0 && !isInner && (!hasComments || input.options.missingKey !== 'last'))
    return undefined;
  const repetition = new Repetition(profile, samples);
  const holdsKey = ({ first, last }: LineSpan): boolean =>
    spread(first, last + 1, 20).some((line) => profile.hasDigits(line));
  const keyed = spans.filter(holdsKey).length / spans.length;
  const steps = new Set(parents.map(({ first }) => profile.depth(first + 1) - profile.depth(first)));
  const like = parents.filter(
    ({ first }) => !profile.lines.isBlank(first + 1) && nesting.areAlike(first + 1, first),
  );
  const isBullets = profile.format === 'markdown' || SYNTAXES[profile.format] !== undefined;
  // Deeper lines that are like the others may be strays, unless their step is regular or the language says so.
  const mayBeStray =
    like.length === parents.length &&
    like.length > 0 &&
    !isBullets &&
    (parents.length === 1 || steps.size > 1);
  // Any line starts with a word, so that alone makes no two alike.
  const kindOf = ({ first }: LineSpan): string => `${profile.lead(first).form} ${profile.hasValue(first)}`;
  const alike = commonest(spans.map(kindOf)).count / spans.length;
  const nestsBullets = parents.some(({ first }) => nesting.isBullet(first) && nesting.isBullet(first + 1));
  const merits: Merits = {
    regular: nestsBullets ? 1 : 0.7 + 0.3 * alike,
    keyed: nestsBullets ? 1 : keyed,
    covered: 1,
    evidence: !mayBeStray ? 'structure' : steps.size === 1 && !input.block.isPointed ? 'slight' : undefined,
  };
  const name = parents.length > 0 ? 'indent' : 'line';
  const title = parents.length > 0 ? 'Indented blocks' : 'Lines with their comments';
  return {
    ...readingOf(input, range, name, title, siblings, repetition),
    record: 'indent',
    score: scoreOf(merits),
  };
}

/** Like lines without a language do not nest if one level has two widths, or if only one line is indented. */
export function isRagged(profile: Profile, { from, to }: LineRange): boolean {
  if (profile.format !== 'text') return false;
  const all = spread(from, to, Infinity).filter((line) => !profile.lines.isBlank(line));
  const isPlain = (line: number): boolean =>
    profile.hasDigits(line) &&
    profile.lead(line).marks === '' &&
    profile.lead(line).form === profile.lead(all[0]).form &&
    !/^\d+[.)]\s|[:{[(]$/.test(profile.content(line));
  if (all.length === 0 || !all.every(isPlain)) return false;
  const depths = all.map((line) => profile.depth(line));
  const widths = [...new Set(depths)].sort((a, b) => a - b);
  const levels = depths.map((depth) => widths.indexOf(depth));
  const skipsLevel = levels.some((level, at) => level > (levels[at - 1] ?? -1) + 1);
  const labelsOf = (isDeeper: boolean): string[] =>
    all.filter((_, at) => levels[at] > 0 === isDeeper).map((line) => profile.lead(line).label);
  const [outer, deeper] = [labelsOf(false), labelsOf(true)];
  // `step 1` is not like outer lines that all start with `job`.
  const areTwoKinds = outer.length > 3 && new Set(outer).size === 1 && !deeper.includes(outer[0]);
  return !areTwoKinds && (skipsLevel || (all.length > 2 && deeper.length === 1));
}

/** A title is not the parent of rows that are aligned on the right. */
function withoutTitles(input: ShapeInput): LineRange {
  const { frame, from, to } = input.body();
  const isFlat =
    frame.isTable &&
    2 * (to - from) > input.to - input.from &&
    input.profile.sample(from, to).every((line) => frame.isRow(line));
  return isFlat ? { from: Math.max(input.from, from), to: Math.min(input.to, to) } : input;
}

/** The lines whose records are meant: of a lone record its children, and not the deeper lines at the top of a selection. */
function innerRange(profile: Profile, { from, to }: LineRange, isForced: boolean): LineRange {
  const { lines } = profile;
  let range = { from: firstOuterLine(profile, from, to, isForced), to };
  for (let level = 0; level < MOST_LEVELS; level++) {
    const isContent = (line: number): boolean =>
      !lines.isBlank(line) && !isRemark(profile, line) && !lines.text.startsWith('<?', lines.start(line));
    const head = spread(range.from, Math.min(range.to, range.from + RUN), Infinity).find(isContent);
    // A record that ends within the first run of a longer text is not alone.
    const top = { from: head ?? range.from, to: Math.min(range.to, range.from + 4 * RUN) };
    const nesting = new Nesting(profile, top, isForced);
    const { first } = nesting.siblings(top);
    const all =
      first.filter(isContent).length === 1 && top.to < range.to
        ? new Nesting(profile, range, isForced).siblings(range)
        : nesting.siblings(top);
    const own = [...all.first.keys()].filter((record) => isContent(all.first[record]));
    if (own.length !== 1) break;
    const inside = nesting.inside(all.first[own[0]], all.last[own[0]]);
    // The fields on either side of `}, {` belong to different items.
    const depth = profile.depth(all.first[own[0]]);
    const isShared = spread(inside.from, inside.to, Infinity).some(
      (line) => isCloser(lines, line) && profile.depth(line) === depth && profile.depth(inside.from) > depth,
    );
    if (
      inside.from >= inside.to ||
      isShared ||
      (!isForced && nesting.areAlike(inside.from, all.first[own[0]]))
    )
      break;
    range = inside;
  }
  return range;
}

function firstOuterLine(profile: Profile, from: number, to: number, isForced: boolean): number {
  const { lines } = profile;
  let [first, depth] = [from, Infinity];
  for (let line = from; line < Math.min(to, from + RUN) && depth > 0; line++) {
    if (
      lines.isBlank(line) ||
      profile.depth(line) >= depth ||
      isCloser(lines, line) ||
      isRemark(profile, line)
    )
      continue;
    const isLike = (): boolean => new Nesting(profile, { from, to: from }).areAlike(first, line);
    if (depth < Infinity && (isForced || (depth > profile.depth(line) + 1 && !isLike()))) first = line;
    depth = profile.depth(line);
  }
  return first;
}
