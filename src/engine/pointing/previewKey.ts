import { Locator, type Watch } from '../keys/Locator';
import type { Options } from '../options/Options';
import { refusalReport, type Report } from '../report/Report';
import { reportOn } from '../report/reportOn';
import { isRefusal } from '../Result';
import { rankBlocks } from '../sortText';
import type { Block } from '../text/Block';
import { Value } from '../values/Value';
import { VALUE_TYPES } from '../values/valueTypes';

/** A key's place in the document: line, first character, end. */
export type Highlight = [number, number, number];

export interface Preview {
  report: Report;
  highlights: Highlight[];
  keyless: number[];
}

/** Charts a key, and finds it in the document lines `from` to `to`. */
export function previewKey(
  blocks: Block[],
  options: Options,
  from: number,
  to: number,
  watch: Watch,
): Preview {
  const request = { blocks, options, inspect: true };
  const read = rankBlocks(request, watch);
  if (isRefusal(read)) return { report: refusalReport(read), highlights: [], keyless: [] };
  const preview: Preview = { report: reportOn(read, request), highlights: [], keyless: [] };
  for (const ranked of read.ranked) {
    const { block } = ranked;
    const { lines } = ranked.layout;
    const [{ type, reading, forms, locator }] = ranked.keys;
    const exact = new Locator({ ...locator.place, exact: true }, locator.key, watch);
    const value = new Value();
    const readText = (text: string, start: number, end: number): boolean => {
      if (!VALUE_TYPES[type].find(text, start, end, reading, value)) return false;
      // A cell with escapes is matched as a copy, so all of it stands for the key.
      const { cells } = locator.place;
      if (cells && text.length !== lines.text.length) [value.start, value.end] = [cells.start, cells.end];
      return true;
    };
    for (let record = ranked.held.from; record < ranked.held.to; record++) {
      if (exact.lineOf(record) < from || exact.lineOf(record) > to) continue;
      let line = exact.lineOf(record) - block.firstLine;
      if (forms[record] === 0 || !exact.locate(record, { readText }))
        preview.keyless.push(block.firstLine + line);
      else {
        while (lines.end(line) < value.start) line++;
        preview.highlights.push([
          block.firstLine + line,
          value.start - lines.start(line),
          value.end - lines.start(line),
        ]);
      }
    }
    exact.rest();
  }
  return preview;
}
