import { keysOf } from '../options/optionTable';
import type { Report } from '../report/Report';
import { isRefusal, type Refusal } from '../Result';
import type { SortRequest } from '../SortRequest';
import { blockOf, seenMark } from '../text/Block';
import { passageAround } from '../text/innerText';
import { type Passage, passageOf } from '../text/Passage';
import type { LineSpan, Scope } from '../text/scope';
import type { Aim } from './Aim';
import { aimWithinLine } from './aimWithinLine';
import { belowHeaderCell } from './belowHeaderCell';
import { blocksOf, spanOfMarks, withOwnComment } from './blocksOf';
import { inferKey } from './inferKey';
import { listAtCursor, type PointedList } from './listAtCursor';

export function aimOf(given: SortRequest): Aim | Refusal {
  const { document, aroundCursor, byCursor, passages } = given;
  const patterns = keysOf(given.options).map(({ pattern }) => pattern);
  const passage = passages?.get(patterns.join('\n')) ?? passageOf(document, patterns);
  passages?.set(patterns.join('\n'), passage);
  const cursor = given.cursor && byCursor ? belowHeaderCell(passage, given.cursor) : given.cursor;
  const request = { ...given, cursor };
  const withinLine = aimWithinLine(request, passage);
  if (withinLine) return withinLine;
  const within = (span: LineSpan): Passage => passageAround(passage, span, patterns);
  const found = scopeFor(request, within);

  const { scope } = found;
  const options = { ...request.options, ...(found.record && { record: found.record }) };
  const blocks = scope.flatMap((span) =>
    aroundCursor ? blockOf(within(span), span) : blocksOf(within(span), span, options),
  );
  const block = blocks.findLast(({ lines }) => lines.firstLine <= (cursor?.line ?? 0)) ?? blocks.at(0);
  if (!cursor || !byCursor || !block || block.marks) return { passage, scope, blocks, options };
  const unkeyed = { ...options, pattern: '', column: null, field: '' };
  const isSeen =
    cursor.line >= block.passage.lines.firstLine &&
    cursor.line < block.passage.lines.firstLine + block.passage.lines.count;
  const inferred = inferKey(block, isSeen ? seenMark(block.passage, cursor) : cursor, unkeyed);
  return isRefusal(inferred)
    ? inferred
    : { passage, scope, blocks, options: { ...unkeyed, ...inferred.key }, inferred };
}

/** The lines that the selections or the cursor mean. */
function scopeFor(
  { scope, cursor, aroundCursor, byCursor, options }: SortRequest,
  within: (span: LineSpan) => Passage,
): { scope: Scope } & Pick<PointedList, 'record'> {
  if (scope[0]?.marks && !aroundCursor)
    return { scope: [{ ...spanOfMarks(within(scope[0]), scope[0], options), marks: scope[0].marks }] };
  if (!cursor || !aroundCursor) {
    const spans = scope.map((span, at) =>
      withOwnComment(within(span), span, scope[at - 1]?.last ?? -1, options),
    );
    return { scope: byCursor ? spans.map((span) => ({ ...span, isPointed: true })) : spans };
  }
  const passage = within({ first: cursor.line, last: cursor.line });
  const list = listAtCursor(passage, seenMark(passage, cursor), options);

  return {
    scope: list ? [{ first: list.first, last: list.last, isPointed: true }] : [],

    record: list?.record,
  };
}

/** Adds to a report what the cursor had to do with it. */
export function withAim(
  report: Report,
  { passage, scope, options, inferred }: Aim,
  request: SortRequest,
): Report {
  const { result, remedies } = report;
  const { cursor } = request;
  if (
    result.reason === 'wouldBreak' &&
    cursor &&
    !request.aroundCursor &&
    cursor.line >= passage.lines.firstLine
  ) {
    const own = passageAround(passage, { first: cursor.line, last: cursor.line }, []);
    const list = listAtCursor(own, seenMark(own, cursor), options);
    if (
      list &&
      (list.first !== scope[0].first || list.last < Math.min(scope[0].last, passage.lines.filledCount() - 1))
    )
      remedies.unshift({ title: 'Sort the List at the Cursor', options: {}, aroundCursor: true });
  }
  return inferred
    ? { ...report, scope, inferred: { title: inferred.title, key: inferred.key, options } }
    : { ...report, scope };
}
