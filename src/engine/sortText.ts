import { contentFault } from './check/contentFault';
import { MOST_CHECKED } from './check/parsers';
import type { Aim } from './choose/Aim';
import { aimOf, withAim } from './choose/aimOf';
import { hasPlace } from './isSameKey';
import { BY_NAME } from './keys/explainNoKeys';
import { UNWATCHED, type Watch } from './keys/Locator';
import { NO_KEY } from './options/optionTable';
import { orderBlocks } from './orderBlock';
import { KEEP_NUMBERS } from './report/offersAfter';
import { refusalReport, type Report } from './report/Report';
import { textReport } from './report/textReport';
import { isRefusal, type Refusal, type Remedy, type Result } from './Result';
import { edited } from './rewrite/buildEdit';
import { type Rewrite, rewriteBlock } from './rewrite/rewriteBlock';
import { type InnerSorts, sortInside } from './sortInside';
import type { SortRequest } from './SortRequest';
import { lineName, plural } from './wording';

/** Of a longer selection, a button is tried on this many lines. */
const MOST_TRIED_LINES = 20_000;

/** The engine: text and options in, edits and a report out. Each block is sorted on its own. */
export function sortText(request: SortRequest, watch: Watch = UNWATCHED): Report {
  const report = sortOnce(request, watch, request.options.record === 'auto');
  return {
    ...report,
    remedies: report.remedies.filter((remedy) => isHelpful(remedy, request, report, watch)),
  };
}

/** With `isChecked`, a result that its language's parser rejects is refused. */
function sortOnce(request: SortRequest, watch: Watch, isChecked: boolean): Report {
  const aim = aimOf(request);
  if (isRefusal(aim)) return refusalReport(aim);
  const blocks = orderBlocks(aim, watch);
  if (isRefusal(blocks)) return withAim(refusalReport(blocks), aim, request);

  const ordered = blocks.filter((block) => 'ranked' in block);
  const inside =
    request.inspect || aim.options.depth === 1
      ? []
      : ordered.map((block) => sortInside(block, aim.options, watch));
  const refusal = inside.find(isRefusal);
  if (refusal) return withAim(refusalReport(refusal), aim, request);
  const sorts = inside as InnerSorts[];
  const rewrites = request.inspect
    ? undefined
    : ordered.map((block, at) => rewriteBlock(block, aim.options, sorts.at(at)));
  if (rewrites?.length && isChecked) rewrites[0].refusal ??= parserRefusal(aim, rewrites);
  if (aim.inferred?.rival && ordered.length > 0) ordered[0].keys[0].doubts.push(aim.inferred.rival);
  const report = textReport(blocks, rewrites, aim);
  const lists = sorts.reduce((sum, { count }) => sum + count, 0);
  if (lists > 0 && report.result.outcome === 'sorted')
    report.result.notes.push(`${plural(lists, 'list')} inside ${lists === 1 ? 'was' : 'were'} sorted too.`);
  report.remedies.push(...otherKeys(report.result, aim));
  return withAim(report, aim, request);
}

/** After a sort by a pointed word, the values; and the names, where most records hold no value. */
function otherKeys({ outcome, type, withKey, withoutKey }: Result, { inferred, options }: Aim): Remedy[] {
  if (outcome !== 'sorted' && outcome !== 'unnecessary') return [];
  if (inferred && type === 'text')
    return [{ title: 'Sort by the Values', options: { ...NO_KEY, delimiter: 'auto' } }];
  return options.type === 'auto' && !hasPlace(options) && !options.values && withoutKey > withKey
    ? [BY_NAME]
    : [];
}

/** What a library's parser has against the edits. */
function parserRefusal({ passage, options }: Aim, rewrites: Rewrite[]): Refusal | undefined {
  const { raw, format } = passage;
  if (raw.firstLine > 0 || raw.text.length > (MOST_CHECKED[format] ?? 0) || !options.fixCommas)
    return undefined;
  const after = edited(
    raw,
    rewrites.flatMap(({ edit }) => edit ?? []),
  ).text;
  const fault = contentFault({ format, before: raw.text, after, removes: options.unique !== false });
  if (!fault) return undefined;
  const where = fault.line === undefined ? '' : ` (see ${lineName(fault.line)})`;
  const remedies = options.renumber ? [] : [KEEP_NUMBERS];
  return {
    refused: 'wouldBreak',
    line: fault.line,
    message: `Nothing was sorted, because ${fault.cause}${where}.`,
    remedies,
  };
}

/** A button is offered only if its sort has been tried, and raises no doubt of its own. */
function isHelpful(remedy: Remedy, request: SortRequest, report: Report, watch: Watch): boolean {
  const { inferred, result } = report;
  const options = { ...(inferred?.options ?? request.options), ...remedy.options };
  const [span, ...others] = (inferred ? report.scope : undefined) ?? request.scope;
  const isLong = span !== undefined && span.last - span.first > MOST_TRIED_LINES;
  const scope = isLong ? [{ ...span, last: span.first + MOST_TRIED_LINES }] : span ? [span, ...others] : [];
  const aroundCursor = remedy.aroundCursor ?? (request.aroundCursor && !inferred);
  const byCursor = remedy.aroundCursor ?? (request.byCursor && !inferred);
  const tried = sortOnce({ ...request, scope, options, aroundCursor, byCursor }, watch, true).result;
  const isKnown = (warning: string): boolean =>
    warning !== remedy.answers && result.warnings.includes(warning);
  return tried.outcome !== 'refused' && tried.reason !== 'tooFewLines' && tried.warnings.every(isKnown);
}
