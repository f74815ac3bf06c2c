/** Records of several lines, found by what repeats: indentation and brackets, separators, an opening line. */
import { readsWholeText } from '../../options/Options';
import { isLiteral, isTelling } from '../../profile/leads';
import { Profile } from '../../profile/Profile';
import { CLOSE_FIT } from '../../profile/RowModel';
import type { Block } from '../../text/Block';
import { isCloser } from '../../text/codeLines';
import { commonest } from '../../text/commonest';
import type { LineSpan } from '../../text/scope';
import { type LineRange, spread, spreadRuns } from '../../text/spread';
import { SYNTAXES } from '../../text/syntaxes';
import { quoted, shortened } from '../../wording';
import { type Records, someRecords } from '../Records';
import { DECLARED, type Merits, scoreOf } from '../score';
import type { PieceReader, Shape, ShapeInput, ShapeName, ShapeReading } from '../Shape';
import { stampIn } from '../stamps';
import { isRemark, withComments } from './comments';
import { openedBy, paragraphsIn, separatorIn, withinUsualEnds } from './cuts';
import { Nesting } from './Nesting';
import { ownLines, Repetition } from './Repetition';

/** The sample is four runs of this many lines, each long enough for two records of 300. */
const RUN = 650;
/** The lines that open records are among the first few kinds that recur. */
const MOST_OPENERS = 24;
/** Beyond this, a lone record is left as it is; each level reads its lines again. */
const MOST_LEVELS = 64;
/** Below this, what repeats is chance, and the reading is not offered. */
const LEAST_SCORE = 0.55;

type Cut = (profile: Profile, range: LineRange) => Records;

export function nestedReading(input: ShapeInput, isForced: boolean): ShapeReading | undefined {
  const { profile } = input;
  const siblings: Cut = (own, range) =>
    withComments(own, new Nesting(own, range, isForced).siblings(range)).records;
  // A title is not the parent of rows that are aligned on the right.
  const body = isForced ? undefined : input.body();
  const isFlat =
    body?.frame.isTable &&
    2 * (body.to - body.from) > input.to - input.from &&
    profile.sample(body.from, body.to).every((line) => body.frame.isRow(line));
  const outer =
    body && isFlat ? { from: Math.max(input.from, body.from), to: Math.min(input.to, body.to) } : input;
  const range = innerRange(profile, outer, isForced);
  if (isForced) return { ...readingOf(input, range, 'indent', 'Indented blocks', siblings), score: DECLARED };
  const runs = spreadRuns(range.from, range.to, RUN);
  const nesting = new Nesting(profile, runs[0]);
  const commented = runs.map((run, at) =>
    withComments(profile, (at > 0 ? new Nesting(profile, run) : nesting).siblings(run)),
  );
  const samples = commented.map(({ records }) => records);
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
  const merits: Merits = {
    regular: 0.7 + 0.3 * alike,
    keyed,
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

export function paragraphReading(input: ShapeInput, isForced: boolean): ShapeReading | undefined {
  const { profile, from, to } = input;
  const byBlanks: Cut = (own, range) => paragraphsIn(own.lines, range);
  const [top] = spreadRuns(from, to, RUN);
  const separator = separatorIn(profile, top);
  const cuts =
    separator === undefined
      ? [byBlanks]
      : [byBlanks, (own: Profile, range: LineRange): Records => paragraphsIn(own.lines, range, separator)];
  if (isForced) {
    const cut = byBlanks(profile, top).first.length > 1 ? byBlanks : cuts[cuts.length - 1];
    return { ...readingOf(input, input, 'paragraph', 'Paragraphs', cut), score: DECLARED };
  }
  return bestOf(
    cuts.map((cut) => {
      const { repetition, covered, kept } = sampled(input, cut);
      if (repetition.count < 2 || repetition.tall < 0.5) return undefined;
      const merits: Merits = {
        regular: kept * repetition.best(({ share }) => share) * confidenceIn(repetition, 1),
        keyed: repetition.best(({ keyed }) => keyed),
        covered,
        evidence:
          hasFields(repetition) ||
          repetition.anchors.some(
            ({ opens, trait, share }) => !opens && share > 0.99 && /^form (?:clock|date)/.test(trait),
          )
            ? 'structure'
            : undefined,
      };
      const reading = readingOf(input, input, 'paragraph', 'Paragraphs', cut, repetition);
      return merits.keyed > 0 || wantsWords(input) ? { ...reading, score: scoreOf(merits) } : undefined;
    }),
  );
}

export function openerReading(input: ShapeInput): ShapeReading | undefined {
  const { profile, from, to } = input;
  const [run] = spreadRuns(from, to, RUN);
  const counts = new Map<string, { trait: string; depth: number; count: number }>();
  for (const line of profile.sample(run.from, run.to, Infinity)) {
    const depth = profile.depth(line);

    for (const trait of profile.lead(line).traits.filter(isTelling)) {
      const known = counts.get(`${depth} ${trait}`) ?? { trait, depth, count: 0 };
      counts.set(`${depth} ${trait}`, { ...known, count: known.count + 1 });
    }
  }
  const openers = [...counts.values()].filter(({ count }) => count > 1 && 1.5 * count <= run.to - run.from);
  // Of a long preamble's kinds of line, the commoner are the likelier.
  const least = openers.map(({ count }) => count).sort((a, b) => b - a)[3 * MOST_OPENERS] ?? 0;
  return bestOf(
    openers
      .filter(({ count }) => count >= least)
      .slice(0, 3 * MOST_OPENERS)
      .map(({ trait, depth }) => openedReading(input, trait, depth)),
  );
}

function openedReading(input: ShapeInput, trait: string, depth: number): ShapeReading | undefined {
  const { profile } = input;
  const cut: Cut = (own, range) => openedBy(own, range, trait, depth);
  const { repetition, covered, samples } = sampled(input, cut, false);
  if (repetition.count < 2 || repetition.tall < CLOSE_FIT) return undefined;
  // Where each line has digits, it takes a spelled-out word to show that they are not simply a list.
  const isSpelled = repetition.anchors.some((anchor) => isLiteral(anchor.trait));
  if (!isSpelled && profile.sample(input.from, input.to).every((line) => profile.hasDigits(line)))
    return undefined;
  const [{ first, heads = first }] = samples;
  const inner = repetition.best(({ opens, share, trait: own }) => !opens && isTelling(own) && share);
  // Without a second line that repeats, a marked line among unmarked ones will do, as `>id` above a sequence.
  const isMarked =
    repetition.count > 2 &&
    !/^[a0]$/.test(profile.lead(heads[0]).form) &&
    repetition.anchors.some(
      ({ opens, trait: own, share }) => opens && own.startsWith('form') && share > 0.99,
    );
  const merits: Merits = {
    regular:
      Math.max(inner, isMarked ? 0.9 * repetition.tall : 0) *
      confidenceIn(repetition, 0) *
      (0.9 + 0.1 * covered),
    keyed: repetition.best(({ keyed }) => keyed),
    covered,
    evidence: startsTooLate(profile, input.from, first)
      ? 'against'
      : hasFields(repetition)
        ? 'structure'
        : undefined,
  };
  if (merits.keyed === 0 && !wantsWords(input)) return undefined;
  const title = `Records from ${quoted(shortened(profile.content(heads[0]).trimEnd(), 24))}`;
  return { ...readingOf(input, input, 'section', title, cut, repetition), score: scoreOf(merits) };
}

/** The line above the first record is like the last line of the others, or not set off as they are. */
function startsTooLate(profile: Profile, from: number, first: Uint32Array): boolean {
  const { lines } = profile;
  if (first[0] === from || lines.isBlank(first[0] - 1)) return false;
  const above = [...first.subarray(1)].map((line) => line - 1).filter((line) => !lines.isBlank(line));
  const { item, count } = commonest(above.flatMap((line) => profile.lead(line).traits));
  const own = profile.lead(first[0] - 1).traits;
  const labels = new Set(above.map((line) => profile.lead(line).traits[0]));
  return (
    above.length > 0 &&
    (labels.has(own[0]) ||
      (count >= CLOSE_FIT * above.length && own.includes(item as string) && item !== 'form a'))
  );
}

/** Two records that share one line may do so by chance; each further record or shared line makes that less likely. */
function confidenceIn(repetition: Repetition, separators: number): number {
  const hints = (repetition.count - 1) * (repetition.linesWith(() => true) + separators);
  return 1 - 0.4 ** hints;
}

function hasFields(repetition: Repetition): boolean {
  return repetition.linesWith(({ trait, isField }) => isLiteral(trait) && isField) > 1;
}

function wantsWords({ options, block }: ShapeInput): boolean {
  return readsWholeText(options) || options.pattern !== '' || options.field !== '' || block.isPointed;
}

/** The best of some readings; of equal ones the first. */
function bestOf(readings: (ShapeReading | undefined)[]): ShapeReading | undefined {
  const offered = readings.filter((reading): reading is ShapeReading => (reading?.score ?? 0) >= LEAST_SCORE);
  return offered.sort((a, b) => b.score - a.score).at(0);
}

/** What a cut finds in the sample, without the unlike records at its ends. */
function sampled(
  { profile, from, to }: ShapeInput,
  cut: Cut,
  trims: boolean = true,
): { repetition: Repetition; covered: number; kept: number; samples: Records[] } {
  const runs = spreadRuns(from, to, RUN).slice(0, trims ? undefined : 1);
  const all = runs.map((run) => cut(profile, run));
  const rough = new Repetition(profile, all);
  const samples = trims ? all.map((records) => likeRecords(records, rough)) : all;
  const size = samples.reduce(
    (sum, { first, last }) => sum + (first.length > 0 ? last[last.length - 1] + 1 - first[0] : 0),
    0,
  );
  const countOf = (some: Records[]): number => some.reduce((sum, { first }) => sum + first.length, 0);
  const isTrimmed = samples.some(({ first }, at) => first.length < all[at].first.length);
  return {
    repetition: isTrimmed ? new Repetition(profile, samples) : rough,
    covered: size / runs.reduce((sum, run) => sum + run.to - run.from, 0),
    kept:
      countOf(samples) /
      (countOf(samples) +
        Math.max(0, countOf(all) - countOf(samples) - 1) / 2 +
        Number(all.at(-1)?.last.at(-1) !== samples.at(-1)?.last.at(-1)) / 2 || 1),
    samples,
  };
}

/** Unlike records at the two ends are frame. */
function likeRecords(records: Records, repetition: Repetition): Records {
  let [from, to] = [0, records.first.length];
  while (from < to && !repetition.isLike(ownLines(records, from))) from++;
  while (to > from && !repetition.isLike(ownLines(records, to - 1))) to--;
  return to - from < 2 ? records : someRecords(records, from, to);
}

/** With a `repetition` the records were found and not asked for, so their frame is told from them. */
function readingOf(
  input: ShapeInput,
  range: LineRange,
  name: Exclude<ShapeName, 'table' | 'inline'>,
  title: string,
  cut: Cut,
  repetition?: Repetition,
): Omit<ShapeReading, 'score'> {
  const { profile, block, options } = input;
  const shape = (): Shape => {
    let records = cut(profile, range);
    const readPiece: PieceReader = (lines) => ({
      records: cut(Profile.of(lines, profile.format), { from: 0, to: lines.count }),
    });
    if (!repetition) return { name, records, readPiece };
    if (name === 'paragraph' || name === 'section') records = withinUsualEnds(profile, records);
    const hasFrame =
      options.header === 'auto' && name !== 'line' && (name !== 'indent' || repetition.tall > 0.5);
    if (hasFrame) records = likeRecords(records, repetition);
    const whole = wholeRecords(block, records, range);
    const notes = whole === records ? [] : ['What is only partly selected stayed in place.'];
    const isStamped = (record: number): boolean =>
      spread(whole.first[record], whole.last[record] + 1, 20).some(
        (line) => stampIn(profile.lines, line)?.lacks === undefined && stampIn(profile.lines, line),
      );
    const isLog = name !== 'line' && name !== 'indent' && spread(0, whole.first.length, 20).every(isStamped);
    return {
      name: isLog ? 'entry' : name,
      records: whole,
      readPiece,
      notes,
      isRepeated: name !== 'line' && (name !== 'indent' || hasFields(repetition)),
    };
  };
  return { title, record: name, shape };
}

/** Without the records that a selection cuts: the text goes on with a line that the others have inside them. */
function wholeRecords({ passage, offset, lines }: Block, records: Records, range: LineRange): Records {
  const count = records.first.length;
  if (count < 2 || lines.count === passage.lines.count) return records;
  const outer = Profile.of(passage.lines, passage.format);
  const traitOf = (line: number): string =>
    `${outer.depth(line)} ${outer.lead(line).traits.find((trait) => !trait.startsWith('line'))}`;
  const sample = spread(0, count, 20).map((record) => ownLines(records, record));
  const openers = new Set(sample.slice(1).map(({ first }) => traitOf(offset + first)));
  const inner = new Set(
    sample.flatMap(({ first, last }) =>
      spread(first + 1, last + 1, 50)
        .filter((line) => !lines.isBlank(line))
        .map((line) => traitOf(offset + line)),
    ),
  );
  const isInner = (line: number): boolean =>
    !passage.lines.isBlank(line) && inner.has(traitOf(line)) && !openers.has(traitOf(line));
  let below = offset + lines.count;
  const holdsBlanks = sample.some(({ first, last }) =>
    spread(first, last, 50).some((line) => lines.isBlank(line)),
  );
  while (holdsBlanks && below < passage.lines.count && passage.lines.isBlank(below)) below++;
  const isDeeper = (line: number): boolean =>
    outer.depth(line) > outer.depth(offset + ownLines(records, count - 1).first) + 1;
  const endsCut =
    range.to >= lines.filledCount() &&
    records.last[count - 1] === range.to - 1 &&
    below < passage.lines.count &&
    (isInner(below) || (holdsBlanks && isDeeper(below)));
  const startsCut =
    offset > 0 && records.first[0] === 0 && isInner(offset) && !passage.lines.isBlank(offset - 1);
  return startsCut || endsCut ? someRecords(records, Number(startsCut), count - Number(endsCut)) : records;
}
