/** Cuts a part of one line into items, at the top level and outside quotes. */
import { isAsciiDigit, isBlank, nextDigit, skipBlanks, trimBlanks } from '../../text/chars';
import type { Span } from '../../text/scope';
import { spread } from '../../text/spread';
import { Kind } from '../../values/firstValue';
import { Value } from '../../values/Value';
import { loneValue } from '../../values/valuesIn';
import type { LineBrackets } from './LineBrackets';

export interface Cutting {
  brackets: LineBrackets;
  /** The user's `delimiter`, if it is one. */
  separator?: string;
  /** In prose a comma may stand inside a number; in code, CSV and square brackets it does not. */
  commasGroup: boolean;
  /** The text is a program's, and in no string or comment. */
  isCode: boolean;
}

/** Each step into a lone bracket reads its top level again. */
const MOST_LEVELS = 64;
/** No value with its unit is longer. */
const LONGEST_VALUE = 60;
/** So many items say what the others are like. */
const SAMPLE_ITEMS = 50;

/** The items of a selection. Where that is one list with some text round it, as in `ports = [443, 80];`, they are the list's. */
export function selectedItems(cutting: Cutting, selected: Span): Span[] {
  const { brackets } = cutting;
  const { text } = brackets;
  let [span, own] = [selected, cutting];
  for (let level = 0; level < MOST_LEVELS; level++) {
    const marked = betweenMarks(own, span);
    if (marked.length > 1) return withoutFrame(cutting, marked);
    const words = betweenBlanks(brackets, marked.at(0) ?? span);
    const lists = brackets.find(
      span,
      (at) => brackets.opensList(at) && /[,;|\s]/.test(textOf(text, brackets.inside(at)).trim()),
    );
    if (lists.length !== 1 || words.filter((word) => startsWithValue(text, word)).length > 1)
      return withoutFrame(cutting, words);
    span = brackets.inside(lists[0]);
    own = { ...own, commasGroup: own.commasGroup && text[lists[0]] === '(' };
  }
  return [];
}

/** The items that stand directly in a bracket. */
export function itemsOfList(cutting: Cutting, opener: number): Span[] {
  const { brackets } = cutting;
  const span = brackets.inside(opener);
  const marked = betweenMarks(
    { ...cutting, commasGroup: cutting.commasGroup && brackets.text[opener] === '(' },
    span,
  );
  return marked.length > 1 ? marked : betweenBlanks(brackets, span);
}

export function textOf(text: string, { from, to }: Span): string {
  return text.slice(from, to);
}

export function startsWithValue(text: string, { from, to }: Span): boolean {
  return /^[-+−]?\p{Sc}?\.?\d/u.test(text.slice(from, Math.min(to, from + 5)));
}

/** Semicolons come before bars and bars before commas, since `1,5; 2,25` has two items. */
function betweenMarks(cutting: Cutting, span: Span): Span[] {
  const { brackets, separator } = cutting;
  const { text } = brackets;
  const cutAt = (mark: string, within: Span): number[] =>
    brackets.find(within, (at) => text.startsWith(mark, at));
  if (separator !== undefined) return piecesOf(text, span, cutAt(separator, span), separator.length);
  let pieces = [span];
  for (const mark of ';|,') {
    const [rest] = pieces;
    pieces = piecesOf(text, rest, mark === ',' ? partingCommas(cutting, rest) : cutAt(mark, rest));
    if (pieces.length !== 1) break;
  }
  return pieces;
}

/** Not those inside a value: `1,200, 950`, `1,5 2,25` and `May 2, 2031, Jan 5, 2030` have two items each. */
function partingCommas({ brackets, commasGroup }: Cutting, span: Span): number[] {
  const { text } = brackets;
  const commas = brackets.find(span, (at) => text[at] === ',');
  if (!commasGroup) return commas;
  const isTight = (at: number): boolean =>
    isAsciiDigit(text.charCodeAt(at - 1)) && isAsciiDigit(text.charCodeAt(at + 1));
  const hasBlanks = brackets.find(span, (at) => isBlank(text.charCodeAt(at))).length > 0;
  if (commas.every(isTight)) return hasBlanks ? [] : commas;
  const isLoose = commas.some((at) => isBlank(text.charCodeAt(at + 1)));
  const groups = (at: number): boolean =>
    isLoose && isTight(at) && /^\d{3}(?!\d)/.test(text.substr(at + 1, 4));
  const isInDate = (at: number, index: number): boolean =>
    /^ \d{4}\b/.test(text.substr(at + 1, 6)) &&
    valueFrom(text, { from: (commas[index - 1] ?? span.from - 1) + 1, to: span.to }) === Kind.date &&
    value.start < at &&
    value.end > at + 1;
  return commas.filter((at, index) => !groups(at) && !isInDate(at, index));
}

const value = new Value();

function valueFrom(text: string, { from, to }: Span): Kind {
  return loneValue(text, from, Math.min(to, from + LONGEST_VALUE), value);
}

/** A value keeps its unit, as in `5 kB 3 MB`, and a date all its words. */
function betweenBlanks(brackets: LineBrackets, span: Span): Span[] {
  const { text } = brackets;
  const blanks = brackets.find(span, (at) => isBlank(text.charCodeAt(at)));
  const words = piecesOf(text, span, blanks);
  const items: Span[] = [];
  for (let at = 0; at < words.length; at++) {
    const { from, to } = words[at];
    const kind = at + 1 < words.length ? valueFrom(text, { from, to: span.to }) : Kind.none;
    const joins = (next?: Span): boolean =>
      next !== undefined &&
      next.from < value.end &&
      (kind === Kind.date || nextDigit(text, next.from, next.to) === next.to);
    while (kind !== Kind.none && value.start < to && joins(words[at + 1])) at++;
    items.push({ from, to: words[at].to });
  }
  return items;
}

/** Without their blanks. Nothing between two separators is a gap, and no item. */
function piecesOf(text: string, span: Span, cuts: number[], width: number = 1): Span[] {
  const pieces: Span[] = [];
  for (let at = 0, start = span.from; at <= cuts.length; start = cuts[at++] + width) {
    const end = at < cuts.length ? cuts[at] : span.to;
    const from = skipBlanks(text, start, end);
    if (from < end) pieces.push({ from, to: trimBlanks(text, from, end) });
  }
  return pieces;
}

/** `ports: `, `x = `, and a bullet or the sign of a comment. */
const LABEL = /^[^([{]{0,200}?(?:[:=]\s|["']:|=)\s*|^(?:[-*+>]|#+|\/\/)\s+/;

/** `let ` in `let a = 3, b = 1`. */
const KEYWORDS = /^(?:\w+ +)+(?=\w)/;

/** What only the first item has in front and only the last at its end is not theirs: `Sizes: 30, 4, 12.` */
function withoutFrame({ brackets: { text }, isCode }: Cutting, items: Span[]): Span[] {
  if (items.length < 2) return items;
  const others = spread(1, items.length, SAMPLE_ITEMS).map((at) => items[at]);
  const startOf = ({ from, to }: Span): string => `${text.slice(from, Math.min(to, from + 220))} `;
  const [first, last] = [items[0], items[items.length - 1]];
  const labelled = others.filter((item) => LABEL.test(startOf(item)));
  // Between blanks, the sign of `x = 3 1` is an item by itself.
  if (labelled.length === 1 && textOf(text, labelled[0]) === '=')
    return items.slice(items.indexOf(labelled[0]) + 1);
  const isQuoted = /^["'`](?![^"'`]*["'`]\s*[:=])/.test(startOf(first));
  const label = labelled.length === 0 && !isQuoted ? LABEL.exec(startOf(first))?.[0] : undefined;
  const startsLine = isCode && text.slice(0, first.from).trim() === '';
  const words = others.every((item) => startsWithValue(text, item))
    ? /^(?:\p{L}+ +)+(?=[-+]?\d)/u.exec(startOf(first))?.[0]
    : startsLine && !others.some((item) => KEYWORDS.test(startOf(item).trimEnd()))
      ? KEYWORDS.exec(startOf(first).trimEnd())?.[0]
      : undefined;
  first.from += (label ?? words ?? '').length;
  const stop = text[last.to - 1];
  if ('.:'.includes(stop) && items.every((item) => item === last || text[item.to - 1] !== stop)) last.to--;
  return first.from < first.to ? items : items.slice(1);
}
