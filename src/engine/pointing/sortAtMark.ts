import type { Watch } from '../keys/Locator';
import { refusalReport, type Report } from '../report/Report';
import { isRefusal } from '../Result';
import type { SortRequest } from '../SortRequest';
import { sortText } from '../sortText';
import type { Mark } from '../text/Block';
import { inferKey } from './inferKey';

/** Sorts by the key that a cursor points at. Where several lines are marked, each marks its own. */
export function sortAtMark(request: SortRequest, mark: Mark, watch?: Watch): Report {
  const block = request.blocks.findLast(({ firstLine }) => firstLine <= mark.line) ?? request.blocks.at(0);
  if (!block || block.marks) return sortText(request, watch);
  const named = inferKey(block, mark, request.options);
  if (isRefusal(named)) return refusalReport(named);
  const options = { ...request.options, pattern: '', column: null, ...named.key };
  const report = sortText({ ...request, options }, watch);
  report.result.notes.unshift(`The key is ${named.title}: ${JSON.stringify(named.key)}.`);
  return { ...report, inferred: { ...named, options } };
}
