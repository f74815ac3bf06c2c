import { UNWATCHED, type Watch } from './keys/Locator';
import { type IdleBlock, rankBlock, type RankedBlock } from './order/rankBlock';
import { refusalReport, type Report } from './report/Report';
import { type ReadBlocks, reportOn } from './report/reportOn';
import { isRefusal, type Refusal } from './Result';
import type { SortRequest } from './SortRequest';

/** The engine: text and options in, edits and a report out. Each block is sorted on its own. */
export function sortText(request: SortRequest, watch: Watch = UNWATCHED): Report {
  const read = rankBlocks(request, watch);
  return isRefusal(read) ? refusalReport(read) : reportOn(read, request);
}

/** Reads and orders the keys of each block. One block's refusal refuses them all. */
export function rankBlocks({ blocks, options }: SortRequest, watch: Watch): ReadBlocks | Refusal {
  const ranked: RankedBlock[] = [];
  const idle: IdleBlock[] = [];
  for (const block of blocks) {
    const state = rankBlock(block, options, watch);
    if (isRefusal(state)) return state;
    if ('idle' in state) idle.push(state);
    else ranked.push(state);
  }
  return { ranked, idle };
}
