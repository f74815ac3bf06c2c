/** Every shape proposes a reading of a block, and one score ranks them. */
import type { Options } from '../options/Options';
import { isRefusal, type Refusal } from '../Result';
import { hasIndented, isCloser } from '../text/codeLines';
import { Lines } from '../text/Lines';
import { spread } from '../text/spread';
import { entryReading } from './entryShape';
import { itemShape } from './items/itemShape';
import { isRemark } from './repeats/comments';
import { nestedReading } from './repeats/nestedReading';
import { openerReading } from './repeats/openerReading';
import { paragraphReading } from './repeats/paragraphReading';
import { rowReading } from './rows/rowReading';
import { CLOSE, DECLARED, PERFECT } from './score';
import { sectionShape } from './sectionShape';
import type { Shape, ShapeInput, ShapeReading } from './Shape';

const NEEDED: Partial<Record<Options['record'], string>> = {
  item: 'list of items',
  entry: 'lines with a time stamp',
  section: 'headings',
};

/**
 * The readings, best first; of equal ones the simplest. A declared format and the user's `record` come before any score.
 * Unless `wantsAll`, those that could not win are not worked out.
 */
export function readingsOf(input: ShapeInput, wantsAll: boolean = false): ShapeReading[] | Refusal {
  const declared = declaredReading(input);
  if (isRefusal(declared) || (declared && !wantsAll)) return isRefusal(declared) ? declared : [declared];
  const rows = rowReading(input);
  if (isRefusal(rows)) return declared ? [declared] : rows;
  const readings = [declared, rows].filter((reading) => reading !== undefined);
  const propose = (mayWin: (best: number) => boolean, reading: () => ShapeReading | undefined): void => {
    const proposed =
      wantsAll || mayWin(Math.max(...readings.map(({ score }) => score))) ? reading() : undefined;
    if (proposed) readings.push(proposed);
  };
  const { lines } = input.block;
  const isOpen = (best: number): boolean => best < 1.15 * PERFECT;
  const isLog = (best: number): boolean =>
    best > PERFECT && readings.some(({ record, score }) => record === 'entry' && score === best);
  const hasBlanks = (): boolean => spread(input.from, input.to, 300).some((line) => lines.isBlank(line));
  propose(
    (best) => best < DECLARED,
    () => entryReading(input, false),
  );
  propose(
    // What is indented in a log is part of an entry already.
    (best) => isOpen(best) && !isLog(best) && (best < PERFECT || mayNest(input)),
    () => nestedReading(input, false),
  );
  propose(
    (best) => isOpen(best) && (best < PERFECT || hasBlanks()),
    () => paragraphReading(input, false),
  );
  // Where blank lines part the records well, an opening line could only find the same ones, or worse.
  const isSettled = (): boolean =>
    readings.some(
      ({ record, score }) =>
        (record === 'line' || record === 'paragraph') && score >= PERFECT - (record === 'line' ? 0 : CLOSE),
    );
  propose(
    (best) => isOpen(best) && !isSettled(),
    () => openerReading(input),
  );
  return readings
    .filter((reading) => reading === declared || !input.options.eachGroup || !areWholeGroups(reading, lines))
    .sort((a, b) => b.score - a.score);
}

/** `eachGroup` says that what stands between blank lines is several records. */
function areWholeGroups({ record, shape }: ShapeReading, lines: Lines): boolean {
  return record !== 'line' && shape().records.first.every((line, at) => at === 0 || lines.isBlank(line - 1));
}

function declaredReading(input: ShapeInput): ShapeReading | Refusal | undefined {
  const { record } = input.options;
  const declared = (title: string, shape: Shape | Refusal | undefined): ShapeReading | Refusal | undefined =>
    !shape || isRefusal(shape)
      ? shape
      : { title, record: shape.name as 'item', score: DECLARED, shape: () => shape };
  const items = (): ShapeReading | Refusal | undefined => declared('Items', itemShape(input));
  const sections = (): ShapeReading | Refusal | undefined => declared('Sections', sectionShape(input));
  const found: Record<Options['record'], () => ShapeReading | Refusal | undefined> = {
    auto: () => sections() ?? items(),
    line: () => rowReading(input),
    indent: () => items() ?? nestedReading(input, true),
    paragraph: () => paragraphReading(input, true),
    item: items,
    entry: () => entryReading(input, true),
    section: () => sections() ?? openerReading(input),
  };
  const reading = found[record]();
  if (reading || record === 'auto')
    return reading && !isRefusal(reading) ? { ...reading, score: DECLARED } : reading;
  return {
    refused: 'invalidOption',
    message: `The option record is "${record}", but the text has no ${NEEDED[record]}; set it to "auto".`,
    remedies: [{ title: 'Detect the Records', options: { record: 'auto' } }],
  };
}

/** One indented line is enough, so all are looked at; comments and brackets show in a sample. */
function mayNest({ profile, from, to }: ShapeInput): boolean {
  const { lines } = profile;
  const isMarked = (line: number): boolean => isRemark(profile, line) || isCloser(lines, line);
  return hasIndented(lines, from, to) || spread(from, to, 200).some(isMarked);
}
