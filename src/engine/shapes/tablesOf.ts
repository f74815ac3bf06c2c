import type { Options } from '../options/Options';
import { NO_KEY } from '../options/optionTable';
import { Profile } from '../profile/Profile';
import { isRefusal } from '../Result';
import { type Block, blockOf } from '../text/Block';
import { spread } from '../text/spread';
import { readingsOf } from './readingsOf';
import { tablesIn } from './rows/bodyOf';
import { DECLARED, PERFECT } from './score';
import type { ShapeReading } from './Shape';
import { shapeInput } from './shapeOf';

/** A block as its tables, each of which is sorted on its own. One block where it has at most one, or is of another shape. */
export function tablesOf(block: Block, options: Options, maySplit: boolean): Block[] {
  const { passage, lines, marks, isPointed } = block;
  const isAuto = options.record === 'auto' && options.header === 'auto' && options.footer === 'auto';
  const isProse = passage.format === 'text' || passage.format === 'markdown';
  if (!maySplit || marks || !isAuto || !isProse) return [block];
  const ranges = tablesIn(Profile.of(lines, passage.format), { from: 0, to: lines.filledCount() });
  if (ranges.length < 2) return [block];
  const blocks = ranges.map(({ from, to }) =>
    blockOf(passage, { first: lines.firstLine + from, last: lines.firstLine + to - 1, isPointed }),
  );
  const plain = { ...options, ...NO_KEY, thenBy: [] };
  const bestOf = (part: Block): ShapeReading | undefined => {
    const readings = readingsOf(shapeInput(part, plain));
    return isRefusal(readings) ? undefined : readings[0];
  };
  const whole = bestOf(block);
  // Tables inside the entries of a log, or inside sections that are sorted, move with those.
  if (
    whole &&
    whole.record !== 'line' &&
    (whole.score >= DECLARED || whole.record === 'entry') &&
    !isEachRowStamped(whole)
  )
    return [block];
  const parts = spread(0, blocks.length, SAMPLE_TABLES).map((at) => bestOf(blocks[at]));
  const areTables = parts.filter(
    (part) => part?.record === 'line' && part.score >= PERFECT && part.shape().records.first.length > 1,
  );
  return 2 * areTables.length >= parts.length ? blocks : [block];
}

const SAMPLE_TABLES = 10;

/** In a sampler's output even the headers start with a clock. */
function isEachRowStamped({ record, shape }: ShapeReading): boolean {
  const { first, last } = shape().records;
  return record === 'entry' && 10 * first.filter((line, at) => last[at] > line).length < first.length;
}
