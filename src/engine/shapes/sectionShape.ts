/** Markdown and reStructuredText sections, and the tables of TOML and INI. */
import { readsWholeText } from '../options/Options';
import { isRefusal } from '../Result';
import type { Block } from '../text/Block';
import { commonest } from '../text/commonest';
import type { Lines } from '../text/Lines';
import type { LineSpan } from '../text/scope';
import { SYNTAXES } from '../text/syntaxes';
import type { TextReader } from '../text/TextReader';
import { lineName } from '../wording';
import { type Heading, headingsOf } from './headings';
import { dataKey } from './items/itemKey';
import { descend, inOwnLines, type Item, type List, partialNotes, recordsOfItems } from './items/List';
import { type Shape, type ShapeFinder, wouldBreak } from './Shape';

export const sectionShape: ShapeFinder = ({ block, options, from, to, table }) => {
  const { passage, offset } = block;
  const headings = headingsOf(passage, options.record === 'section');
  const span = { first: offset + (options.header === 'auto' ? 0 : from), last: offset + to - 1 };
  const within = headings.filter(({ head }) => head >= span.first && head <= span.last);
  if (within.length === 0) return undefined;
  const { list } = descend(sectionList(passage.lines, headings), span);
  const sections = list.items.filter(({ head }) => head >= span.first && head <= span.last);
  const isConfiguration = passage.format === 'toml' || passage.format === 'ini';
  const keyed = sections.filter(({ head }) => /\p{Nd}/u.test(passage.lines.slice(head)));
  const namesKey =
    options.pattern !== '' || options.field !== '' || readsWholeText(options) || block.isPointed;
  const areSorted =
    sections.length > 1 && options.column === null && (isConfiguration || namesKey || keyed.length > 1);
  if (areSorted || options.record === 'section')
    return sectionsIn(list, block, span, isConfiguration, keyed.length > 1);

  // Under a title, the lines are whatever they are; but none may pass a heading.
  const crossed = within.find(({ first }) => first >= offset + from);
  const found = crossed && table();
  if (!crossed || (found && !isRefusal(found) && found.isDeclared)) return undefined;
  const line = passage.lines.firstLine + crossed.first;
  return wouldBreak(
    line,
    `Lines would cross the heading on ${lineName(line)}, and the headings hold no keys; select the lines of one section, or sort at the cursor.`,
  );
};

/** The first line of a block below the headings on top of it. */
export function belowTitles({ passage, offset }: Block, from: number, to: number): number {
  let body = offset + from;
  for (const { first, head, last } of headingsOf(passage)) {
    if (head < body) continue;
    if (head >= offset + to || passage.lines.filledCount(first, body) > body) break;
    body = last + 1;
  }
  return body - offset;
}

function sectionsIn(
  list: List,
  block: Block,
  span: LineSpan,
  isConfiguration: boolean,
  areNumbered: boolean,
): Shape {
  const { lines } = block.passage;
  // A selection that takes the heading but not all below it has only part of the section.
  const whole = list.items.filter(({ first, last }) => first >= span.first && last <= span.last);
  // Tables before and after a run of `[[package]]` are frame.
  const { item: usual, count } = commonest(whole.map(({ head }) => lines.slice(head)));
  const isUsual = ({ head }: Item): boolean =>
    !isConfiguration || count < 2 || 2 * count < whole.length || lines.slice(head) === usual;
  const items = whole.slice(whole.findIndex(isUsual), whole.findLastIndex(isUsual) + 1);
  const locate = (record: number, reader: TextReader): boolean => {
    const { head, last } = items[record];
    if (areNumbered || !isConfiguration)
      return inOwnLines(block, reader)(lines.text, lines.start(head), lines.end(head));
    return dataKey(lines, { head: head + 1, last }, inOwnLines(block, reader));
  };
  return {
    name: 'section',
    records: recordsOfItems(items, block.offset),
    ownKey: { locate, isName: areNumbered || !isConfiguration },
    fields: isConfiguration ? { syntax: SYNTAXES[block.passage.format], toLineEnd: true } : undefined,
    isData: isConfiguration,
    notes: partialNotes(list.items, span),
  };
}

/** The sections under `headings`, each with those of lower rank below it. */
export function sectionList(lines: Lines, headings: Heading[], end: number = endOfText(lines)): List {
  const starts: number[] = [];
  headings.forEach((heading, at) => {
    if (at === 0 || !heading.isUnder(headings[starts[starts.length - 1]])) starts.push(at);
  });
  const items = starts.map((at, index): Item => {
    const { first, head } = headings[at];
    const next = headings[starts[index + 1]]?.first ?? end;
    return { first, head, last: Math.max(head, lines.filledCount(next, head) - 1), role: 'movable' };
  });
  return {
    items,
    kind: 'sections',
    inner(item): List | undefined {
      const index = items.indexOf(item);
      const below = headings.slice(starts[index] + 1, starts[index + 1]);
      return below.length > 0 ? sectionList(lines, below, item.last + 1) : undefined;
    },
  };
}

/** Link definitions at the end belong to the document, and not to its last section. */
function endOfText(lines: Lines): number {
  let end = lines.count;
  while (end > 0 && /^\s*$|^\[[^\]]+\]: |^\.\. _.+: /.test(lines.slice(end - 1))) end--;
  return end;
}
