/** A log: each stamped line, with all below it up to the next. */
import { type Doubt, isRefusal } from '../Result';
import type { Block } from '../text/Block';
import type { Lines } from '../text/Lines';
import { spread } from '../text/spread';
import type { TextReader } from '../text/TextReader';
import { quoted } from '../wording';
import { fieldBlocks } from './fieldBlocks';
import { isDense, recordAt, type Records, someRecords } from './Records';
import type { Piece, PieceReader, Shape, ShapeFinder } from './Shape';
import { LEADING, placeOfStamps, type Stamp, stampIn } from './stamps';

export const entryShape: ShapeFinder = (inquiry) => {
  const { block, options, from, to, table } = inquiry;
  const place = placeOfStamps(block.lines, from, to, options.record === 'entry');
  if (place === undefined) return undefined;
  const blocks = options.record === 'auto' && place !== LEADING ? fieldBlocks(inquiry, place) : undefined;
  if (blocks) return blocks;
  const { records, ownKey } = entriesAt(place, block.lines, from, to, NO_MODEL);
  const shape: Shape = { name: 'entry', records, ownKey, readPiece: pieceReader(place, NO_MODEL) };
  if (isDense(shape.records) && options.record === 'auto') {
    const found = table();
    if (found && !isRefusal(found) && found.names) return undefined;
  } else if (options.record === 'auto') shape.doubts = labelDoubts(block.lines, records);
  if (!goesOnBelow(block, to, place)) return shape;
  const notes = ['The last entry goes on below the selection, and stayed in place.'];
  return { ...shape, records: someRecords(shape.records, 0, -1), notes };
};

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
  return stamp !== undefined && (stamp.place === place || (stamp.place === LEADING && !stamp.lacks));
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
}

const NO_MODEL: Model = { column: 0, one: -1, two: 0, three: 0, codes: -1, isJson: false };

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
  const locate = (record: number, reader: TextReader): boolean =>
    reader.readText(lines.text, stamps[record], lines.end(first[record]));
  return {
    records: { first: heads, last, areRows: false },
    ownKey: { locate, type: 'date' },
    readNext: pieceReader(place, model),
  };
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
    if (model.one < 0 || start + model.three >= starts[line + 1] || codesAt(start, model) !== model.codes) {
      const stamp = stampIn(lines, line);
      if (startsEntry(stamp, place)) {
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
          isJson: model === NO_MODEL ? text[start] === '{' : model.isJson,
        };
        if (isTelling) model.codes = codesAt(start, model);
      } else if (model.isJson && text[start] === '{' && text[lines.end(line) - 1] === '}') {
        // In JSON Lines, a line without a stamp is an entry that lacks its key.
        stamps[count] = lines.end(line);
        first[count++] = line;
        continue;
      } else continue;
    }
    stamps[count] = start + model.column;
    first[count++] = line;
  }
  return { count, model };
}
