/** A log: each stamped line, with all below it up to the next. */
import { phrasesOf } from '../../profile/words';
import type { Doubt } from '../../Result';
import type { Block } from '../../text/Block';
import { isAsciiDigit } from '../../text/chars';
import type { Lines } from '../../text/Lines';
import { startsWithHash } from '../../text/marks';
import { type LineRange, spread } from '../../text/spread';
import { SYNTAXES } from '../../text/syntaxes';
import type { TextReader } from '../../text/TextReader';
import { readLiteral } from '../../tree/fields/literals';
import type { List, Piece, PieceReader } from '../../tree/List';
import { isDense, recordAt, type Records, recordsFrom, someRecords } from '../../tree/Records';
import { quoted } from '../../wording';
import { countGutters } from '../grid/gutters';
import { MOST_FRAME } from '../lines/Frame';
import { jsonFields } from '../lines/readRows';
import type { PlainText, Reader } from '../PlainText';
import { FIRST_STAMP, LEADING, placeOfStamps, type Stamp, stampIn, startsWithLevel } from './stamps';

export const readEntries: Reader = (text, isAsked) => entriesOf(text, isAsked, false);

/** A stamp with a label and no message is more likely a field, so blocks between blank lines have the say before these. */
export const readLabelledEntries: Reader = (text) => entriesOf(text, false, true);

function entriesOf(input: PlainText, isForced: boolean, mayBeFields: boolean): List | undefined {
  const { block, from, options } = input;
  const { lines } = block;
  const place = placeOfStamps(lines, from, input.to, isForced);
  if (place === undefined) return undefined;
  const sample = input.profile.sample(from, input.to).map((line) => stampIn(lines, line));
  const stamps = sample.filter((stamp) => startsEntry(stamp, place));
  const isEachLine = stamps.length === sample.length;
  // In a listing that is aligned on the right, an indented row is no continuation.
  if (
    !isForced &&
    place !== LEADING &&
    isListing(input) &&
    input.profile
      .sample(input.body().from, input.body().to)
      .some((line) => stampIn(lines, line)?.place !== place)
  )
    return undefined;
  // Among rows in columns, one without a stamp has an empty cell or is a total.
  const lacksStamp = (line: number): boolean =>
    !startsEntry(stampIn(lines, line), place) && phrasesOf(input.profile.tokens(line)).length > 1;
  if (
    !isForced &&
    !isEachLine &&
    countGutters(input.profile, { from: Math.min(from + 1, input.body().from), to: input.to }) > 1 &&
    input.profile.sample(input.body().from, input.to).some(lacksStamp)
  )
    return undefined;
  const isCount = stamps.length > 0 && stamps.every((stamp) => stamp.isCount);
  // Lines that all start with a number are a list, whatever the number may be.
  if (isCount && isEachLine && !isForced && !lines.hasIndented(from, input.to)) return undefined;
  const to =
    options.footer === 'auto' && !isForced
      ? Math.min(endOfListing(input, place), endOfLog(input, place))
      : input.to;
  // Where the stamp follows the message, a message of several lines has it on its last, and the level starts the entry.
  const levelled = stamps.filter(({ start }) => startsWithLevel(lines, lines.lineAt(start)));
  const followsMessage =
    place !== LEADING && !isEachLine && 2 * levelled.length >= stamps.length && levelled.length > 0;
  const areFields =
    place !== LEADING &&
    stamps.length > 0 &&
    !isEachLine &&
    !followsMessage &&
    (place.startsWith('\t') || stamps.every(({ end }) => lines.end(lines.lineAt(end)) - end < 3));
  if (!isForced && areFields !== mayBeFields) return undefined;

  const readPiece = followsMessage ? levelledEntries : pieceReader(place, { ...NO_MODEL, isCount });
  const { records, ownKey } = followsMessage
    ? levelledEntries(lines, true, { from, to })
    : entriesAt(place, lines, from, to, { ...NO_MODEL, isCount });
  const goesOn = goesOnBelow(block, to, place);
  return {
    kind: 'entry',
    lines,
    records: goesOn ? someRecords(records, 0, -1) : records,
    isStated: true,
    ownKey,
    fields: jsonFields(input.profile, input),
    // Of what a message holds, only a table is a list.
    inner: (record) =>
      input
        .listsIn({ from: records.first[record] + 1, to: records.last[record] + 1 })
        .filter(({ table }) => table?.names && table.width > 2),
    readPiece,
    holdsFields: areFields,
    hasLabelledLines: areFields,
    doubts: isForced || followsMessage || isDense(records) ? [] : labelDoubts(lines, records),
    notes: goesOn ? ['The last entry goes on below the selection, and stayed in place.'] : [],
    linesBelow: input.to - to,
  };
}

/** A listing has a stamp in a column of every row, and its summary is no part of the last. A log's last lines are. */
function endOfListing(input: PlainText, place: string): number {
  const {
    block: { lines },
    profile,
    to: end,
  } = input;
  const { from, to, frame } = input.body();
  if (to >= end || !isListing(input)) return end;
  const stamps = profile.sample(from, to).flatMap((line) => stampIn(lines, line) ?? []);
  const isSetOff = lines.isBlank(to) || profile.isRule(to) || frame.isTotal(to, true);
  const hasSeconds = stamps.some(({ start, end: last }) => /:\d\d:\d\d/.test(lines.text.slice(start, last)));
  return (place !== LEADING && isSetOff) || !hasSeconds ? to : end;
}

/** Below the last stamp, lines that no other entry has the like of: a banner after a blank line, or a `#` as in the preamble. */
function endOfLog({ block: { lines }, profile, from, to }: PlainText, place: string): number {
  const isEntry = (line: number): boolean => startsEntry(stampIn(lines, line), place);
  const top = spread(from, Math.min(to, from + MOST_FRAME)).find(isEntry);
  const last = spread(Math.max(from, to - MOST_FRAME), to).findLast(isEntry);
  if (top === undefined || last === undefined) return to;

  const isSetOff = (line: number): boolean =>
    (lines.isBlank(line) && line + 1 < to && profile.isRule(line + 1)) ||
    (top > from && startsWithHash(lines, top - 1) && startsWithHash(lines, line));
  const end = spread(last + 1, to).find(isSetOff);
  return end === undefined || spread(top, last).some(isSetOff) ? to : end;
}

function isListing({ block: { lines }, body, profile }: PlainText): boolean {
  const { from, to, frame } = body();
  return (
    frame.isTable && frame.model.isAligned && profile.sample(from, to).every((line) => stampIn(lines, line))
  );
}

/** `[worker] 2031-05-02 10:00:09 job done` among stamps elsewhere may be an entry, or a line of the one above. */
function labelDoubts(lines: Lines, records: Records): Doubt[] {
  const isLabelled = (line: number): boolean => {
    const stamp = records.first[recordAt(records, line)] < line ? stampIn(lines, line) : undefined;
    if (!stamp || stamp.lacks) return false;
    const ahead = lines.text.slice(lines.start(line), stamp.start);
    return (
      /^\S+(?: +\S+)? *\W?$/.test(ahead) && /\p{L} \p{L}/u.test(lines.text.slice(stamp.end, lines.end(line)))
    );
  };
  const line = spread(records.first[0], lines.count).find(isLabelled);
  if (line === undefined) return [];
  return [
    {
      message: `${quoted(lines.slice(line))} has a time stamp of its own, but moved with the entry above; set record to "entry" or "line" to choose.`,
      remedy: {
        title: 'Sort Each Stamped Line',
        options: { record: 'line', type: 'date', missingKey: 'withPrevious' },
      },
    },
  ];
}

function goesOnBelow({ passage: { lines }, offset, lines: own }: Block, to: number, place: string): boolean {
  const line = offset + own.count;
  if (to < own.count || line >= lines.count || lines.isBlank(line)) return false;
  return !startsEntry(stampIn(lines, line), place);
}

function startsEntry(stamp: Stamp | undefined, place: string): stamp is Stamp {
  return (
    stamp !== undefined &&
    (stamp.place === place || (stamp.place === LEADING && !stamp.lacks && !stamp.isCount))
  );
}

/** The last stamp that was read: its column, three columns of its punctuation and their codes. */
interface Model {
  column: number;
  one: number;
  two: number;
  three: number;
  codes: number;
  /** The first entry was a JSON object. */
  isJson: boolean;
  /** The stamps are counts of seconds. */
  isCount: boolean;
}

const NO_MODEL: Model = { column: 0, one: -1, two: 0, three: 0, codes: -1, isJson: false, isCount: false };

/** The entries of lines whose stamps stand at `place`. */
function entriesAt(place: string, lines: Lines, from: number, to: number, known: Model): Piece {
  const first = new Uint32Array(Math.max(0, to - from));
  const stamps = new Uint32Array(first.length);
  const { count, model } = listEntries(place, lines, from, first, stamps, known);
  const heads = first.subarray(0, count);
  const last =
    count === to - first[0]
      ? heads
      : heads.map((head, entry) => lines.filledCount(entry + 1 < count ? first[entry + 1] : to, head) - 1);
  const locate = (_lines: Lines, head: number, _last: number, reader: TextReader): boolean => {
    const [start, end] = [stamps[head - from], lines.end(head)];
    if (!model.isJson || start === end) return reader.readText(lines.text, start, end);
    const length = lines.text.slice(start, end).search(lines.text[start - 1] === '"' ? /"|$/ : /[,}]|$/);
    return readLiteral(lines.text, start, start + length, SYNTAXES.json, reader);
  };
  return {
    records: { first: heads, last, areRows: false },
    ownKey: { locate, isName: true, type: known.isCount ? undefined : 'date' },
    readNext: pieceReader(place, model),
  };
}

function levelledEntries(
  lines: Lines,
  _isLast: boolean,
  { from, to }: LineRange = { from: 0, to: lines.count },
): Piece {
  const starts = spread(from, to, Infinity).filter((line) => startsWithLevel(lines, line));
  return { records: recordsFrom(lines, starts, to), ownKey: FIRST_STAMP };
}

function pieceReader(place: string, model: Model): PieceReader {
  return (lines) => entriesAt(place, lines, 0, lines.count, model);
}

/** A line with the last stamp's punctuation in the same columns is stamped too, which spares reading each stamp twice. */
function listEntries(
  place: string,
  lines: Lines,
  from: number,
  first: Uint32Array,
  stamps: Uint32Array,
  known: Model,
): { count: number; model: Model } {
  const { text, starts } = lines;
  let count = 0;
  let model = known;
  const codesAt = (start: number, { one, two, three }: Model): number =>
    (text.charCodeAt(start + one) << 16) ^
    (text.charCodeAt(start + two) << 8) ^
    text.charCodeAt(start + three);
  for (let line = from; line < from + first.length; line++) {
    const start = starts[line];
    if (
      model.one < 0 ||
      start + model.three >= starts[line + 1] ||
      codesAt(start, model) !== model.codes ||
      !isAsciiDigit(text.charCodeAt(start + model.two + 1)) ||
      !isAsciiDigit(text.charCodeAt(start + model.three - 1))
    ) {
      const stamp = stampIn(lines, line);
      if (startsEntry(stamp, place) && (known.isCount || !stamp.isCount)) {
        const joints = [...text.slice(stamp.start, stamp.end).matchAll(/[-/:.]/g)].map(({ index }) => index);
        const column = stamp.start - start;
        // Beyond the start of a line, like columns may be chance.
        const isTelling = joints.length > 1 && (column < 2 || joints.length > 3);
        const [one, two, three] = [0, 1, Math.min(3, joints.length - 1)].map((at) => column + joints[at]);
        model = {
          column,
          one: isTelling ? one : -1,
          two,
          three,
          codes: 0,
          isJson: count === 0 && known.codes < 0 ? text[start] === '{' : model.isJson,
          isCount: known.isCount,
        };
        if (isTelling) model.codes = codesAt(start, model);
      } else if (model.isJson && text[start] === '{' && text[lines.end(line) - 1] === '}') {
        // In JSON Lines, a line without a stamp is an entry that lacks its key.
        stamps[line - from] = lines.end(line);
        first[count++] = line;
        continue;
      } else continue;
    }
    stamps[line - from] = start + model.column;
    first[count++] = line;
  }
  return { count, model };
}
