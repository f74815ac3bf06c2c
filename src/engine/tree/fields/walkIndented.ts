import { skipBlanks } from '../../text/chars';
import { codeEnd } from '../../text/Scanner';
import { YAML_FLOW, YAML_NAME } from '../../text/syntaxes';
import { type FieldStyle, isQuoted, levelIn, LONGEST_PATH, type Visit } from './Field';
import { PairWalk } from './PairWalk';

/** Walks YAML: a line has dashes, a name and a value, and belongs to the nearest line above that starts further left. */
export function walkIndented(
  text: string,
  from: number,
  to: number,
  style: FieldStyle,
  visit: Visit,
): boolean {
  const levels = [{ column: -1, level: { path: '', place: '', count: 0 }, isScalar: false }];
  let isFirst = true;
  for (let start = from, end = from; start < to; start = text.indexOf('\n', end) + 1 || to) {
    end = Math.min(to, lineEndAt(text, start));
    let at = skipBlanks(text, start, end);
    if (at === end || text[at] === '#') continue;
    const isDash = (): boolean => text[at] === '-' && (at + 1 === end || text[at + 1] === ' ');
    // A list may stand in the column of its name.
    while (levels[levels.length - 1].column >= at - start + (isDash() ? 0.5 : 0)) levels.pop();
    let { level } = levels[levels.length - 1];
    const { isScalar } = levels[levels.length - 1];
    for (; !isScalar && isDash(); at = skipBlanks(text, at + 1, end)) {
      if (at - start > levels[0].column + 1 && !(isFirst && levels.length === 1)) level.count++;
      level = levelIn(level, undefined);
      levels.push({ column: at - start + 0.5, level, isScalar: false });
    }
    const nameStart = at;
    const named = isScalar
      ? undefined
      : YAML_NAME.exec(text.slice(at, Math.min(end, at + LONGEST_PATH)))?.[0];
    const isOwn = isFirst && style.areNamed === true;
    const name = named
      ?.slice(0, -1)
      .trimEnd()
      .replace(/^(["'])(.*)\1$/, '$2');
    const own = name === undefined ? level : levelIn(level, name);
    at = skipBlanks(text, at + (named?.length ?? 0), end);
    const valueEnd = codeEnd(text, YAML_FLOW, at, end);
    const opensScalar = /^[|>][-+\d]*$/.test(text.slice(at, Math.min(valueEnd, at + 5)));
    // The first name of a map in a list follows the dash, which is then no part of the record.
    if (isOwn) levels.length = 1;
    if (named)
      levels.push({ column: nameStart - start, level: isOwn ? levels[0].level : own, isScalar: opensScalar });
    isFirst = false;
    if (at === valueEnd || opensScalar) continue;
    if (!isScalar && '[{'.includes(text[at])) {
      const inner = { ...(isOwn ? levels[0].level : own), count: 0 };
      if (new PairWalk(text, { syntax: YAML_FLOW }, inner, visit).walk(at, valueEnd)) return true;
    } else {
      const quotes = Number(isQuoted(text, at, valueEnd));
      if (
        visit({
          path: own.path,
          place: own.place,
          isOwn,
          nameStart,
          start: at + quotes,
          end: valueEnd - quotes,
        })
      )
        return true;
    }
  }
  return false;
}

function lineEndAt(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : text[end - 1] === '\r' ? end - 1 : end;
}
