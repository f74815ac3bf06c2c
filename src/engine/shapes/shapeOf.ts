import type { Options } from '../options/Options';
import { givenLines, keysOf } from '../options/optionTable';
import { Profile } from '../profile/Profile';
import { isRefusal, type Refusal } from '../Result';
import { type Block, blockOf } from '../text/Block';
import { isDelimited } from '../text/Format';
import { type Excerpt, passageOf } from '../text/Passage';
import type { Mark } from '../text/scope';
import { countersOf } from './counters';
import { inGroups } from './inGroups';
import { inlineShape } from './inline/inlineShape';
import { readingsOf } from './readingsOf';
import { chosenRecords, recordAt } from './Records';
import { type Body, bodyOf } from './rows/bodyOf';
import { CLOSE } from './score';
import { belowTitles } from './sectionShape';
import type { Shape, ShapeInput } from './Shape';
import type { Table } from './table/Table';
import { asksForColumns, tableIn } from './table/tableIn';

/** The shape of the best reading of a block. */
export function shapeOf(block: Block, options: Options): Shape | Refusal {
  if (block.items) return inlineShape(block, options);
  const input = shapeInput(block, options);
  const readings = readingsOf(input);
  if (isRefusal(readings)) return readings;
  const [best, second] = readings;
  const found = best.shape();
  const table =
    found.table ?? (asksForColumns(options) || isDelimited(block.passage.format) ? input.table() : undefined);
  if (isRefusal(table)) return table;
  const isClose = second !== undefined && best.score - second.score <= CLOSE && options.record === 'auto';
  const shape = { ...found, table, runnerUp: isClose ? second : undefined };
  if (block.marks) return markedPart(shape, block, block.marks, options);
  const grouped = options.eachGroup ? inGroups(shape, block, options) : shape;
  return options.renumber
    ? { ...grouped, counters: countersOf(block, grouped), readPiece: undefined }
    : grouped;
}

export function shapeInput(block: Block, options: Options): ShapeInput {
  const { lines, passage } = block;
  const count = lines.filledCount();
  const profile = Profile.of(lines, passage.format);
  // With marks, the header and the footer are counted among the marked records.
  const { header, footer } = block.marks ? { header: 0, footer: 0 } : options;
  const to = count - givenLines(footer);
  const from = options.record === 'auto' ? belowTitles(block, givenLines(header), to) : givenLines(header);
  let table: [Table | Refusal | undefined] | undefined;
  let body: Body | undefined;
  const input: ShapeInput = {
    block,
    options,
    profile,
    from,
    to,
    body: () => (body ??= bodyOf(profile, { from: header === 'auto' ? from : 0, to: count })),
    table: () => (table ??= [count > 0 ? tableIn(block, options, input.body) : undefined])[0],
  };
  const hasColumns =
    options.record !== 'auto' &&
    options.record !== 'line' &&
    (asksForColumns(options) || isDelimited(passage.format));
  const found = hasColumns && header === 'auto' ? input.table() : undefined;
  return found && !isRefusal(found) ? { ...input, from: Math.max(from, found.heldLines) } : input;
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
