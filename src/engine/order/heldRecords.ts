import type { Options } from '../options/Options';
import type { Shape } from '../shapes/Shape';
import type { Block } from '../text/Block';
import { endsInOpener, isCloser } from '../text/codeLines';

/** The records at the two ends that do not move, and that only their lack of a key gives away. */
export interface Held {
  /** Records before this are the header. */
  from: number;
  /** Records from this on close the bracket that the header opens. */
  to: number;
}

export function heldRecords({ lines }: Block, shape: Shape, keyed: Uint32Array, options: Options): Held {
  const { records } = shape;
  const count = records.first.length;
  const unkeyed =
    options.header === 'auto' && !shape.isData && !shape.isRepeated && shape.name !== 'entry' ? keyed[0] : 0;
  // A line that is like the rows but lacks the key is a record, and no header.
  let leading = 0;
  while (leading < unkeyed && !shape.isRow?.(records.first[leading])) leading++;
  // These shapes have found their own ends.
  if (shape.name === 'item' || shape.name === 'entry' || shape.name === 'section')
    return { from: options.missingKey === 'withNext' ? 0 : leading, to: count };
  let opener = records.first[leading] - 1;
  while (opener >= 0 && !endsInOpener(lines, opener)) opener--;
  let to = keyed[keyed.length - 1] + 1;
  const closesOpener = (line: number): boolean =>
    isCloser(lines, line) && lines.indent(line) <= lines.indent(opener);
  while (to < count && !(opener >= 0 && closesOpener(records.first[to]))) to++;

  if (options.missingKey !== 'withNext') return { from: leading, to };
  // Comments lead their items, but the line that opens the list is no comment.
  return { from: to < count ? records.first.findIndex((line) => line > opener) : 0, to };
}
