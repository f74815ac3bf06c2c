import { isDelimited } from '../text/Format';
import { hasStructure, type Scope, type Source } from '../text/scope';

/** How far a cut may move to stay out of a quoted cell. */
const LONGEST_CELL = 50;
const MOST_LENGTH_PER_LINE = 250;

/**
 * A scope that is quick to preview: the same one, or up to `most` lines of it that reach line `near`.
 * An excerpt starts at the top of its selection if it can, so that it has the table's header.
 */
export function previewScope(source: Source, scope: Scope, near: number, most: number): Scope {
  // Brackets and headings far away count, so such a document is previewed whole.
  if (!isDelimited(source.format) && hasStructure(source)) return scope;
  const { first, last, marks } = scope.find((span) => span.last >= near) ?? scope[0];
  const probe = source.text(first, Math.min(last, first + 9));
  const limit = Math.max(
    10,
    Math.min(most, Math.floor((most * MOST_LENGTH_PER_LINE * 10) / (probe.length + 1))),
  );
  if (scope.reduce((sum, span) => sum + span.last - span.first + 1, 0) <= limit) return scope;
  const start = near - first > limit / 2 && near <= last ? rowStart(source, near, last) : first;
  const end = start + limit > last ? last : rowStart(source, start + limit, last) - 1;
  return [{ first: start, last: end, marks: marks?.filter(({ line }) => line >= start && line <= end) }];
}

/** `line`, or the line after the quoted cell that it lies in. The next odd quote tells: it opens a cell or ends one. */
function rowStart(source: Source, line: number, last: number): number {
  if (source.format === 'text') return line;
  for (let at = line; at < Math.min(last, line + LONGEST_CELL); at++) {
    const pieces = source.text(at, at).replaceAll('""', '').split('"');
    if (pieces.length % 2 === 1) continue;
    return /(?:^|[,;\t|])\s*$/.test(pieces[0]) && !/^(?:[,;\t|]|$)/.test(pieces[1]) ? line : at + 1;
  }
  return line;
}
