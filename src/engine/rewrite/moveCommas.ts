import type { ItemEnds } from '../shapes/Shape';
import { EMPTY, type Lines } from '../text/Lines';

/** For lists whose last item has no comma, the new text of the two lines of each that keep it so. */
export function moveCommas(lines: Lines, lists: ItemEnds[], targets: Uint32Array): Map<number, string> {
  const patches = new Map<number, string>();
  const { text } = lines;
  for (const { lines: ends, endOf } of lists) {
    const patch = (line: number, removed: number, added: string): void =>
      void patches.set(
        line,
        text.slice(lines.start(line), endOf(line) - removed) +
          added +
          text.slice(endOf(line), lines.end(line)),
      );
    const oldLast = ends[ends.length - 1];
    let newLast = -1;
    for (const line of ends)
      if (targets[line] !== EMPTY && (newLast < 0 || targets[line] > targets[newLast])) newLast = line;
    if (newLast < 0 || newLast === oldLast || text[endOf(newLast) - 1] !== ',') continue;
    // A list that ends in a semicolon, as a Java enum does, must still end in it.
    const terminator = text[endOf(oldLast) - 1] === ';' ? ';' : '';
    if (targets[oldLast] !== EMPTY) patch(oldLast, terminator.length, ',');
    patch(newLast, 1, terminator);
  }
  return patches;
}
