import { Part, Scanner } from '../../text/Scanner';
import type { Syntax } from '../../text/syntaxes';
import { levelIn, type Visit } from './Field';

const ATTRIBUTE = /([^\s=<>"']+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;

/** Walks XML and HTML. The record's own element is no part of the paths, and attributes count as children. */
export function walkElements(text: string, from: number, to: number, syntax: Syntax, visit: Visit): boolean {
  const levels = [{ path: '', place: '', nameStart: from, counts: new Map<string, number>() }];
  const scanner = new Scanner(text, syntax, from, to);
  let [start, end, elements] = [-1, -1, 0];
  for (let part = scanner.next(); ; part = scanner.next()) {
    const isTag = part === Part.opener || part === Part.closer || part === Part.emptyTag || part === Part.end;
    if (!isTag) {
      if (part !== Part.comment && part !== Part.lineBreak)
        [start, end] = [start < 0 ? scanner.start : start, scanner.end];
      continue;
    }
    const { path, place, nameStart, counts } = levels[levels.length - 1];
    if (start >= 0 && visit({ path, place, isOwn: path === '', nameStart, start, end })) return true;
    start = -1;
    if (part === Part.end) return false;
    if (part === Part.closer) {
      if (levels.length > 1) levels.pop();
      continue;
    }
    // A row's first cell is often a `<th>`, and counts among its `<td>` cells.
    const name = scanner.name === 'th' && elements > 0 ? 'td' : scanner.name;
    const nth = (counts.get(name) ?? 0) + 1;
    counts.set(name, nth);
    const own = levelIn({ path, place, count: 0 }, elements++ === 0 ? undefined : name);
    if (nth > 1) own.place += `[${nth}]`;
    for (const match of text.slice(scanner.start, scanner.end).matchAll(ATTRIBUTE)) {
      const value = match[2] ?? match[3] ?? match[4];
      const at = scanner.start + match.index;
      const valueEnd = at + match[0].length - Number(match[4] === undefined);
      const level = levelIn(own, match[1]);
      if (visit({ ...level, isOwn: false, nameStart: at, start: valueEnd - value.length, end: valueEnd }))
        return true;
    }
    if (part === Part.opener) levels.push({ ...own, nameStart: scanner.start, counts: new Map() });
  }
}
