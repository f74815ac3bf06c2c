import type { Options } from '../options/Options';
import { NO_KEY } from '../options/optionTable';
import type { Profile } from '../profile/Profile';
import type { ShapeInput } from '../shapes/Shape';
import { shapeInput } from '../shapes/shapeOf';
import { blockOf } from '../text/Block';
import type { Passage } from '../text/Passage';
import type { LineSpan } from '../text/scope';
import type { LineRange } from '../text/spread';

/** What the search for the list round a cursor goes by. `line` is counted in the passage. */
export interface Search {
  passage: Passage;
  profile: Profile;
  line: number;
  options: Options;
}

export function spanOfRange({ from, to }: LineRange): LineSpan {
  return { first: from, last: to - 1 };
}

export function inputOn({ passage, options }: Search, range: LineRange): ShapeInput {
  const { firstLine } = passage.lines;
  const block = blockOf(passage, {
    first: firstLine + range.from,
    last: firstLine + range.to - 1,
    isPointed: true,
  });
  return shapeInput(block, {
    ...options,
    ...NO_KEY,
    thenBy: [],
    header: 'auto',
    footer: 'auto',
    record: 'auto',
  });
}
