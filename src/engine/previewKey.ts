import { Locator, type Watch } from './keys/Locator';
import { orderBlocks } from './orderBlock';
import { type Aim, aimOf } from './pointing/aimOf';
import { refusalReport, type Report } from './report/Report';
import { textReport } from './report/textReport';
import { isRefusal } from './Result';
import type { SortRequest } from './SortRequest';
import { rawColumn, UNSEEN } from './text/Passage';
import { Value } from './values/Value';

/** A key's place in the document: line, first character, end. */
export type Highlight = [number, number, number];

export interface Preview {
  report: Report;
  highlights: Highlight[];
  keyless: number[];
}

/** Charts a key, and finds it in the document lines `from` to `to`. */
export function previewKey(request: SortRequest, from: number, to: number, watch: Watch): Preview {
  const aim = aimOf(request);
  const blocks = isRefusal(aim) ? aim : orderBlocks(aim, watch);
  if (isRefusal(blocks)) return { report: refusalReport(blocks), highlights: [], keyless: [] };
  const preview: Preview = {
    report: textReport(blocks, undefined, aim as Aim),
    highlights: [],
    keyless: [],
  };
  for (const { block, keys, held } of blocks.filter((state) => 'ranked' in state)) {
    const { lines, passage } = block;
    const [{ valueType, reading, forms, texts }] = keys;
    const { place, key } = texts as Locator;
    const exact = new Locator({ ...place, exact: true }, key, watch);
    const value = new Value();
    let record = held.from;
    const readText = (text: string, start: number, end: number): boolean => {
      if (!valueType.find(text, start, end, reading, value)) return false;
      if (text.length === lines.text.length) return true;
      // A cell with escapes and a computed constant are read as copies, so all of the original stands for the key.
      const line = exact.lineOf(record) - lines.firstLine;
      [value.start, value.end] = place.cells
        ? [place.cells.start, place.cells.end]
        : [lines.contentStart(line), lines.end(line)];
      return true;
    };
    for (; record < held.to; record++) {
      if (lines.firstLine + place.records.last[record] < from || exact.lineOf(record) > to) continue;
      if (forms[record] === 0 || !exact.locate(record, { readText })) {
        preview.keyless.push(exact.lineOf(record));
        continue;
      }
      if (value.start === value.end || lines.text.slice(value.start, value.end) === UNSEEN) continue;
      const line = lines.lineAt(value.start);
      const column = (offset: number): number =>
        rawColumn(passage, lines.firstLine + line, offset - lines.start(line));
      preview.highlights.push([lines.firstLine + line, column(value.start), column(value.end - 1) + 1]);
    }
    exact.rest();
  }
  return preview;
}
