import type { Options } from '../options/Options';
import { keysOf } from '../options/optionTable';
import { addWarning, type Report } from '../report/Report';
import { isRefusal, type Refusal } from '../Result';
import type { SortRequest } from '../SortRequest';
import { type Block, blockOf, seenMark } from '../text/Block';
import { type Passage, passageOf } from '../text/Passage';
import type { Scope } from '../text/scope';
import { inferKey, type InferredKey } from './inferKey';
import { listAtCursor, spanOfMarks } from './listAtCursor';

/** What a request comes to, once the cursor has said which lines and which key. */
export interface Aim {
  passage: Passage;
  scope: Scope;
  blocks: Block[];
  options: Options;
  inferred?: InferredKey;
}

export function aimOf(request: SortRequest): Aim | Refusal {
  const { document, aroundCursor, byCursor } = request;
  let { options, scope } = request;
  const passage = passageOf(
    document,
    keysOf(options).map(({ pattern }) => pattern),
  );
  const cursor = request.cursor && seenMark(passage, request.cursor);
  let field: string | undefined;
  if (scope[0]?.marks) scope = [{ ...spanOfMarks(passage, scope[0], options), marks: scope[0].marks }];
  else if (cursor && aroundCursor) {
    const list = listAtCursor(passage, cursor, options);
    if (isRefusal(list)) return list;
    scope = list ? [{ first: list.first, last: list.last, isPointed: true }] : [];
    field = list?.field;
  } else if (byCursor) scope = scope.map((span) => ({ ...span, isPointed: true }));
  const blocks = scope.map((span) => blockOf(passage, span));

  const block = blocks.findLast(({ lines }) => lines.firstLine <= (cursor?.line ?? 0)) ?? blocks.at(0);
  if (!cursor || !byCursor || !block || block.marks) return { passage, scope, blocks, options };
  options = { ...options, pattern: '', column: null, field: '' };
  const inferred = inferKey(block, cursor, options, field);
  return isRefusal(inferred)
    ? inferred
    : { passage, scope, blocks, options: { ...options, ...inferred.key }, inferred };
}

/** Adds to a report what the cursor had to do with it. */
export function withAim(
  report: Report,
  { passage, scope, options, inferred }: Aim,
  request: SortRequest,
): Report {
  const { result, remedies } = report;
  const { cursor } = request;
  if (result.reason === 'wouldBreak' && cursor && !request.aroundCursor) {
    const list = listAtCursor(passage, seenMark(passage, cursor), options);
    if (
      list &&
      !isRefusal(list) &&
      (list.first !== scope[0].first || list.last < passage.lines.filledCount() - 1)
    )
      remedies.unshift({ title: 'Sort the List at the Cursor', options: {}, aroundCursor: true });
  }
  if (!inferred) return { ...report, scope };
  result.notes.unshift(`The key is ${inferred.title}.`);
  if (inferred.rival && result.outcome !== 'refused') addWarning(report, inferred.rival);
  return { ...report, scope, inferred: { title: inferred.title, key: inferred.key, options } };
}
