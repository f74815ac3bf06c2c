import { type Block, type Format, type Mark, MOST_HEADER_LINES } from './Block';

/** How far up the header of selected rows is looked for, outside a CSV document. */
const MOST_ROWS_ABOVE = 500;

export interface Position {
  line: number;
  character: number;
}

/** `start` is not after `end`. */
export interface Range {
  start: Position;
  end: Position;
}

/** What the engine needs to know of a document. */
export interface Source {
  lineCount: number;
  format: Format;
  /** Whole lines, without the last one's line break. */
  text(first: number, last: number): string;
}

/** Whole document lines, both ends included. */
export interface LineSpan {
  first: number;
  last: number;
}

export type Scope = (LineSpan & { marks?: Mark[] })[];

/** The lines that selections ask to sort. docs/commands.md has the table. */
export function scopeOf(source: Source, selections: readonly Range[]): Scope {
  if (selections.length === 1 && isEmpty(selections[0])) return [{ first: 0, last: source.lineCount - 1 }];
  const ordered = [...selections].sort(
    (a, b) => a.start.line - b.start.line || a.start.character - b.start.character,
  );
  const spans = ordered.map(linesOf).filter(({ first, last }) => first < last);
  if (spans.length > 0) return mergeSharing(spans);

  const marks = ordered.map(({ start, end }) => ({
    line: start.line,
    from: start.character,
    to: end.line === start.line ? end.character : source.text(start.line, start.line).length,
  }));
  const [first, last] = [marks[0].line, marks[marks.length - 1].line];
  return first < last ? [{ first, last, marks }] : [];
}

/** As `scopeOf`, but a cursor or a selection within one line means the table or run of lines around it. */
export function scopeAtCursor(source: Source, selections: readonly Range[]): Scope {
  const scope = selections.length === 1 && isEmpty(selections[0]) ? [] : scopeOf(source, selections);
  if (scope.length > 0) return scope;
  if (source.format !== 'text') return [{ first: 0, last: source.lineCount - 1 }];
  const { line } = selections[0].start;
  if (!isFilled(source.text(line, line))) return [];
  // A Markdown table may follow a heading or a sentence without an empty line between.
  const isFramed = (text: string): boolean => text.trimStart().startsWith('|') || /^\s*\+[-=+]+$/.test(text);
  const belongs = isFramed(source.text(line, line)) ? isFramed : isFilled;
  return [
    { first: runEnd(source, line, 0, belongs), last: runEnd(source, line, source.lineCount - 1, belongs) },
  ];
}

/** Where the primary selection points: at its text if it is within one line, else at its cursor. */
export function pointOf(source: Source, selection: Range & { active: Position }): Mark {
  const { start, end, active } = selection;
  if (start.line === end.line) return { line: start.line, from: start.character, to: end.character };
  const { last } = linesOf(selection);
  const character = active.line > last ? source.text(last, last).length : active.character;
  return { line: Math.min(active.line, last), from: character, to: character };
}

/** Looking above each block for the names of its columns is worth its time only if `needsNames`. */
export function blocksOf(source: Source, scope: Scope, needsNames: boolean = true): Block[] {
  return scope.map(({ first, last, marks }) => ({
    text: source.text(first, last),
    firstLine: first,
    format: source.format,
    above: needsNames ? textAbove(source, first) : undefined,
    marks,
  }));
}

function isEmpty({ start, end }: Range): boolean {
  return start.line === end.line && start.character === end.character;
}

function linesOf({ start, end }: Range): LineSpan {
  return { first: start.line, last: end.character === 0 && end.line > start.line ? end.line - 1 : end.line };
}

function mergeSharing(spans: LineSpan[]): LineSpan[] {
  const merged: LineSpan[] = [];
  for (const span of spans) {
    const previous = merged.at(-1);
    if (previous && span.first <= previous.last) previous.last = Math.max(previous.last, span.last);
    else merged.push(span);
  }
  return merged;
}

function isFilled(text: string): boolean {
  return text.trim() !== '';
}

/** The furthest line towards `limit` up to which all lines belong. */
function runEnd(source: Source, line: number, limit: number, belongs: (text: string) => boolean): number {
  const step = Math.sign(limit - line);
  let end = line;
  while (end !== limit && belongs(source.text(end + step, end + step))) end += step;
  return end;
}

/** The top of the table that a block may be part of. */
function textAbove(source: Source, line: number): string | undefined {
  const top =
    source.format === 'text' ? runEnd(source, line, Math.max(0, line - MOST_ROWS_ABOVE), isFilled) : 0;
  return top < line
    ? source.text(top, Math.min(line, top + MOST_HEADER_LINES) - 1).slice(0, 100_000)
    : undefined;
}
