import type { Report } from './report/Report';
import { firstWhere } from './text/firstWhere';
import { EMPTY } from './text/Lines';

/** Where the lines of a document went in a sort. */
export class MovedLines {
  /** How many lines `unique` removed above each block, and in all. */
  private readonly removed = [0];

  constructor(private readonly moves: NonNullable<Report['moves']> = []) {
    for (const [index, { targets }] of moves.entries())
      this.removed.push(this.removed[index] + countRemoved(targets));
  }

  /** -1 if the line was removed. */
  after(line: number): number {
    const index = this.blocksAbove(line + 1) - 1;
    const block = index < 0 ? undefined : this.moves[index];
    const target = block?.targets.at(line - block.firstLine);
    if (!block || target === undefined) return line - this.removed[index + 1];
    return target === EMPTY ? -1 : block.firstLine + target - this.removed[index];
  }

  /** Where a character went, if items within its line were sorted. -1 if its item was removed. */
  column(character: number): number {
    const { before, after } = this.moves.at(0)?.items ?? {};
    if (!before || !after) return character;
    const item = firstWhere(0, before.length, (at) => before[at] > character) - 1;
    return item < 0 ? character : after[item] < 0 ? -1 : after[item] + character - before[item];
  }

  /** How many lines were removed from the blocks that start above a line. */
  removedAbove(line: number): number {
    return this.removed[this.blocksAbove(line)];
  }

  private blocksAbove(line: number): number {
    return firstWhere(0, this.moves.length, (index) => this.moves[index].firstLine >= line);
  }
}

function countRemoved(targets: Uint32Array): number {
  let count = 0;
  for (let at = targets.indexOf(EMPTY); at >= 0; at = targets.indexOf(EMPTY, at + 1)) count++;
  return count;
}
