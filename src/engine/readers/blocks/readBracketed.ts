import { Profile } from '../../profile/Profile';
import { isRefusal } from '../../Result';
import { Brackets } from '../../text/Brackets';
import type { Lines } from '../../text/Lines';
import type { Passage } from '../../text/Passage';
import { remembered } from '../../text/remembered';
import { spread } from '../../text/spread';
import { PLAIN_TEXT } from '../../text/syntaxes';
import type { List, Piece } from '../../tree/List';
import { partOf } from '../../tree/partOf';
import { linesOfRecord } from '../../tree/Records';
import { deepestRuns, type Run, touchedRuns } from '../../tree/walk';
import type { Reader } from '../PlainText';
import { bracketsOf } from '../readDocument';
import { readItems } from '../syntax/readItems';

/** Python prints a closing brace at the end of a line, so its dictionaries are known by their start, within this many characters. */
const TOP_LENGTH = 20_000;

const readAll = remembered((passage: Passage): List => readItems(bracketsOf({ ...passage, format: 'text' })));

/** Plain text in which brackets, tags, or `BEGIN` and `END` hold lines. */
export const readBracketed: Reader = ({ block, from, to }) => {
  const { lines, passage } = block;
  const profile = Profile.of(passage.lines, passage.format);
  const mayClose =
    profile.hasLineWith(')]}') ||
    /^\{'.*,\r?$/m.test(passage.lines.text.slice(0, TOP_LENGTH)) ||
    ['</', 'END', '\\end'].some((word) => profile.hasLineWith(word[0]) && passage.lines.text.includes(word));
  if (!mayClose) return undefined;
  const span = { first: lines.firstLine + from, last: lines.firstLine + to - 1 };
  const holdsLines = ({ list, from: start, to: end }: Run): boolean =>
    spread(start, end, Infinity).some(
      (record) =>
        list.records.last[record] > linesOfRecord(list.records, record).head && closes(list, record),
    );
  const [top] = touchedRuns([readAll(passage)], span);
  const [run] = top && holdsLines(top) ? deepestRuns([top.list], span) : [];
  if (!run) return undefined;
  const part = partOf(run, block, span);
  if (isRefusal(part) || run.list !== top.list) return part;
  const readPiece = (piece: Lines): Piece => ({
    records: readItems(new Brackets(piece, PLAIN_TEXT)).records,
    ownKey: part.ownKey,
  });
  return { ...part, isEnclosed: false, readPiece: part.records.groups ? undefined : readPiece };
};

/** Whether a record's last line closes a bracket, where indentation alone might have joined its lines. */
function closes({ lines, records }: List, record: number): boolean {
  return /^\s*(?:<\/|\\?end)|[\]})][,;]?\s*$/i.test(lines.slice(records.last[record]));
}
