import { Profile } from '../../profile/Profile';
import type { Lines } from '../../text/Lines';
import type { LineRange } from '../../text/spread';
import type { List } from '../../tree/List';
import { recordsOf } from '../../tree/Records';
import { headKey } from './headKey';

/** A bullet or a list number with the blanks after it, perhaps in a quotation. `* * *` is a rule. */
const MARKER = /^(?!\s*([-*_])(?: *\1){2,}\s*$)((?: *>)*[ \t]*)([-*+]|\d{1,9}[.)])(?: {1,4}(?! )|[ \t]|$)/;
/** These end a list item, although no blank line comes first. */
const STARTS_BLOCK = /^\s*(?:[#<|>]|```|~~~|[-*_=]{3}|\[[^\]]+\]:)/;

/** The lists that stand directly in some lines of Markdown. `isText` says where the lines are no code and no comment. */
export function readBullets(
  lines: Lines,
  { from, to }: LineRange,
  isText: (line: number) => boolean,
): List[] {
  const lists: { sign: string; first: number[]; last: number[] }[] = [];
  /** Where the text of the open item starts; 0 while no item is open. */
  let column = 0;
  for (let line = from; line < to; line++) {
    if (lines.isBlank(line)) continue;
    const list = lists.at(-1);
    const text = lines.slice(line);
    const marker = isText(line) ? MARKER.exec(text) : null;
    const depth = marker?.[2].includes('>') ? marker[2].length : lines.depth(line);
    const isLazy = !marker && list?.last.at(-1) === line - 1 && !STARTS_BLOCK.test(text);
    if (list && column > 0 && (depth >= column || isLazy)) list.last[list.last.length - 1] = line;
    else if (!marker) column = 0;
    else {
      const sign = marker[3].slice(-1);
      if (column === 0 || list?.sign !== sign) lists.push({ sign, first: [], last: [] });
      lists[lists.length - 1].first.push(line);
      lists[lists.length - 1].last.push(line);
      column = depth + Math.max(marker[0].length - marker[2].length, marker[3].length + 1);
    }
  }
  return lists.map(({ first, last }): List => {
    const records = recordsOf(first, last);
    const isFlat = first.every((line, at) => line === last[at]);
    return {
      kind: isFlat ? 'line' : 'indent',
      lines,
      records: isFlat ? { ...records, last: records.first } : records,
      isStated: true,
      holdsFields: true,
      hasLabelledLines: !isFlat,
      ownKey: isFlat ? undefined : headKey(Profile.of(lines, 'markdown'), records),
      inner: (record) => readBullets(lines, { from: first[record] + 1, to: last[record] + 1 }, isText),
    };
  });
}
