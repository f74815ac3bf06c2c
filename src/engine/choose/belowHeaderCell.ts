import type { Passage } from '../text/Passage';
import type { Mark } from '../text/scope';

/** A header row and the row below it are looked for within this many characters of the cursor. */
const REACH = 20_000;
const ROW_START = /(?=<tr\b)/i;
/** A cell's start tag, and the blanks and tags before its text. */
const CELL_START = /<t[dh]\b[^>]*>(?:\s|<(?!\/|t[dh]\b)[^>]*>)*/gi;

/** In HTML a cursor on a `<th>` means its column, so it stands for one in the first row's cell. */
export function belowHeaderCell({ raw, format }: Passage, cursor: Mark): Mark {
  const line = cursor.line - raw.firstLine;
  if (format !== 'html' || line < 0 || line >= raw.count) return cursor;
  const offset = raw.start(line) + cursor.from;
  const above = raw.text.slice(Math.max(0, offset - REACH), offset).split(ROW_START);
  const ahead = above[above.length - 1];
  const [rest, row = ''] = raw.text.slice(offset, offset + REACH).split(ROW_START, 2);
  const isHeader =
    /^<tr\b/i.test(ahead) && !/<\/tr>/i.test(ahead) && !/<td\b|colspan|<\/table>/i.test(ahead + rest);
  const column = ahead.split(/<th\b/i).length - 2;
  const cell = isHeader && column >= 0 ? [...row.matchAll(CELL_START)].at(column) : undefined;
  if (!cell) return cursor;
  const place = offset + rest.length + cell.index + cell[0].length;
  const from = place - raw.start(raw.lineAt(place));
  return { line: raw.firstLine + raw.lineAt(place), from, to: from };
}
