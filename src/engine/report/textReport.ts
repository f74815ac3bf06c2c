import type { Options } from '../options/Options';
import type { IdleBlock, OrderedBlock } from '../order/OrderedBlock';
import type { Rewrite } from '../rewrite/rewriteBlock';
import { isDense, type Records } from '../shapes/Records';
import { EMPTY } from '../text/Lines';
import type { RecordLines } from './chart/Chart';
import type { Report } from './Report';
import { reportOn } from './reportOn';

/** The report on blocks of a document: with its edits, and with the lines that the chart's records end up on. */
export function textReport(
  states: (OrderedBlock | IdleBlock)[],
  rewrites: Rewrite[] | undefined,
  options: Options,
): Report {
  const blocks = states.filter((state) => 'ranked' in state);
  const report = reportOn(states, rewrites, options, (isSorted) =>
    linesOf(blocks, isSorted ? rewrites : undefined),
  );
  if (!rewrites || report.result.outcome !== 'sorted') return report;
  const byBlock = new Map<object, Rewrite>(blocks.map((state, index) => [state, rewrites[index]]));
  return {
    ...report,
    edits: rewrites.flatMap(({ edit }) => edit ?? []),
    removedLines: states.map((state) => byBlock.get(state)?.removedLines ?? 0),
    moves: rewrites.map(({ targets }, index) => ({
      firstLine: blocks[index].block.lines.firstLine,
      targets,
    })),
  };
}

function linesOf(blocks: OrderedBlock[], rewrites: Rewrite[] | undefined): RecordLines {
  const [{ block, shape }] = blocks;
  if (blocks.length === 1 && isDense(shape.records)) {
    const { first } = shape.records;
    const lines = rewrites?.[0].targets.subarray(first[0]) ?? first;
    return { origin: block.lines.firstLine, first: lines, last: lines };
  }
  const first = new Uint32Array(blocks.reduce((sum, { keys }) => sum + keys[0].forms.length, 0));
  const last = blocks.every(({ shape }) => isDense(shape.records)) ? first : new Uint32Array(first.length);
  let [start, removed] = [0, 0];
  blocks.forEach(({ block: { lines }, shape: { records } }, index) => {
    const shift = lines.firstLine - removed;
    placeRecords(records, rewrites?.[index].targets, shift, first.subarray(start), last.subarray(start));
    start += records.first.length;
    removed += rewrites?.[index].removedLines ?? 0;
  });
  return { origin: 0, first, last };
}

/** `first` and `last` may be one array. */
function placeRecords(
  records: Records,
  targets: Uint32Array | undefined,
  shift: number,
  first: Uint32Array,
  last: Uint32Array,
): void {
  const { first: tops, last: bottoms } = records;
  for (let record = 0; record < tops.length; record++) {
    const line = targets ? targets[tops[record]] : tops[record];
    last[record] = line + shift + bottoms[record] - tops[record];
    first[record] = line === EMPTY ? EMPTY : line + shift;
  }
}
