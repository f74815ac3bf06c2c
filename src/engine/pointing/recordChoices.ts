import type { Options } from '../options/Options';
import { isRefusal } from '../Result';
import { readingsOf } from '../shapes/readingsOf';
import type { ShapeReading } from '../shapes/Shape';
import { shapeInput } from '../shapes/shapeOf';
import type { SortRequest } from '../SortRequest';
import { spread } from '../text/spread';
import { aimOf } from './aimOf';

export interface RecordChoice {
  title: string;
  options: Partial<Options>;
}

const LINES: RecordChoice = { title: 'Lines', options: { record: 'line' } };

/** The readings of the first block, the one in force first. Each `record` is offered once, and "Lines" always. */
export function recordChoices(request: SortRequest): RecordChoice[] {
  const aim = aimOf(request);
  const block = isRefusal(aim) ? undefined : aim.blocks.at(0);
  if (block?.items) return [{ title: 'Items in the line', options: { record: 'auto' } }, LINES];
  const options = isRefusal(aim) ? request.options : aim.options;
  const rank = (record: Options['record']): ShapeReading[] => {
    const readings = block ? readingsOf(shapeInput(block, { ...options, record }), record === 'auto') : [];
    return isRefusal(readings) ? [] : readings;
  };
  const [ranked, given] = [rank('auto'), options.record === 'auto' ? [] : rank(options.record)];
  const hasBlanks = block && spread(0, block.lines.filledCount()).some((line) => block.lines.isBlank(line));
  const choices: RecordChoice[] = [
    ...given.map(({ title }) => ({ title, options: { record: options.record } })),
    ...ranked.map(({ title, record }, at) => ({
      title,
      options: { record: at === 0 ? ('auto' as const) : record },
    })),
    ...(hasBlanks ? [{ title: 'Paragraphs', options: { record: 'paragraph' as const } }] : []),
    LINES,
  ];
  return choices.filter(({ title }, at) => choices.findIndex((other) => other.title === title) === at);
}
