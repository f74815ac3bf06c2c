/** Records between blank lines, or between lines that only part them. */
import { Profile } from '../../profile/Profile';
import { type LineRange, spreadRuns } from '../../text/spread';
import type { Records } from '../Records';
import { DECLARED, type Merits, scoreOf } from '../score';
import type { ShapeInput, ShapeReading } from '../Shape';
import { paragraphsIn, separatorIn } from './cuts';
import { bestOf, confidenceIn, type Cut, hasFields, readingOf, RUN, sampled, wantsWords } from './readingOf';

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
