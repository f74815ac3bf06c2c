import { type Field, FieldFinder, fieldsIn } from '../shapes/fields/FieldFinder';
import type { FieldStyle } from '../shapes/fields/walkFields';
import type { List } from '../shapes/items/List';
import type { Lines } from '../text/Lines';

/** The path of the value at an offset, if two or more of the list's items have it. */
export function sharedField(
  lines: Lines,
  list: List,
  line: number,
  offset: number,
  style: FieldStyle,
): string | undefined {
  const texts = list.items.flatMap((item): [number, number][] =>
    item.parts?.length ? item.parts : [[lines.start(item.head), lines.end(item.last)]],
  );
  const own = texts.find(([from, to]) => from <= lines.end(line) && to >= offset);
  const field = own && fieldAt(lines, own[0], own[1], line, offset, style);
  // The name of a member is its own, and no path into it.
  const isOwnName = field && style.unwraps && /^\s*["']?$/.test(lines.text.slice(own[0], field.nameStart));
  if (!field || isOwnName) return undefined;
  const finder = new FieldFinder(field.path, style, false);
  return texts.some((text) => text !== own && finder.find(lines.text, text[0], text[1]))
    ? field.path
    : undefined;
}

/** The field of a record that an offset is in; else the next on its line, else the last. */
export function fieldAt(
  lines: Lines,
  from: number,
  to: number,
  line: number,
  offset: number,
  style: FieldStyle,
): Field | undefined {
  const onLine = fieldsIn(
    lines.text,
    from,
    to,
    style,
    ({ nameStart }) => nameStart > Math.min(offset, lines.end(line)),
  ).filter(({ nameStart, end }) => nameStart <= lines.end(line) && end >= lines.start(line));
  return onLine.find(({ end }) => end + 1 >= offset) ?? onLine.at(-1);
}
