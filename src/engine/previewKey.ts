import type { Aim } from './choose/Aim';
import { aimOf } from './choose/aimOf';
import { findKeys } from './findKeys';
import type { Watch } from './keys/Locator';
import type { MarksInView } from './LineMarks';
import { orderBlocks } from './orderBlock';
import { refusalReport, type Report } from './report/Report';
import { textReport } from './report/textReport';
import { isRefusal } from './Result';
import type { SortRequest } from './SortRequest';

export interface Preview extends MarksInView {
  report: Report;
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
  for (const block of blocks.filter((state) => 'ranked' in state)) {
    findKeys(block, { first: from, last: to }, watch, {
      key: (...highlight) => preview.highlights.push(highlight),
      keyless: (line) => preview.keyless.push(line),
    });
  }
  return preview;
}
