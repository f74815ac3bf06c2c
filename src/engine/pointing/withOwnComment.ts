import type { Options } from '../options/Options';
import { Profile } from '../profile/Profile';
import { isRefusal } from '../Result';
import { descend, recordsOfItems, touching } from '../shapes/items/List';
import { outlineOf } from '../shapes/items/Outline';
import { isOwnComment, isRemark, withComments } from '../shapes/repeats/comments';
import { Nesting } from '../shapes/repeats/Nesting';
import { isComment } from '../text/codeLines';
import { isDelimited } from '../text/Format';
import type { Passage } from '../text/Passage';
import type { LineSpan } from '../text/scope';

/** So far up a comment is followed. */
const MOST_LINES = 200;

/**
 * A selection with the comment just above it, where that is plainly its first record's own: a doc comment, an
 * attribute, or one such as most other records have. Any other stays as a heading.
 */
export function withOwnComment<Span extends LineSpan>(
  passage: Passage,
  span: Span,
  floor: number,
  options: Options,
): Span {
  const { lines, format } = passage;
  const [first, last] = [span.first - lines.firstLine, span.last - lines.firstLine];
  const top = Math.max(0, floor + 1 - lines.firstLine, first - MOST_LINES);
  const isPlain =
    options.header === 'auto' && ['auto', 'item'].includes(options.record) && !isDelimited(format);
  if (!isPlain || first <= top || lines.isBlank(first - 1) || lines.isBlank(first)) return span;
  const profile = Profile.of(lines, format);
  if (!mayEndComment(profile, first - 1) || isRemark(profile, first)) return span;
  const outline = outlineOf(passage, options.record === 'item', { first, last });
  if (isRefusal(outline)) return span;
  let above = first;
  while (above > top && isRemark(profile, above - 1)) above--;
  const records = outline
    ? recordsOfItems(touching(descend(outline.root, { first, last }).list, { first, last }), 0)
    : withComments(
        profile,
        new Nesting(profile, { from: above, to: last + 1 }).siblings({ from: above, to: last + 1 }),
      );
  const { first: tops, heads = tops } = records;
  if (tops.length < 2 || tops[0] >= first || tops[0] < top || heads[0] < first) return span;
  const commented = tops.filter((line, at) => at > 0 && line < heads[at]).length;
  const isOwn = isOwnComment(lines, tops[0], heads[0]) || 2 * commented >= tops.length - 1;
  return isOwn ? { ...span, first: lines.firstLine + tops[0] } : span;
}

/** The last line of a comment or an attribute, by its look. */
function mayEndComment(profile: Profile, line: number): boolean {
  const { lines } = profile;
  return (
    isComment(lines, line) ||
    isRemark(profile, line) ||
    /^[@[]|(?:\*\/|-->|[)\]])$/.test(lines.slice(line).trim())
  );
}
