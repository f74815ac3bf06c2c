import { digitsEnd, isBlank, isDigit, nextDigit } from '../../text/chars';
import type { Lines } from '../../text/Lines';
import { spread } from '../../text/spread';
import type { OwnKey } from '../../tree/List';
import { linesOfRecord, type Records } from '../../tree/Records';
import { dateAt } from '../../values/time/dateAt';
import { stampAt } from '../../values/time/stampAt';
import { unixTimeAt } from '../../values/time/unixTimeAt';
import { PLAIN_READING, Trait, Value } from '../../values/Value';

/** Where lines have their time stamps. */

/** How far into a line its stamp may stand, and how far down the log may start. */
const REACH = 200;
const LEVEL = String.raw`trace|debug|dbg|fine[rs]?t?|info?|notice|warn(?:ing)?|wrn|err(?:or)?|severe|crit(?:ical)?|fatal|[a-z]`;
/** What may stand before a stamp that still leads its line. */
const LEAD = new RegExp(
  String.raw`^(?:[[(<"*]{0,2}(?:<\d+>\d? ?|(?:${LEVEL}|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)\b)[\])>:,| -]{0,12}){0,2}(?:[[(<"]|[IWEFD]|[-=*]{2,4} ?)?$`,
  'i',
);
/** Every time of day and every Unix time has one of these. Most text has none, and need not be read for dates. */
const MAY_BE_TIME = /\d(?:[-:._htT時时点시]\d|\d{5}|\s?[apAP]\.?[mM])/;
/** `"time": "` in JSON, and `time=` among pairs. */
const TIME_FIELD =
  /(?:^|[\s{,])"?(?:@?t(?:ime)?(?:_?stamp)?|ts|date(?:_?time)?|asctime|time_\w+)(?:"\s*:\s*"?|="?)(?=\d)/i;
/** A Unix time from 2001 to 2039, or the seconds since boot as in `[   12.345678]`, before a message. */
const COUNT =
  /^(?:(?:<\d+>)?\[ *(?=\d+\.\d{3,9}\])|\[?(?=(?:1\d|2[01])\d{8}(?:\d{3}|\.\d+)?[\]:]?\s+\S))([\d.]+)/;

/** The place of a stamp that is a named field. Lines of JSON and of pairs may share a log. */
const NAMED = '=';
export const LEADING = '^';

export interface Stamp {
  start: number;
  end: number;
  /** `LEADING`, else the punctuation just ahead of it. */
  place: string;
  /** A date without a time, or a time without a date. */
  lacks?: 'time' | 'date';
  /** It is digits alone, which may as well be numbers. */
  isWeak?: boolean;
  /** It counts seconds, and is read as a number. */
  isCount?: boolean;
}

const value = new Value();

export function stampIn(lines: Lines, line: number): Stamp | undefined {
  const { text } = lines;
  const to = lines.end(line);
  let from = lines.start(line);
  // A crash or a rotation leaves NUL bytes before the next entry.
  while (from < to && text.charCodeAt(from) === 0) from++;
  if (text[from] === '{') return namedStamp(text, from, to);
  const spelled = spelledStamp(text, from, to);
  return spelled?.place === LEADING
    ? spelled
    : (countedStamp(text, from, to) ??
        spelled ??
        (to - from > REACH ? namedStamp(text, from, to) : undefined));
}

/** The key of a record of several lines is the first full time stamp in it. */
export const FIRST_STAMP: OwnKey = {
  type: 'date',
  isName: true,
  locate(lines, head, last, reader): boolean {
    for (let line = head; line <= last; line++) {
      const stamp = stampIn(lines, line);
      if (stamp && !stamp.lacks) return reader.readText(lines.text, stamp.start, lines.end(line));
    }
    return false;
  },
};

/** Whether most of some records hold a full time stamp. */
export function areStamped(lines: Lines, records: Records): boolean {
  const sample = spread(0, records.first.length, 20).map((record) => linesOfRecord(records, record));
  const stamped = sample.filter(({ head, last }) =>
    FIRST_STAMP.locate(lines, head, Math.min(last, head + 10), { readText: () => true }),
  );
  return 2 * stamped.length > sample.length;
}

const LEVEL_FIRST = new RegExp(String.raw`\[?(?!\w\b)(?:${LEVEL})\b`, 'iy');

/** `info:`, `[WARN]`. */
export function startsWithLevel(lines: Lines, line: number): boolean {
  LEVEL_FIRST.lastIndex = lines.start(line);
  return LEVEL_FIRST.test(lines.text);
}

function namedStamp(text: string, from: number, to: number): Stamp | undefined {
  const field = TIME_FIELD.exec(text.slice(from, to));
  if (!field) return undefined;
  const start = from + field.index + field[0].length;
  // PHP writes each slash as `\/`.
  const stamp = text.slice(start, Math.min(to, start + REACH)).replaceAll('\\/', '/');
  const isStamp =
    (dateAt(stamp, 0, 0, stamp.length, PLAIN_READING, value) === 'date' && value.traits & Trait.hasTime) ||
    unixTimeAt(stamp, 0, 0, stamp.length, value);
  return isStamp ? { start, end: start + value.end, place: NAMED } : undefined;
}

function countedStamp(text: string, from: number, to: number): Stamp | undefined {
  const count = COUNT.exec(text.slice(from, Math.min(to, from + 40)));
  const end = from + (count?.[0].length ?? 0);
  return count
    ? { start: end - count[1].length, end, place: LEADING, isWeak: true, isCount: true }
    : undefined;
}

function spelledStamp(text: string, from: number, to: number): Stamp | undefined {
  const limit = Math.min(to, from + REACH);
  for (let at = nextDigit(text, from, limit); at < limit; at = nextDigit(text, at, limit)) {
    if (!stampAt(text, at, to, value) && dateAt(text, at, from, to, PLAIN_READING, value) === 'none') {
      at = digitsEnd(text, at, limit);
      continue;
    }
    const { start, end, traits } = value;
    const ahead = text.slice(from, start);
    const lacks = traits & Trait.timeOnly ? 'date' : traits & Trait.hasTime ? undefined : 'time';
    // A program's name may be joined to the stamp, as in `raft2031/05/02 10:00:09`.
    const isLeading = LEAD.test(ahead) || (!lacks && /^[a-z]{2,12}$/i.test(ahead));
    const hasSeconds = /\d\d([:.-])\d\d\1\d\d(?!\d)|\d{6}/.test(text.slice(lacks ? start : start + 5, end));
    if (isLeading && (lacks === 'date' ? hasSeconds : !(lacks && traits & Trait.weak)))
      return { start, end, place: LEADING, lacks, isWeak: (traits & Trait.weak) !== 0 };
    if (!lacks && TIME_FIELD.test(`${ahead}0`)) return { start, end, place: NAMED };
    if (!lacks && hasSeconds && !(traits & Trait.weak))
      return {
        start,
        end,
        place: (isBlank(text.charCodeAt(from)) ? '\t' : '') + /[^\p{L}\d\s]?\s?$/u.exec(ahead)?.[0],
      };
    at = end;
  }
  return undefined;
}

/** The first few lines with a time of day, since an even sample may miss all the stamps of entries of 300 lines. */
function linesWithClocks(lines: Lines, from: number, to: number): number[] {
  const clocks =
    from < to ? lines.slice(from, Math.min(to, from + 25 * REACH) - 1).matchAll(/:\d\d:\d\d/g) : [];
  const found = [];
  for (const { index } of clocks) if (found.push(lines.lineAt(lines.start(from) + index)) === 10) break;
  return found;
}

/** Where the lines have their stamps, if they are a log. */
export function placeOfStamps(lines: Lines, from: number, to: number, isForced: boolean): string | undefined {
  const [top, all] = [Math.min(to, from + REACH), spread(from, to, 300)];
  const mayHaveTime = (first: number, last: number): boolean => MAY_BE_TIME.test(lines.slice(first, last));
  if (
    !isForced &&
    !(from < top && mayHaveTime(from, top - 1)) &&
    !all.some((line) => line >= top && mayHaveTime(line, line))
  )
    return undefined;
  const sample = [...new Set([...spread(from, top), ...linesWithClocks(lines, from, to), ...all])]
    .filter((line) => !lines.isBlank(line))
    .map((line) => ({ line, stamp: stampIn(lines, line) }));
  const counts = new Map<string, number>();
  for (const { stamp } of sample)
    if (stamp && (isForced || stamp.lacks !== 'time'))
      counts.set(stamp.place, (counts.get(stamp.place) ?? 0) + 1);
  const weight = ([place, count]: [string, number]): number =>
    count * (place === LEADING && count > 1 ? 5 : place.startsWith('\t') ? 0.1 : 1);
  const [place, count] = [...counts].sort((a, b) => weight(b) - weight(a) || (a[0] < b[0] ? -1 : 1))[0] ?? [];
  if (isForced || place === undefined) return place;

  const isEnough = place === LEADING ? count > 1 : count > 2 || (count === 2 && sample.length <= 8);
  return isEnough && !isList(lines, sample, place) ? place : undefined;
}

/** Whether the stamps at a place are mere values in a list. */
function isList(lines: Lines, sample: { line: number; stamp?: Stamp }[], place: string): boolean {
  const stamps = sample.flatMap(({ line, stamp }) => (stamp?.place === place ? { line, ...stamp } : []));
  const others = sample.filter(({ stamp }) => stamp?.place !== place && stamp?.place !== LEADING);
  const numbered = others.filter(({ line }) => isDigit(lines.text.charCodeAt(lines.start(line)))).length;
  return (
    // Dates with nothing beside them, numbers under a dated comment, and clocks among other durations.
    stamps.every(({ line, end }) => place === LEADING && lines.end(line) - end < 2) ||
    (stamps.length < 20 && numbered > stamps.length && 2 * numbered > others.length && place !== LEADING) ||
    (4 * numbered > stamps.length && stamps.every(({ isWeak }) => isWeak)) ||
    (numbered > 0 && stamps.every(({ lacks }) => lacks === 'date'))
  );
}
