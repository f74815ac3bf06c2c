import type { Options } from '../options/Options';
import type { IdleBlock, OrderedBlock } from '../order/OrderedBlock';
import type { Edit } from '../rewrite/buildEdit';
import type { Rewrite } from '../rewrite/rewriteBlock';
import { linesAbove } from '../text/Block';
import { firstWhere } from '../text/firstWhere';
import { EMPTY, type Lines } from '../text/Lines';
import type { Passage } from '../text/Passage';
import type { Scope } from '../text/scope';
import { isDense, type Records } from '../tree/Records';
import type { RecordLines } from './chart/Chart';
import { offersAfter } from './offersAfter';
import type { Report } from './Report';
import { reportOn } from './reportOn';

/** The report on blocks of a document: with its edits, and with the lines that the chart's records end up on. */
export function textReport(
  states: (OrderedBlock | IdleBlock)[],
  rewrites: Rewrite[] | undefined,
  { options, scope, passage }: { options: Options; scope: Scope; passage: Passage },
): Report {
  const blocks = states.filter((state) => 'ranked' in state);
  const report = reportOn(states, rewrites, options, (isSorted) =>
    linesOf(blocks, isSorted ? rewrites : undefined),
  );
  if (blocks.length > 0) report.headerAbove = headerAbove(blocks[0]);
  if (!rewrites || report.result.outcome !== 'sorted') return report;
  const bySpan = scope.map((): Rewrite[] => []);
  blocks.forEach(({ block }, index) =>
    bySpan[firstWhere(0, scope.length, (at) => scope[at].last >= block.lines.firstLine)].push(
      rewrites[index],
    ),
  );
  return {
    ...report,
    edits: bySpan.flatMap((own) =>
      joined(
        own.flatMap(({ edit }) => edit ?? []),
        passage.raw,
      ),
    ),
    removedLines: bySpan.map((own) => own.reduce((sum, { removedLines }) => sum + removedLines, 0)),
    remedies: [...report.remedies, ...offersAfter(blocks[0], rewrites[0].targets, options)],
    moves: rewrites.map(({ targets, items }, index) => ({
      firstLine: blocks[index].block.lines.firstLine,
      targets: items ? Uint32Array.of(0) : targets,
      items,
    })),
  };
}

function headerAbove({ block, list: { table }, linesOnTop }: OrderedBlock): number | undefined {
  return table?.names && table.above.length > 0 && linesOnTop === 0
    ? linesAbove(block)?.firstLine
    : undefined;
}

/** The edits of several tables in one selection, as one. */
function joined(edits: Edit[], lines: Lines): Edit[] {
  if (edits.length < 2) return edits;
  const between = (above: Edit, below: Edit): string =>
    lines.text.slice(
      lines.end(above.lastLine - lines.firstLine),
      lines.start(below.firstLine - lines.firstLine),
    );
  const text = edits.map((edit, at) => (at > 0 ? between(edits[at - 1], edit) : '') + edit.text).join('');
  return [{ firstLine: edits[0].firstLine, lastLine: edits[edits.length - 1].lastLine, text }];
}

function linesOf(blocks: OrderedBlock[], rewrites: Rewrite[] | undefined): RecordLines {
  const [{ block, list }] = blocks;
  if (block.items) {
    const lines = new Uint32Array(list.records.first.length);
    return { origin: block.lines.firstLine, first: lines, last: lines };
  }
  if (blocks.length === 1 && isDense(list.records)) {
    const { first } = list.records;
    const lines = rewrites?.[0].targets.subarray(first[0]) ?? first;
    return { origin: block.lines.firstLine, first: lines, last: lines };
  }
  const first = new Uint32Array(blocks.reduce((sum, { keys }) => sum + keys[0].forms.length, 0));
  const last = blocks.every(({ list }) => isDense(list.records)) ? first : new Uint32Array(first.length);
  let [start, removed] = [0, 0];
  blocks.forEach(({ block: { lines }, list: { records } }, index) => {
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
