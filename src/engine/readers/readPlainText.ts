/** Reads text that has no language, or lines that its language says nothing about. */
import type { Options } from '../options/Options';
import { givenLines } from '../options/optionTable';
import { Profile } from '../profile/Profile';
import { isRefusal, type Refusal } from '../Result';
import { type Block, blockOf } from '../text/Block';
import { isDelimited } from '../text/Format';
import type { LineRange } from '../text/spread';
import type { List } from '../tree/List';
import type { Table } from '../tree/Table';
import { readBracketed } from './blocks/readBracketed';
import { readOpened } from './blocks/readOpened';
import { readParagraphs } from './blocks/readParagraphs';
import { asksForColumns, tableIn } from './grid/tableIn';
import { readOutline } from './indentation/readOutline';
import { type Body, bodyOf } from './lines/bodyOf';
import { readAligned, readRows, readTable } from './lines/readRows';
import { readEntries, readLabelledEntries } from './log/readEntries';
import type { PlainText, Reader } from './PlainText';
import { headingsIn } from './readDocument';

interface Choice {
  /** The value of the option that asks for it. */
  record: Options['record'];
  read: Reader;
}

/** The order of precedence: the first reader that answers has the say. What the text states comes before any guess. */
const READERS: Choice[] = [
  { record: 'line', read: readTable },
  { record: 'entry', read: readEntries },
  { record: 'item', read: readBracketed },
  { record: 'paragraph', read: readParagraphs },
  { record: 'entry', read: readLabelledEntries },
  { record: 'line', read: readAligned },
  { record: 'indent', read: readOutline },
  { record: 'section', read: readOpened },
  { record: 'line', read: readRows },
];

const NEEDED: Partial<Record<Options['record'], string>> = {
  item: 'list of items',
  entry: 'lines with a time stamp',
  section: 'headings',
};

export function readPlainText(text: PlainText): List | Refusal {
  const { record } = text.options;
  for (const { record: own, read } of READERS) {
    const isAsked = own === record || (record === 'indent' && own === 'item');
    const list = isAsked || record === 'auto' ? read(text, own === record) : undefined;
    if (list && (isRefusal(list) || !text.options.eachGroup || !areWholeGroups(list))) return list;
  }
  return {
    refused: 'invalidOption',
    message: `The option record is "${record}", but the text has no ${NEEDED[record]}; set it to "auto".`,
    remedies: [{ title: 'Detect the Records', options: { record: 'auto' } }],
  };

  /** `eachGroup` says that what stands between blank lines is several records. */
  function areWholeGroups({ records, lines, inner }: List): boolean {
    return (
      record === 'auto' &&
      inner !== undefined &&
      records.first.every((line, at) => at === 0 || lines.isBlank(line - 1))
    );
  }
}

/** The ways in which the lines can be read, the one that has the say first. */
export function readingsOf(text: PlainText): Options['record'][] {
  const answers = ({ read }: Choice): boolean => !isRefusal(read(text, false) ?? { refused: true });
  return READERS.filter(answers).map(({ record }) => record);
}

export function plainText(block: Block, options: Options): PlainText {
  const { lines, passage } = block;
  const count = lines.filledCount();
  const profile = Profile.of(lines, passage.format);
  // With marks, the header and the footer are counted among the marked records.
  const { header, footer } = block.marks ? { header: 0, footer: 0 } : options;
  const to = count - givenLines(footer);
  const from = options.record === 'auto' ? belowTitles(block, givenLines(header), to) : givenLines(header);
  let table: [Table | Refusal | undefined] | undefined;
  let body: Body | undefined;
  const text: PlainText = {
    block,
    options,
    profile,
    from,
    to,
    body: () => (body ??= bodyOf(profile, { from: header === 'auto' ? from : 0, to: count })),
    table: () => (table ??= [count > 0 ? tableIn(block, options, text.body) : undefined])[0],
    listsIn: (range) => listsIn(block, range, options),
  };
  const hasColumns =
    options.record !== 'auto' &&
    options.record !== 'line' &&
    (asksForColumns(options) || isDelimited(passage.format));
  const found = hasColumns && header === 'auto' ? text.table() : undefined;
  return found && !isRefusal(found) ? { ...text, from: Math.max(from, found.heldLines) } : text;
}

function listsIn({ passage, lines }: Block, { from, to }: LineRange, options: Options): List[] {
  if (from >= to) return [];
  const block = blockOf(passage, {
    first: lines.firstLine + from,
    last: lines.firstLine + to - 1,
    isPointed: true,
  });
  const list = readPlainText(
    plainText(block, { ...options, record: 'auto', header: 'auto', footer: 'auto' }),
  );
  return isRefusal(list) ? [] : [list];
}

/** The first line of a block below the headings on top of it. */
function belowTitles({ passage, offset }: Block, from: number, to: number): number {
  let body = offset + from;
  for (const { first, last } of headingsIn(passage, { from: body, to: offset + to })) {
    if (passage.lines.filledCount(first, body) > body) break;
    body = last + 1;
  }
  return body - offset;
}
