import { isBlank } from '../text/chars';
import { codeEnd, endsInOpener, isCloser, isComment } from '../text/codeLines';
import type { Lines } from '../text/Lines';
import { type Records, recordsOf } from './Records';
import type { PieceReader, ShapeFinder } from './Shape';
import { bodyOf } from './table/tableShapes';

/** Beyond this, a lone record is left as it is; each level reads its lines again. */
const MOST_LEVELS = 64;

const readPiece: PieceReader = (lines) => ({ records: siblings(lines, 0, lines.count) });

export const indentShape: ShapeFinder = (inquiry) => {
  const { from, to } = bodyOf(inquiry);
  return { name: 'indent', records: indentRecords(inquiry.block.lines, from, to), readPiece };
};

/** The same, but only where most indented lines are indented under another. */
export const nestedShape: ShapeFinder = (inquiry) => {
  const {
    block: { lines },
    from,
    to,
  } = inquiry;
  if (!hasIndented(lines, from, to)) return undefined;
  let [outer, balance] = [-1, 0];
  for (let line = from; line < to; line++) {
    if (lines.isBlank(line)) continue;
    if (outer >= 0 && lines.indent(line) > lines.indent(outer))
      balance += isNested(lines, line, outer) ? 1 : -1;
    else outer = line;
  }
  return balance > 0 ? { name: 'indent', records: indentRecords(lines, from, to), readPiece } : undefined;
};

export function hasIndented({ text, starts }: Lines, from: number, to: number): boolean {
  for (let line = from; line < to; line++) if (isBlank(text.charCodeAt(starts[line]))) return true;
  return false;
}

/** Whether a line is indented under another, and not merely aligned with it on the right. */
export function isNested(lines: Lines, line: number, outer: number): boolean {
  if (lines.indent(line) <= lines.indent(outer)) return false;
  const [own, above] = [line, outer].map((at) => /^\s*\S*/.exec(lines.slice(at))?.[0] ?? '');
  if (!/^\s*[^\s\p{L}\d]{0,2}\d/u.test(own)) return own.length !== above.length || /^\s*[-*+#]/.test(own);
  return (
    (lines.indent(line) >= above.length && lines.end(outer) - lines.start(outer) > above.length + 1) ||
    above.endsWith(':')
  );
}

/** Each line with the deeper lines below it and its closing bracket. Of a lone record, its children. */
function indentRecords(lines: Lines, from: number, to: number): Records {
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
