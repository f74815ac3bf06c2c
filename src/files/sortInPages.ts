import { placeKey } from '../engine/keys/placeKey';
import { readAllKeys } from '../engine/keys/readAllKeys';
import { idleBlock, type Ordered } from '../engine/order/OrderedBlock';
import { rankRecords } from '../engine/order/rankRecords';
import type { Report } from '../engine/report/Report';
import { reportOn, reportWithoutChart } from '../engine/report/reportOn';
import { type LineOrder, lineOrder } from '../engine/rewrite/lineOrder';
import { dropsGaps, planFor } from '../engine/rewrite/plan';
import { recordAt } from '../engine/tree/Records';
import { bytesOf } from './bytes';
import type { FileWork, TextBriefing, Written } from './FileWork';
import { copyRange, placeBytes } from './output/placeBytes';
import { Unlike } from './pages/cutPages';
import { FileKeyTexts } from './pages/FileKeyTexts';
import { type Layout, titlesIn } from './pages/Layout';
import { PageIndex } from './pages/PageIndex';
import { pagingOf } from './pages/Paging';
import { sampleOpinion } from './pages/sampleOpinion';
import { accepted } from './Refused';

/** The engine's stages on a text that is never in memory. Nothing for a shape that needs all of it. */
export function sortInPages(work: FileWork, unlike?: string): Written | undefined {
  const { file, surveys, sink, origin, team } = work;
  team.brief<TextBriefing>({ kind: 'text', surveys, unlike });
  const paging = pagingOf(work, unlike);
  if (!paging) return undefined;
  const { layout } = paging;
  const { from, to } = layout;
  const pages = new PageIndex(paging, work);
  let planned;
  try {
    planned = plan(work, layout, pages);
  } catch (error) {
    if (!(error instanceof Unlike)) throw error;
    return sortInPages(work, error.lines);
  }

  const { report, order } = planned;
  const { source, size } = file;
  if (report.result.outcome === 'refused') return { report, end: 0 };
  if (!order) return { report, end: withoutLastBreak(work, copyRange(source, 0, size, sink, origin)) };
  let end = copyRange(source, 0, from, sink, origin);
  end += placeBytes(work, from, pages.segments.lengths, order, end);
  return { report, end: withoutLastBreak(work, copyRange(source, to, size, sink, end)) };
}

/** Where the output ends without the line break that a `FileText` has after its last line. */
function withoutLastBreak({ file: { codec, eolSize }, sink, origin }: FileWork, end: number): number {
  if (!codec.verbatim) return end - eolSize;
  const last = codec.verbatim.decode(bytesOf(sink, Math.max(origin, end - 2 * codec.unit), end));
  return end - (last === '\r\n' ? 2 : 1) * codec.unit;
}

/** The keys are let go when this returns, before the bytes are placed. */
function plan(
  { file, options, skipsChart, watch }: FileWork,
  layout: Layout,
  pages: PageIndex,
): { report: Report; order?: LineOrder } {
  const { block, list, firstLine } = layout;
  const keys = accepted(
    readAllKeys(options, (wanted, isFirst) => {
      const { key, place, ...naming } = placeKey(block, list, wanted, isFirst);
      return { texts: new FileKeyTexts(pages, { wanted, isFirst }, place, key, watch), ...naming };
    }),
  );
  const [{ keyed, texts }] = keys;
  if (keyed.length === 0)
    return { report: reportOn([idleBlock(keys[0], list, firstLine, watch)], [], options) };

  const titles = titlesIn(layout, keys[0], options);
  const ordered: Ordered = {
    list,
    keys,
    titles,
    ranked: rankRecords(keys, options.maxRange),
    linesOnTop: texts.lineOf(titles),
  };
  const records = pages.segments.records(keyed);
  const effect = { ...planFor(ordered, records, options), ...sampleOpinion(layout, options, watch) };
  const report = (skipsChart ? reportWithoutChart : reportOn)([ordered], [effect], options);
  if (report.result.outcome !== 'sorted') return { report };
  const segments = {
    count: pages.segments.count,
    // An empty line may also be a record, one without a key.
    isBlank: (segment: number): boolean =>
      pages.segments.lengths[segment] === file.eolSize || recordAt(records, segment) < 0,
  };
  return { report, order: lineOrder(segments, effect.arrangement, dropsGaps(ordered)) };
}
