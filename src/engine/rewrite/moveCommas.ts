import type { ItemEnd } from '../shapes/Shape';
import type { Lines } from '../text/Lines';
import { EMPTY } from './arrange';

/** For lists whose last item has no comma, the new text of the two lines of each that keep it so. */
export function moveCommas(lines: Lines, lists: ItemEnd[][], targets: Uint32Array): Map<number, string> {
  const patches = new Map<number, string>();
  const patch = ({ line, offset }: ItemEnd, removed: number, added: string): void =>
    void patches.set(
      line,
      lines.text.slice(lines.start(line), offset - removed) +
        added +
        lines.text.slice(offset, lines.end(line)),
    );
  for (const ends of lists) {
    const oldLast = ends[ends.length - 1];
    const kept = ends.filter(({ line }) => targets[line] !== EMPTY);
    const newLast = kept.reduce(
      (last, end) => (targets[end.line] > targets[last.line] ? end : last),
      kept[0],
    );
    if (!newLast || newLast === oldLast || lines.text[newLast.offset - 1] !== ',') continue;
    // A list that ends in a semicolon, as a Java enum does, must still end in it.
    const terminator = lines.text[oldLast.offset - 1] === ';' ? ';' : '';
    if (targets[oldLast.line] !== EMPTY) patch(oldLast, terminator.length, ',');
    patch(newLast, 1, terminator);
  }
  return patches;
}
