import { type Format, sniffFormat } from './Format';
import type { Excerpt } from './Passage';

/** Characters `from` to `to` of one line, without `to`. */
export interface Span {
  from: number;
  to: number;
}

/** A one-line selection or a cursor, in document lines. */
export interface Mark extends Span {
  line: number;
}

/** Plain text is sent with this many lines on each side of a selection, for its header and its last entry. */
const CONTEXT_LINES = 1000;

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
  text: (first: number, last: number) => string;
}

/** Whole document lines, both ends included. */
export interface LineSpan {
  first: number;
  last: number;
}

/** `marks`: only the records with one move, or within one line their items. `isPointed`: the cursor led to these lines. */
export type Scope = (LineSpan & { marks?: Mark[]; isPointed?: boolean })[];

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
  return first < last || marks.some(({ from, to }) => from < to) ? [{ first, last, marks }] : [];
}

export function isWithinLine([span]: Scope): boolean {
  return span?.marks !== undefined && span.first === span.last;
}

/** Where the primary selection points: at its text if it is within one line, else at its cursor. */
export function pointOf(source: Source, selection: Range & { active: Position }): Mark {
  const { start, end, active } = selection;
  if (start.line === end.line) return { line: start.line, from: start.character, to: end.character };
  const { last } = linesOf(selection);
  const character = active.line > last ? source.text(last, last).length : active.character;
  return { line: Math.min(active.line, last), from: character, to: character };
}

/** The part of a document that the engine needs for a scope: all of it, where brackets or headings far away count. */
export function excerptFor(source: Source, scope: Scope, needsAll: boolean = false): Excerpt {
  const { format, lineCount } = source;
  const isPlain = !needsAll && scope.length > 0 && !hasStructure(source);
  const first = isPlain ? Math.max(0, scope[0].first - CONTEXT_LINES) : 0;
  const last = Math.min(lineCount - 1, isPlain ? scope[scope.length - 1].last + CONTEXT_LINES : Infinity);
  return { text: source.text(first, last), firstLine: first, format };
}

export function hasStructure({ format, lineCount, text }: Source): boolean {
  return format !== 'text' || sniffFormat(text(0, Math.min(lineCount - 1, 40))) !== 'text';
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
