import type { Options } from '../options/Options';
import { givenLines, keysOf } from '../options/optionTable';
import { isRefusal, type Refusal } from '../Result';
import { type Block, blockOf } from '../text/Block';
import { isDelimited } from '../text/Format';
import { type Excerpt, passageOf } from '../text/Passage';
import type { Mark } from '../text/scope';
import { entryShape } from './entryShape';
import { indentShape, nestedShape } from './indentShape';
import { itemShape } from './items/itemShape';
import { paragraphShape } from './paragraphShape';
import { chosenRecords, lineRecords, recordAt } from './Records';
import { sectionShape } from './sectionShape';
import type { Inquiry, Shape, ShapeFinder } from './Shape';
import type { Table } from './table/Table';
import { asksForColumns, tableIn } from './table/tableIn';
import { anyTable, declaredTable, headedTable } from './table/tableShapes';

const lineShape: ShapeFinder = ({ from, to }) => ({
  name: 'line',
  records: lineRecords(from, to),
  readPiece: ({ count }) => ({ records: lineRecords(0, count) }),
});

/** For each value of `record`, the shapes to try in turn. */
const SHAPES: Record<Options['record'], ShapeFinder[]> = {
  auto: [sectionShape, itemShape, declaredTable, entryShape, headedTable, nestedShape, anyTable, lineShape],
  line: [anyTable, lineShape],
  indent: [itemShape, indentShape],
  paragraph: [paragraphShape],
  item: [itemShape],
  entry: [entryShape],
  section: [sectionShape],
};

const NEEDED: Partial<Record<Options['record'], string>> = {
  item: 'list of items',
  entry: 'lines with a time stamp',
  section: 'headings',
};

export function shapeOf(block: Block, options: Options): Shape | Refusal {
  const inquiry = inquiryAbout(block, options);
  for (const find of SHAPES[options.record]) {
    const found = find(inquiry);
    if (!found) continue;
    if (isRefusal(found)) return found;
    const table =
      found.table ??
      (asksForColumns(options) || isDelimited(block.passage.format) ? inquiry.table() : undefined);
    if (isRefusal(table)) return table;
    const shape = { ...found, table };
    return block.marks ? markedPart(shape, block, block.marks, options) : shape;
  }
  return {
    refused: 'invalidOption',
    message: `The option record is "${options.record}", but the text has no ${NEEDED[options.record]}; set it to "auto".`,
    remedies: [{ title: 'Detect the Records', options: { record: 'auto' } }],
  };
}

export function inquiryAbout(block: Block, options: Options): Inquiry {
  const count = block.lines.filledCount();
  let table: [Table | Refusal | undefined] | undefined;
  // With marks, the header and the footer are counted among the marked records.
  const { header, footer } = block.marks ? { header: 0, footer: 0 } : options;
  return {
    block,
    options,
    from: header === 'auto' ? 0 : header,
    to: count - givenLines(footer),
    table: () => (table ??= [count > 0 ? tableIn(block, count, options) : undefined])[0],
  };
}

/** Only the records that hold a mark. */
function markedPart(shape: Shape, { lines }: Block, marks: Mark[], { header, footer }: Options): Shape {
  const marked = marks
    .map(({ line }) => recordAt(shape.records, line - lines.firstLine))
    .filter((record, at, all) => record >= 0 && (at === 0 || record !== all[at - 1]));
  const kept = marked.slice(header === 'auto' ? 0 : header, Math.max(0, marked.length - givenLines(footer)));
  const { ownKey } = shape;
  return {
    ...shape,
    records: chosenRecords(shape.records, kept),
    ownKey: ownKey && { ...ownKey, locate: (record, reader) => ownKey.locate(kept[record], reader) },
  };
}

/** All of an excerpt, as a sort with these options sees it. */
export function wholeBlock(excerpt: Excerpt, options: Options): Block {
  const passage = passageOf(
    excerpt,
    keysOf(options).map(({ pattern }) => pattern),
  );
  return blockOf(passage, { first: 0, last: passage.raw.count - 1 });
}
