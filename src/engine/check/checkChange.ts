import type { Change, Finding } from './Change';
import { leftEnclosure } from './leftEnclosure';
import { crossedRule, strayedEnd } from './movedFrame';
import { overlookedValue, scrap } from './overlookedLines';
import { heaps, partedCompanion } from './partedLines';
import { sketchRuns } from './Sketch';

/**
 * A second opinion on a result: is what was regular before still regular? It knows nothing of the shape that was
 * chosen. Its time is bounded, as it looks at runs of lines from the ends and the middle of a long text.
 */
export function checkChange(change: Change): Finding[] {
  const runs = sketchRuns(change);
  return [
    leftEnclosure(change),
    heaps(change, runs),
    crossedRule(change, runs) ?? strayedEnd(change, runs),
    partedCompanion(change, runs),
    overlookedValue(change, runs),
    scrap(change, runs),
  ].filter((finding) => finding !== undefined);
}
