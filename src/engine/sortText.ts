import { checkedRewrite } from './checkedRewrite';
import { aimOf, withAim } from './choose/aimOf';
import { UNWATCHED, type Watch } from './keys/Locator';
import { orderBlocks } from './orderBlock';
import { refusalReport, type Report } from './report/Report';
import { textReport } from './report/textReport';
import { isRefusal } from './Result';
import type { SortRequest } from './SortRequest';

/** The engine: text and options in, edits and a report out. Each block is sorted on its own. */
export function sortText(request: SortRequest, watch: Watch = UNWATCHED): Report {
  const aim = aimOf(request);
  if (isRefusal(aim)) return refusalReport(aim);
  const blocks = orderBlocks(aim, watch);
  if (isRefusal(blocks)) return withAim(refusalReport(blocks), aim, request);
  const ordered = blocks.filter((block) => 'ranked' in block);
  const rewrites = request.inspect ? undefined : ordered.map((block) => checkedRewrite(block, aim.options));
  if (aim.inferred?.rival && ordered.length > 0) ordered[0].keys[0].doubts.push(aim.inferred.rival);
  return withAim(textReport(blocks, rewrites, aim), aim, request);
}
