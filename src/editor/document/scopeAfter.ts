import type { LineSpan, Mark, Range, Scope } from '../../engine/text/scope';

/** One replacement in a document. `range` is in the text before it. */
export interface TextChange {
  range: Range;
  text: string;
}

/** The old lines `first` to `last` became `count` new ones. Where whole lines were inserted, `last` is above `first`. */
interface LineChange extends LineSpan {
  count: number;
}

/** Where a scope's lines are after a change. Answers nothing if some of them can no longer be told from others. */
export function scopeAfter(scope: Scope, change: TextChange): Scope | undefined {
  const lines = lineChangeOf(change);
  const followed: Scope = [];
  for (const span of scope) {
    const moved = spanAfter(span, lines);
    const marks = span.marks?.flatMap((mark) => markAfter(mark, change, lines));
    if (!moved || marks?.length === 0 || marks?.includes(undefined)) return undefined;
    // Two spans that were joined must not share a line.
    if (moved.first <= (followed.at(-1)?.last ?? -1)) return undefined;
    followed.push({ ...span, ...moved, marks: marks?.filter((mark) => mark !== undefined) });
  }
  return followed;
}

function lineChangeOf({ range: { start, end }, text }: TextChange): LineChange {
  const breaks = text.split('\n').length - 1;
  const isWholeLines = start.character === 0 && end.character === 0 && (text === '' || text.endsWith('\n'));
  return isWholeLines
    ? { first: start.line, last: end.line - 1, count: breaks }
    : { first: start.line, last: end.line, count: breaks + 1 };
}

function growthOf({ first, last, count }: LineChange): number {
  return count - (last - first + 1);
}

function spanAfter({ first, last }: LineSpan, change: LineChange): LineSpan | undefined {
  const growth = growthOf(change);
  if (change.first > last) return { first, last };
  if (change.last < first) return { first: first + growth, last: last + growth };
  const isInside = change.first >= first && change.last <= last;
  // A change across an end of the span is followed only if it is a deletion or a join that leaves some of the span.
  if (!isInside && (change.count > 1 || (change.first <= first && change.last >= last))) return undefined;
  const after = { first: Math.min(first, change.first), last: Math.max(last, change.last) + growth };
  return after.first <= after.last ? after : undefined;
}

/** Gives the mark in its new place, none if its line was deleted, and `undefined` if it was written over. */
function markAfter(mark: Mark, { range, text }: TextChange, lines: LineChange): (Mark | undefined)[] {
  const { line, from, to } = mark;
  const { start, end } = range;
  if (lines.first > line) return [mark];
  if (lines.last < line) return [{ ...mark, line: line + growthOf(lines) }];
  if (lines.count === 0) return [];
  const isInLine = start.line === end.line && lines.count === 1 && !text.includes('\n');
  const growth = text.length - (end.character - start.character);
  if (isInLine && start.character >= from && end.character <= to) return [{ line, from, to: to + growth }];
  if (start.line === line && start.character >= to) return [mark];
  if (end.line > line || end.character > from) return [undefined];
  const lastBreak = text.lastIndexOf('\n');
  const shift = (lastBreak < 0 ? start.character + text.length : text.length - lastBreak - 1) - end.character;
  return [{ line: line + growthOf(lines), from: from + shift, to: to + shift }];
}
