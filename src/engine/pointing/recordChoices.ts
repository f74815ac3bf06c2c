import type { Options } from '../options/Options';
import { isRefusal } from '../Result';
import { NOUNS } from '../shapes/Shape';
import { shapeOf } from '../shapes/shapeOf';
import type { SortRequest } from '../SortRequest';
import { pluralOf } from '../wording';
import { aimOf } from './aimOf';

export interface RecordChoice {
  title: string;
  options: Partial<Options>;
}

/** The ways to cut the first block into records, the one in force first. */
export function recordChoices(request: SortRequest): RecordChoice[] {
  const lines: RecordChoice = { title: 'Lines', options: { record: 'line' } };
  const aim = aimOf(request);
  const shape = isRefusal(aim) || aim.blocks.length === 0 ? undefined : shapeOf(aim.blocks[0], aim.options);
  if (!shape || isRefusal(shape) || shape.name === 'line') return [lines];
  const title = pluralOf(NOUNS[shape.name]).replace(/^./, (first) => first.toUpperCase());
  return [{ title, options: { record: request.options.record } }, lines];
}
