import { codeEnd, endsInOpener, isCloser, isComment } from '../text/codeLines';
import type { Lines } from '../text/Lines';
import { type Records, recordsOf } from './Records';

/** Beyond this, a lone record is left as it is; each level reads its lines again. */
const MOST_LEVELS = 64;

/** Each line with the deeper lines below it and its closing bracket. Of a lone record, its children. */
export function indentRecords(lines: Lines, from: number, to: number): Records {
  let records = siblings(lines, firstOuterLine(lines, from, to), to);
  for (let level = 0; level < MOST_LEVELS; level++) {
    const children = childLines(lines, records);
    if (!children) break;
    records = siblings(lines, ...children);
  }
  return records;
}

/** Deeper lines at the top belong to a record above the selection, and stay with it. */
function firstOuterLine(lines: Lines, from: number, to: number): number {
  let [first, depth] = [from, Infinity];
  for (let line = from; line < to && depth > 0; line++) {
    if (lines.indent(line) >= depth || lines.isBlank(line) || isCloser(lines, line) || isComment(lines, line))
      continue;
    if (depth < Infinity) first = line;
    depth = lines.indent(line);
  }
  return first;
}

function siblings(lines: Lines, from: number, to: number): Records {
  const first: number[] = [];
  const last: number[] = [];
  for (let line = from; line < to; line++) {
    if (lines.isBlank(line)) continue;
    first.push(line);
    line = lastLine(lines, line, to);
    last.push(line);
  }
  return recordsOf(first, last);
}

function lastLine(lines: Lines, first: number, to: number): number {
  const depth = lines.indent(first);
  const isMapping = lines.text[lines.end(first) - 1] === ':' && !isListItem(lines, first);
  let isOpen = true;
  let last = first;
  for (let line = first + 1; line < to; line++) {
    if (lines.isBlank(line)) continue;
    const indent = lines.indent(line);
    if (indent < depth) break;
    if (indent === depth) {
      // YAML need not indent a list under its key, and a brace may stand on a line of its own.
      if (isCloser(lines, line) && isOpen && (last > first || endsInOpener(lines, first)))
        isOpen = endsInOpener(lines, line);
      else if (
        !(isMapping && isListItem(lines, line)) &&
        !(last === first && opensBodyOf(lines, line, first))
      )
        break;
    }
    last = line;
  }
  return last;
}

function isListItem(lines: Lines, line: number): boolean {
  const start = lines.contentStart(line);
  return lines.text[start] === '-' && (start + 1 === lines.end(line) || lines.text[start + 1] === ' ');
}

function opensBodyOf(lines: Lines, line: number, head: number): boolean {
  if (lines.text[lines.contentStart(line)] !== '{' || lines.slice(line).trim() !== '{') return false;
  return !isComment(lines, head) && !',;}]{['.includes(lines.text[codeEnd(lines, head) - 1]);
}

/** The lines inside the only record, if it has such. Comments and a YAML document mark do not count. */
function childLines(lines: Lines, { first, last }: Records): [number, number] | undefined {
  const isContent = (line: number): boolean =>
    !isComment(lines, line) && !lines.text.startsWith('<?', lines.start(line));
  const only = first.findIndex(isContent);
  if (only < 0 || only !== first.findLastIndex(isContent)) return undefined;
  const depth = lines.indent(first[only]);
  let [from, to] = [first[only] + 1, last[only] + 1];
  if (from < to && opensBodyOf(lines, from, first[only])) from++;
  if (from < to && lines.indent(to - 1) === depth && isCloser(lines, to - 1)) to--;
  // The fields on either side of `}, {` belong to different items.
  for (let line = from; line < to; line++) {
    if (isCloser(lines, line) && lines.indent(line) === depth) return undefined;
  }
  return from < to ? [from, to] : undefined;
}
