import { itemBlock } from '../readers/inline/itemBlock';
import { isRefusal, type Refusal } from '../Result';
import type { SortRequest } from '../SortRequest';
import type { Block } from '../text/Block';
import { firstWhere } from '../text/firstWhere';
import type { Passage } from '../text/Passage';
import { isWithinLine, type Mark } from '../text/scope';
import type { Aim } from './Aim';
import { inferKey, type InferredKey } from './inferKey';
import { listInLine, type ListInLine } from './listInLine';

/** The aim of a request that means the items of one line. Nothing if it means lines. */
export function aimWithinLine(request: SortRequest, passage: Passage): Aim | Refusal | undefined {
  const { scope, cursor, aroundCursor, options } = request;
  const isSelected = isWithinLine(scope) && !aroundCursor;
  // A `record` that the user gives is about lines.
  if (options.record !== 'auto') return isSelected ? { passage, scope, blocks: [], options } : undefined;
  const list = cursor && aroundCursor ? listInLine(passage, cursor, options) : minifiedList(request, passage);
  const marks = isSelected ? scope[0].marks : list && [list.mark];
  if (!marks) return undefined;
  const block = itemBlock(passage, marks, options);
  if (isRefusal(block)) return isSelected ? block : undefined;
  const [{ line }] = marks;
  const aim = {
    passage,
    scope: [{ first: line, last: line, marks, isPointed: aroundCursor }],
    blocks: block ? [block] : [],
    options,
  };
  if (!block?.items || !list) return isSelected ? aim : undefined;
  block.items.doubt = list.doubt;
  const inferred = cursor && aroundCursor ? pointedKey(block, cursor, request) : undefined;
  return inferred ? { ...aim, options: { ...options, ...inferred.key }, inferred } : aim;
}

/** A document that is one list on one line, or one object with nothing but a list. */
function minifiedList({ scope: [span] }: SortRequest, { raw }: Passage): ListInLine | undefined {
  if (span?.first !== 0 || span.marks || raw.firstLine > 0 || raw.filledCount() !== 1) return undefined;
  const text = raw.slice(0).trimEnd();
  return /^\s*(?:\[.*\]|\{\s*"[^"]*"\s*:\s*\[.*\]\s*\})$/s.test(text)
    ? { mark: { line: 0, from: 0, to: text.length } }
    : undefined;
}

/** In a list of records the cursor points at the key, as it does in lines. Single values are their own. */
function pointedKey(block: Block, cursor: Mark, { options }: SortRequest): InferredKey | undefined {
  const { lines } = block;
  const spans = block.items?.spans ?? [];
  if (!'([{'.includes(lines.text[0]))
    return /\d/.test(lines.text) || options.type !== 'auto' || options.values
      ? undefined
      : { title: 'text', key: { type: 'text' } };
  const item = Math.max(0, firstWhere(0, spans.length, (at) => spans[at].from > cursor.from) - 1);
  const [from, to] = [cursor.from, cursor.to].map((column) =>
    Math.max(0, Math.min(column, spans[item].to) - spans[item].from),
  );
  const key = inferKey(block, { line: lines.firstLine + item, from, to }, options);
  return isRefusal(key) ? undefined : key;
}
