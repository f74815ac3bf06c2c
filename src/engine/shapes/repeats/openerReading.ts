/** Records that start at a line which repeats, such as `BEGIN:VEVENT`. */
import { isLiteral, isTelling } from '../../profile/leads';
import { Profile } from '../../profile/Profile';
import { CLOSE_FIT } from '../../profile/RowModel';
import { commonest } from '../../text/commonest';
import { spreadRuns } from '../../text/spread';
import { quoted, shortened } from '../../wording';
import { type Merits, scoreOf } from '../score';
import type { ShapeInput, ShapeReading } from '../Shape';
import { openedBy } from './cuts';
import { bestOf, confidenceIn, type Cut, hasFields, readingOf, RUN, sampled, wantsWords } from './readingOf';

/** The lines that open records are among the first few kinds that recur. */
const MOST_OPENERS = 24;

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
