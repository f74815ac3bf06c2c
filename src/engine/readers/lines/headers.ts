/** Finds the lines that name the columns of rows between blanks. */
import type { Profile } from '../../profile/Profile';
import { CLOSE_FIT, ROW_FIT, type RowModel } from '../../profile/RowModel';
import { isWordy, type Token } from '../../profile/tokens';
import { phrasesOf } from '../../profile/words';
import { MOST_HEADER_LINES } from '../../text/Block';
import { isDigit, isLetterOrDigit, SPACE } from '../../text/chars';
import type { Lines } from '../../text/Lines';
import { startsWithHash } from '../../text/marks';
import { type LineRange, spread } from '../../text/spread';
import { Kind } from '../../values/firstValue';
import { isTooNumeric } from '../grid/headerRows';
import { stampIn } from '../log/stamps';
import { isSeries, isUnitName, isUsualName, isYear, VALUE_WEIGHT } from './columnNames';

export interface Header {
  /** The first of its lines, the one with the names, and the first row below it. */
  first: number;
  names: number;
  rows: number;
}

/** Names, units, rules and blank lines together. */
const MOST_HEIGHT = 8;
/** A header is held against this many of the rows below it. */
const ROWS_BELOW = 12;
/** In a longer text, further headers are looked for only below a first one, and only in lines without a number. */
const MOST_LINES = 20_000;

/** The search for tables and that for the body ask about the same lines, one after the other. */
const lastFound = new WeakMap<Profile, LineRange & { headers: Header[] }>();

/** The header of each table in some lines. */
export function headersIn(profile: Profile, { from, to }: LineRange): Header[] {
  const known = lastFound.get(profile);
  if (known?.from === from && known.to === to) return known.headers;
  const headers = findHeaders(profile, from, to);
  lastFound.set(profile, { from, to, headers });
  return headers;
}

function findHeaders(profile: Profile, from: number, to: number): Header[] {
  const countOn = (line: number): number => numberCount(profile.lines, line);
  // The lines of a `#` preamble are no table.
  const isMarked = (line: number): boolean => startsWithHash(profile.lines, line);
  const headers: Header[] = [];
  for (let line = from + 1; line < to; line++) {
    const floor = headers.at(-1)?.rows ?? from;
    if (line - from > MOST_HEADER_LINES && to - from > MOST_LINES) {
      if (headers.length === 0) break;
      if (numberCount(profile.lines, line - 1, 1) > 0) continue;
    }
    const count = countOn(line);
    // Rows start where the numbers do. Names may be years, which only the top can show.
    if (count === 0 || profile.isComment(line) || (2 * countOn(line - 1) > count && line > from + 1))
      continue;
    if (isMarked(line) && isMarked(line - 1)) continue;
    let last = line;
    while (last + 1 < Math.min(to, line + ROWS_BELOW) && 2 * countOn(last + 1) >= count) last++;
    const header = headerAbove(profile, floor, line, () => profile.model(line, last + 1));
    if (header && startsTable(profile, header, from, headers.at(-1))) headers.push(header);
  }
  const ofWords = headers.length === 0 ? headerOverWords(profile, from, to) : undefined;
  return ofWords ? [ofWords] : headers;
}

/** How many words start with a digit, or with a sign and a digit. It spares cutting every line into tokens. */
function numberCount(lines: Lines, line: number, most: number = Infinity): number {
  const { text } = lines;
  let [count, marks] = [0, 0];
  for (
    let at = lines.start(line), end = Math.min(lines.end(line), at + 200);
    at < end && count < most;
    at++
  ) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) marks = 0;
    else if (marks > 2) continue;
    else if (isLetterOrDigit(code)) [count, marks] = [count + Number(isDigit(code)), 3];
    else marks++;
  }
  return count;
}

function headerAbove(
  profile: Profile,
  floor: number,
  rows: number,
  modelOf: () => RowModel,
): Header | undefined {
  const { lines } = profile;
  const stack: number[] = [];
  let model: RowModel | undefined;
  for (let line = rows - 1; line >= Math.max(floor, rows - MOST_HEIGHT); line--) {
    if (profile.isRule(line) || (lines.isBlank(line) && line === rows - 1)) continue;
    const tokens = profile.tokens(line);
    if (tokens.length === 0 || (tokens.length === 1 && lines.indent(line) === 0)) break;
    if (areStampedAlike(lines, line, rows)) break;
    if (namesColumns(tokens, (model ??= modelOf()))) stack.push(line);
    else if (stack.length > 0 || !mayBeBelowNames(profile, line, model)) break;
  }
  if (!model || stack.length === 0) return undefined;
  // Above a blank line, a few words are a title.
  if (lines.isBlank(rows - 1) && phrasesOf(profile.tokens(stack[0])).length < 3) return undefined;
  const sizeOf = (line: number): number => profile.tokens(line).length;
  const names = stack.reduce((best, line) =>
    sizeOf(line) > sizeOf(best) || (sizeOf(line) === sizeOf(best) && isRowOrUnits(profile, best, model))
      ? line
      : best,
  );
  let first = rows;
  for (let line = rows - 1; line > names; line--) {
    if (profile.isRule(line)) break;
    if (isRowWithoutValue(profile, line, model)) first = line;
  }
  return { first: stack[stack.length - 1], names, rows: first };
}

/** A line with a full time stamp where a row has its own is an entry of the same log. */
function areStampedAlike(lines: Lines, line: number, row: number): boolean {
  const stamp = stampIn(lines, line);
  return stamp !== undefined && !stamp.lacks && !stamp.isWeak && stamp.place === stampIn(lines, row)?.place;
}

/** A row without any value, or a line of one unit, may stand between the names and the first value. */
function mayBeBelowNames(profile: Profile, line: number, model: RowModel): boolean {
  const { lines } = profile;
  const tokens = profile.tokens(line);
  return (
    !profile.hasValue(line) &&
    (model.fit(tokens) >= ROW_FIT ||
      tokens.every(({ text }) => isUnitName(text)) ||
      (lines.indent(line) > 0 && !/[{([]$/.test(lines.slice(line))))
  );
}

/** Words stand over the values, and in the rows' columns. */
function namesColumns(line: Token[], model: RowModel): boolean {
  const over = model.overValues(line);
  const years = over.filter(
    ({ token, values }) => token && isYear(token.text) && !values.some(({ text }) => isYear(text)),
  );
  if (years.length > 1 && years.length === over.length)
    return isSeries(years.map(({ token }) => Number(token?.text)));
  // A line that has a value where the rows have theirs is a row, and one that starts beyond them goes on with a cell.
  const isOver = (token: Token): boolean =>
    over.some(({ values }) => values.some(({ left, right }) => left === token.left || right === token.right));
  const areValuesOver = line.some(
    (token) =>
      token.class === 'value' &&
      token.kind !== Kind.clock &&
      token.kind !== Kind.date &&
      !isYear(token.text) &&
      /^\W?[\d.,]+\W?$/.test(token.text) &&
      isOver(token),
  );
  if (model.isAligned && (areValuesOver || over.every(({ values }) => values[0].right < line[0].left)))
    return false;
  const words = over.filter(
    ({ token }) => token && ((isWordy(token) && !isTooNumeric(token.text)) || /^[#%]$/.test(token.text)),
  );
  const values = line.filter((token) => token.class === 'value').length;
  const names = new Set(words.map(({ token }) => token));
  if (names.size <= VALUE_WEIGHT * values || 2 * words.length < over.length || isProseOrData(line, model))
    return false;
  const isShared = (token: Token): boolean =>
    2 *
      model.rows.filter((row) => row.some(({ left, right }) => left === token.left || right === token.right))
        .length >
    model.rows.length;
  const isInColumns = phrasesOf(line).length > 1 || line.filter(isShared).length >= CLOSE_FIT * line.length;
  if (line[0].class === 'mark' && line.filter(isWordy).length < 2) return false;
  return line.length === model.width || (model.isAligned && isInColumns);
}

/** A sentence, a pair such as `Archive: a.zip`, or a line with a word that most rows have in the same place. */
function isProseOrData(line: Token[], { rows, width }: RowModel): boolean {
  const isSentence = /[,.;{]$/.test(line[line.length - 1].text) && phrasesOf(line).length === 1;
  const isPair =
    line.some(({ text }) => /^=|\w=\S/.test(text)) ||
    (line[0].text.endsWith(':') && line.length <= Math.max(2, width / 2));
  const isRepeated = ({ text, left }: Token): boolean =>
    2 * rows.filter((row) => row.some((other) => other.left === left && other.text === text)).length >
    rows.length;
  return (
    isSentence ||
    isPair ||
    line.some(
      (token, at) =>
        (at > 0 ? isWordy(token) || token.text === '-' : /^[^\w|│]{2}/.test(token.text)) && isRepeated(token),
    )
  );
}

/** `gamma  n/a`, and below a header also `gamma  crashed`. */
function isRowWithoutValue(profile: Profile, line: number, model: RowModel): boolean {
  const tokens = profile.tokens(line);
  const words = model.overValues(tokens).flatMap(({ token }) => (token && isWordy(token) ? token.text : []));
  const startsAsRow = tokens.length > 0 && (!model.isAligned || tokens[0].left < model.rows[0][0].right);
  return (
    startsAsRow &&
    new Set(words).size <= 1 &&
    !words.some(isUnitName) &&
    !tokens.some(({ text }) => isUsualName(text))
  );
}

function isRowOrUnits(profile: Profile, line: number, model: RowModel): boolean {
  const units = profile.tokens(line).filter(({ text }) => isUnitName(text));
  return units.length > 0 || (isRowWithoutValue(profile, line, model) && !profile.isRule(line + 1));
}

/** Right below a row, one word in a value's place makes a record without a key, and no new table. */
function startsTable(
  profile: Profile,
  { first, names, rows }: Header,
  from: number,
  previous?: Header,
): boolean {
  const { lines } = profile;
  const model = profile.model(rows, Math.min(lines.count, rows + 2));
  const words = model
    .overValues(profile.tokens(names))
    .flatMap(({ token }) => (token && isWordy(token) ? token.text : []));
  const isUnderlined = spread(names + 1, rows).some((line) => profile.isRule(line));
  const rowsAbove = spread(Math.max(from, first - ROWS_BELOW), first).filter(
    (line) => profile.hasValue(line) && model.fit(profile.tokens(line)) >= ROW_FIT,
  );
  const isPadded = phrasesOf(profile.tokens(names)).length > 1;
  const hasRows =
    model.rows.length > 1 && model.fit(model.rows[0]) === 1 && model.rows.every((row) => row.length > 1);
  const isFirst =
    !previous && rowsAbove.length === 0 && (isPadded || (hasRows && first - from <= MOST_HEIGHT));
  if (first === from || isUnderlined || isFirst) return true;
  if (previous && lines.slice(previous.names) === lines.slice(names)) return true;
  if (
    profile.hasDigits(first - 1) &&
    profile.hasDigits(names) &&
    (!previous || profile.tokens(first - 1).length > 1)
  )
    return false;
  return (
    (new Set(words).size > 1 && (isPadded || words.length > 2)) || (isPadded && !profile.hasDigits(first - 1))
  );
}

/** Over words alone, only a rule or capitals give a header away. */
function headerOverWords(profile: Profile, from: number, to: number): Header | undefined {
  const { lines } = profile;
  for (let line = from; line < Math.min(to - 1, from + MOST_HEIGHT); line++) {
    if (phrasesOf(profile.tokens(line)).length < 2 || profile.isRule(line)) continue;
    const isUnderlined = profile.isRule(line + 1);
    const isCapitals =
      !/[\p{Ll}=]/u.test(lines.slice(line)) &&
      !profile.hasValue(line) &&
      /\p{Ll}/u.test(lines.slice(line + 1));
    return isUnderlined || (isCapitals && !isProseOrData(profile.tokens(line), profile.model(line + 1, to)))
      ? { first: line, names: line, rows: line + (isUnderlined ? 2 : 1) }
      : undefined;
  }
  return undefined;
}
