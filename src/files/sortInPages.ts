import { placeKey } from '../engine/keys/placeKey';
import { readAllKeys } from '../engine/keys/readAllKeys';
import { idleBlock, type Ordered } from '../engine/order/OrderedBlock';
import { rankRecords } from '../engine/order/rankRecords';
import type { Report } from '../engine/report/Report';
import { reportOn } from '../engine/report/reportOn';
import { type LineOrder, lineOrder } from '../engine/rewrite/lineOrder';
import { dropsGaps, planFor } from '../engine/rewrite/plan';
import { hasIndented } from '../engine/shapes/readingsOf';
import { recordAt } from '../engine/shapes/Records';
import { isDelimited } from '../engine/text/Format';
import type { FileWork, Written } from './FileWork';
import { copyRange, placeBytes } from './output/placeBytes';
import { heldIn, type Layout, layoutOf } from './pages/Layout';
import { PagedTexts } from './pages/PagedTexts';
import { Pages, Unlike } from './pages/Pages';
import { accepted } from './Refused';
import { sampleOf } from './text/sampleOf';

/** The engine's stages on a text that is never in memory. Nothing for a shape that needs all of it. */
export function sortInPages(work: FileWork, unlike?: string): Written | undefined {
  const { file, format, options, sink, origin, limits, advance } = work;
  const layout = layoutOf(file, sampleOf(file, options, limits, unlike), format, options);
  if (!layout) return undefined;
  const { block, shape, from, to } = layout;
  // One indented line makes records of plain lines, so a sample without any has to be made again with it.
  const watchesIndents =
    unlike === undefined &&
    options.record === 'auto' &&
    shape.name !== 'entry' &&
    !shape.table?.names &&
    !isDelimited(format) &&
    !hasIndented(block.lines, 0, block.lines.count);
  const pages = new Pages(file, layout, limits, watchesIndents, advance);
  let planned;
  try {
    planned = plan(work, layout, pages);
  } catch (error) {
    if (!(error instanceof Unlike)) throw error;
    return sortInPages(work, error.lines);
  }

  const { report, order } = planned;
  const { source, size, eolSize } = file;
  if (report.result.outcome === 'refused') return { report, end: 0 };
  if (!order) return { report, end: copyRange(source, 0, size, sink, origin) - eolSize };
  let end = copyRange(source, 0, from, sink, origin);
  end += placeBytes(work, from, pages.segments.lengths, order, end);
  return { report, end: copyRange(source, to, size, sink, end) - eolSize };
}

/** The keys are let go when this returns, before the bytes are placed. */
function plan(
  { options, watch }: FileWork,
  layout: Layout,
  pages: Pages,
): { report: Report; order?: LineOrder } {
  const { block, shape, firstLine } = layout;
  const keys = accepted(
    readAllKeys(options, (wanted, isFirst) => {
      const { key, place, ...naming } = placeKey(block, shape, wanted, isFirst);
      return { texts: new PagedTexts(pages, place, key, watch), ...naming };
    }),
  );
  const [{ keyed, texts }] = keys;
  if (keyed.length === 0)
    return { report: reportOn([idleBlock(keys[0], shape, firstLine, watch)], [], options) };

  const held = heldIn(layout, keys[0], options);
  const ordered: Ordered = {
    shape,
    keys,
    held,
    ranked: rankRecords(keys, options.maxRange),
    linesOnTop: texts.lineOf(held.from),
  };
  const records = pages.segments.records(keyed);
  const effect = planFor(ordered, records, options);
  const report = reportOn([ordered], [effect], options);
  if (report.result.outcome !== 'sorted') return { report };
  const segments = {
    count: pages.segments.count,
    isBlank: (segment: number): boolean => recordAt(records, segment) < 0,
  };
  return { report, order: lineOrder(segments, effect.arrangement, dropsGaps(ordered)) };
}
