/** What the readings by repetition share: their sample, their measures, and the shape that a cut gives. */
import { readsWholeText } from '../../options/Options';
import { isLiteral } from '../../profile/leads';
import { Profile } from '../../profile/Profile';
import type { Block } from '../../text/Block';
import { commonest } from '../../text/commonest';
import type { LineSpan } from '../../text/scope';
import { type LineRange, spread, spreadRuns } from '../../text/spread';
import { type Records, someRecords } from '../Records';
import type { PieceReader, Shape, ShapeInput, ShapeName, ShapeReading } from '../Shape';
import { stampIn } from '../stamps';
import { withinUsualEnds } from './cuts';
import { ownLines, Repetition } from './Repetition';

/** The sample is four runs of this many lines, each long enough for two records of 300. */
export const RUN = 650;
/** Below this, what repeats is chance, and the reading is not offered. */
const LEAST_SCORE = 0.55;

export type Cut = (profile: Profile, range: LineRange) => Records;

/** Two records that share one line may do so by chance; each further record or shared line makes that less likely. */
export function confidenceIn(repetition: Repetition, separators: number): number {
  const hints = (repetition.count - 1) * (repetition.linesWith(() => true) + separators);
  return 1 - 0.4 ** hints;
}

export function hasFields(repetition: Repetition): boolean {
  return repetition.linesWith(({ trait, isField }) => isLiteral(trait) && isField) > 1;
}

export function wantsWords({ options, block }: ShapeInput): boolean {
  return readsWholeText(options) || options.pattern !== '' || options.field !== '' || block.isPointed;
}

/** The best of some readings; of equal ones the first. */
export function bestOf(readings: (ShapeReading | undefined)[]): ShapeReading | undefined {
  const offered = readings.filter((reading): reading is ShapeReading => (reading?.score ?? 0) >= LEAST_SCORE);
  return offered.sort((a, b) => b.score - a.score).at(0);
}

/** What a cut finds in the sample, without the unlike records at its ends. */
export function sampled(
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
function likeRecords(records: Records, repetition: Pick<Repetition, 'isLike'>): Records {
  let [from, to] = [0, records.first.length];
  while (from < to && !repetition.isLike(ownLines(records, from))) from++;
  while (to > from && !repetition.isLike(ownLines(records, to - 1))) to--;
  return to - from < 2 ? records : someRecords(records, from, to);
}

/** In an outline, a record that starts as most do is one of them, whatever it holds. A lone line of words may be a title. */
function startsAsUsual(profile: Profile, records: Records): (span: LineSpan) => boolean {
  const kindOf = ({ first }: LineSpan): string => `${profile.lead(first).form} ${profile.hasValue(first)}`;
  const { item: usual } = commonest(
    spread(0, records.first.length, 100).map((at) => kindOf(ownLines(records, at))),
  );
  return (span) => kindOf(span) === usual && (span.last > span.first || profile.hasValue(span.first));
}

/** With a `repetition` the records were found and not asked for, so their frame is told from them. */
export function readingOf(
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
    const isSibling = name === 'indent' ? startsAsUsual(profile, records) : (): boolean => false;
    if (hasFrame)
      records = likeRecords(records, { isLike: (span) => repetition.isLike(span) || isSibling(span) });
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
