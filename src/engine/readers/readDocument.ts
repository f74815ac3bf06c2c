/** Reads what a document's language states: its items, its sections and its bullets. */
import { Profile } from '../profile/Profile';
import { Brackets } from '../text/Brackets';
import { firstWhere } from '../text/firstWhere';
import { innerTextAt } from '../text/innerText';
import type { Lines } from '../text/Lines';
import type { Passage } from '../text/Passage';
import { remembered } from '../text/remembered';
import type { LineRange } from '../text/spread';
import { PLAIN_TEXT, syntaxOf } from '../text/syntaxes';
import type { List } from '../tree/List';
import {
  type Heading,
  markdownHeadings,
  markedHeadings,
  tableHeadings,
  underlinedHeadings,
} from './blocks/headings';
import { readSections } from './blocks/readSections';
import { readBullets } from './indentation/readBullets';
import { readYaml } from './indentation/readYaml';
import { type Statement, statementsIn } from './syntax/ItemCutter';
import { readItems } from './syntax/readItems';

/** The brackets of a passage, by its language or else as plain text has them. */
export const bracketsOf = remembered(
  ({ lines, format }: Passage): Brackets => new Brackets(lines, syntaxOf(format) ?? PLAIN_TEXT),
);

const topStatements = remembered((code: Brackets): Statement[] => statementsIn(code, code.root));

function hasTables({ format }: Passage): boolean {
  return format === 'toml' || format === 'ini';
}

const headingsOf = remembered((passage: Passage): Heading[] => {
  const { lines, format } = passage;
  if (hasTables(passage)) return tableHeadings(bracketsOf(passage), topStatements(bracketsOf(passage)));
  if (format === 'markdown') return markdownHeadings(lines);
  return format === 'rst'
    ? underlinedHeadings(lines)
    : format === 'text'
      ? markedHeadings(Profile.of(lines, format))
      : [];
});

/** The headings whose words stand in some lines of a passage. */
export function headingsIn(passage: Passage, { from, to }: LineRange): Heading[] {
  const headings = headingsOf(passage);
  const [first, end] = [from, to].map((line) =>
    firstWhere(0, headings.length, (at) => headings[at].head >= line),
  );
  return headings.slice(first, end);
}

/** The lines between the two headings round a line. */
export function bodyAround(passage: Passage, line: number): LineRange {
  const headings = headingsOf(passage);
  const next = firstWhere(0, headings.length, (at) => headings[at].first > line);
  return { from: (headings[next - 1]?.last ?? -1) + 1, to: headings[next]?.first ?? passage.lines.count };
}

/** Whether a language says what each line is part of. In prose it does so only for headings and bullets. */
export function isCodeOrData(passage: Passage): boolean {
  if (passage.format === 'yaml') return true;
  // A language that was only guessed from the text's start does not hold if the rest does not fit it.
  return (
    syntaxOf(passage.format) !== undefined && !(passage.isSniffed && bracketsOf(passage).faults.length > 0)
  );
}

/** The lists at the top of a passage's tree. Those inside them are read when they are asked for. */
export const readDocument = remembered((passage: Passage): List[] => {
  const { lines, format } = passage;
  const all = { from: 0, to: lines.count };
  if (format === 'yaml') return readYaml(lines);
  if (!isCodeOrData(passage)) {
    const body = (range: LineRange): List[] =>
      format === 'markdown' ? readBullets(lines, range, (line) => !innerTextAt(lines, line)) : [];
    return readSections(
      lines,
      headingsOf(passage),
      { from: 0, to: format === 'text' ? lines.count : endOfSections(lines) },
      { body },
    );
  }
  const code = bracketsOf(passage);
  const statements = topStatements(code);
  if (!hasTables(passage)) return [readItems(code, statements)];
  const body = ({ from, to }: LineRange): List[] => {
    const [first, end] = [from, to].map((line) =>
      firstWhere(0, statements.length, (at) => statements[at].head >= line),
    );
    return [readItems(code, statements.slice(first, end), from - 1)];
  };
  return readSections(lines, headingsOf(passage), all, { body, fields: { syntax: code.syntax } });
});

/** With `record: "section"`, a text without headings of its own is read as Markdown or INI. */
export function readAsSections(passage: Passage): List[] {
  if (headingsOf(passage).length > 0) return readDocument(passage);
  const { text } = passage.lines;
  return readDocument({
    ...passage,
    format: /^\[.+\]\s*$/m.test(text) && !/^#+ /m.test(text) ? 'ini' : 'markdown',
  });
}

/** Link definitions at the end belong to the document, and not to its last section. */
function endOfSections(lines: Lines): number {
  let end = lines.count;
  while (end > 0 && /^\s*$|^\[[^\]]+\]: |^\.\. _.+: /.test(lines.slice(end - 1))) end--;
  return end;
}
