/** Whether a cursor means a bracketed list within its line. */
import type { Options } from '../options/Options';
import { type Cutting, itemsOfList, startsWithValue, textOf } from '../readers/inline/cutItems';
import { cuttingOf } from '../readers/inline/itemBlock';
import type { LineBrackets } from '../readers/inline/LineBrackets';
import type { Doubt } from '../Result';
import { isDelimited } from '../text/Format';
import { isMissing } from '../text/marks';
import type { Passage } from '../text/Passage';
import type { Mark, Span } from '../text/scope';
import { spread } from '../text/spread';
import { syntaxOf } from '../text/syntaxes';
import { lineName } from '../wording';

export interface ListInLine {
  /** The inside of its bracket. */
  mark: Mark;
  doubt?: Doubt;
}

const MOST_LEVELS = 64;
/** So many items, and so many lines on each side, say what the others are like. */
const SAMPLE_ITEMS = 50;
const NEAR_LINES = 3;
/** Lists with one name are looked for in this many lines on each side. */
const FAR_LINES = 200;
/** Up to this length, lists that are all as long may be tuples, such as a point or a colour. */
const LONGEST_TUPLE = 4;
/** Of another line, only the start is cut into lists. */
const REACH = 2000;

/** The innermost list of single values or of records round the cursor, unless it is a call's arguments or one row of many. */
export function listInLine(passage: Passage, cursor: Mark, options: Options): ListInLine | undefined {
  const line = cursor.line - passage.raw.firstLine;
  const text = passage.raw.slice(line);
  if (isDelimited(passage.format) || !/[([{]/.test(text.slice(0, cursor.from + 1))) return undefined;
  const cutting = cuttingOf(passage, text, { from: 0, to: text.length }, options);
  const lists = openersAround(cutting.brackets, cursor.from)
    .map((opener) => ({ opener, items: itemsOfList(cutting, opener) }))
    .reverse();
  const holdsRecords = (at: number): boolean => at < lists.length && areRecords(cutting, lists[at].items);
  const list = lists.find(
    ({ opener, items }, at) =>
      !isCode(passage, cutting.brackets, opener) &&
      (holdsRecords(at) || (areSingleValues(text, items) && !holdsRecords(at + 1))),
  );
  if (!list) return undefined;
  const own = { label: labelOf(text, list.opener), opener: text[list.opener], length: list.items.length };
  if (isRow(passage, line, own, options)) return undefined;
  const twin = tupleTwin(passage, line, own, options);
  const message = `The list on ${lineName(passage.raw.firstLine + (twin ?? 0))} has the same name and length, so each place may have its own meaning; if so, undo this, and select the lines to sort.`;
  return {
    mark: { line: cursor.line, ...cutting.brackets.inside(list.opener) },
    doubt: twin === undefined ? undefined : { message },
  };
}

/** From the outermost in. */
function openersAround(brackets: LineBrackets, offset: number): number[] {
  const openers: number[] = [];
  for (let span: Span = { from: 0, to: brackets.end }; openers.length < MOST_LEVELS;) {
    const [opener] = brackets.find(
      span,
      (at) => at <= offset && offset < brackets.after(at) && brackets.opensList(at),
    );
    if (opener === undefined) break;
    openers.push(opener);
    span = brackets.inside(opener);
  }
  return openers;
}

/** Arguments, parameters, an index and the names of `[a, b] = pair` have their order for a reason. */
function isCode({ format }: Passage, brackets: LineBrackets, opener: number): boolean {
  const { text } = brackets;
  const ahead = text.slice(Math.max(0, opener - 20), opener);
  if (/^\s*=(?!=)/.test(text.substr(brackets.after(opener), 10))) return true;
  if (text[opener] === '{' || /[\p{L}\w)\]>]$/u.test(ahead)) return text[opener] !== '{';
  return text[opener] === '(' && syntaxOf(format) !== undefined && /(?<!\bin)(?<=[\w!])\s*$/i.test(ahead);
}

function sampleOf(items: Span[]): Span[] {
  return spread(0, items.length, SAMPLE_ITEMS).map((at) => items[at]);
}

function areRecords({ brackets }: Cutting, items: Span[]): boolean {
  const isBracket = ({ from, to }: Span): boolean => brackets.opensList(from) && brackets.after(from) === to;
  return items.length > 1 && 2 * sampleOf(items).filter(isBracket).length > sampleOf(items).length;
}

/** A string, or a few words without a bracket or a name such as `a: 1`. */
const SINGLE_VALUE =
  /^(?:\w?(["'`])(?:(?!\1)[^\\]|\\.)*\1|(?![\p{L}_][\w-]*:)[^\s"'=([{]+(?: [^\s=([{]+)?)$/u;

/** `(Smith, 2020)` is a record, and `[pid 12]` a label. */
function areSingleValues(text: string, items: Span[]): boolean {
  if (items.length < 2) return false;
  const sample = sampleOf(items);
  const texts = sample.map((item) => textOf(text, item)).filter((item) => !isMissing(item));
  const areQuoted = texts.every((item) => /["'`]$/.test(item));
  const areParted = text.slice(items[0].to, items[1].from).trim() !== '';
  const isOneNumber = /^\(\W?\d{1,3},\d{3}\b/.test(text.substr(items[0].from - 1, 12));
  return (
    !isOneNumber &&
    texts.every((item) => SINGLE_VALUE.test(item)) &&
    (areQuoted ||
      (areParted
        ? new Set(texts.map((item) => /\d/.test(item))).size === 1
        : sample.every((item) => startsWithValue(text, item))))
  );
}

/** What tells a list from those on other lines. */
interface Signature {
  /** The word in front with its punctuation, as `"ports": `; for a bare row, nothing. */
  label: string;
  opener: string;
  length: number;
}

function labelOf(text: string, opener: number): string {
  const ahead = text.slice(Math.max(0, opener - 60), opener);
  return /[\p{L}\w"'-]*[^\p{L}\w"']*$/u.exec(ahead.trimStart())?.[0] ?? '';
}

function signaturesOn(passage: Passage, line: number, options: Options): Signature[] {
  const text = passage.raw.slice(line).slice(0, REACH);
  const cutting = cuttingOf(passage, text, { from: 0, to: text.length }, options);
  return [...text.matchAll(/[([{]/g)].map(({ 0: opener, index }) => ({
    label: labelOf(text, index),
    opener,
    length: cutting.brackets.opensList(index) ? itemsOfList(cutting, index).length : Infinity,
  }));
}

/** A comment, or punctuation alone. */
const NO_SIBLING = /^\s*(?:\/\/|# )|^[^\p{L}\d]*$/u;

/** Half of the lines beside it have a list of the same name, or a tuple of the same length. */
function isRow(passage: Passage, line: number, own: Signature, options: Options): boolean {
  const { raw } = passage;
  const siblings = [-1, 1].flatMap((step) => {
    const found: number[] = [];
    const end = Math.max(-1, Math.min(raw.count, line + step * FAR_LINES));
    for (let at = line + step; at !== end && found.length < NEAR_LINES; at += step) {
      if (raw.isBlank(at)) continue;
      const deeper = raw.indent(at) - raw.indent(line);
      if (deeper < -1) break;
      if (deeper <= 1 && !NO_SIBLING.test(raw.slice(at))) found.push(at);
    }
    return found;
  });
  const isAlike = ({ label, opener, length }: Signature): boolean =>
    opener === own.opener && (label === own.label || (length === own.length && length <= LONGEST_TUPLE));
  const alike = siblings.filter((at) => signaturesOn(passage, at, options).some(isAlike));
  return alike.length > 0 && 2 * alike.length >= siblings.length;
}

/** A line further off with a list of the same name, if there are several and all are pairs too, like `"coordinates"`. */
function tupleTwin(passage: Passage, line: number, own: Signature, options: Options): number | undefined {
  const { raw } = passage;
  if (own.label === '' || own.length > LONGEST_TUPLE) return undefined;
  const twins = spread(Math.max(0, line - FAR_LINES), Math.min(raw.count, line + FAR_LINES)).filter(
    (at) =>
      at !== line &&
      raw
        .slice(at)
        .slice(0, REACH)
        .includes(own.label + own.opener),
  );
  const isAsLong = (at: number): boolean =>
    signaturesOn(passage, at, options).some(
      ({ label, length }) => label === own.label && length === own.length,
    );
  return twins.length > 1 && twins.every(isAsLong) ? twins[0] : undefined;
}
