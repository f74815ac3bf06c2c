import type { Lines } from '../text/Lines';
import type { Passage } from '../text/Passage';
import { spread } from '../text/spread';
import { commentsAbove, scanOf } from './items/scanOf';

export interface Heading {
  /** Its lines, with an overline, an underline or the comments above; `head` has its words. */
  first: number;
  head: number;
  last: number;
  isUnder(other: Heading): boolean;
  rank: number;
  name: string;
}

const known = new WeakMap<Passage, Heading[]>();

/** With `isForced`, text of any language is read as Markdown or INI. */
export function headingsOf(passage: Passage, isForced: boolean = false): Heading[] {
  const { lines, format } = passage;
  const read = {
    text: isForced ? undefined : markedHeadings,
    markdown: markdownHeadings,
    rst: underlinedHeadings,
    toml: tableHeadings,
    ini: tableHeadings,
  }[format as string];
  if (read) {
    if (!known.has(passage)) known.set(passage, read(passage));
    return known.get(passage) ?? [];
  }
  const marked = format === 'text' ? headingsOf(passage) : [];
  if (!isForced || marked.length > 0) return marked;
  return (/^\[.+\]\s*$/m.test(lines.text) && !/^#+ /m.test(lines.text) ? tableHeadings : markdownHeadings)(
    passage,
  );
}

function ranked(first: number, head: number, last: number, rank: number): Heading {
  return { first, head, last, rank, name: '', isUnder: (other) => rank > other.rank };
}

export const FENCE = /^\s*(`{3,}|~{3,})/;

function markdownHeadings({ lines }: Passage): Heading[] {
  const headings: Heading[] = [];
  let fence = '';
  let line = 0;
  if (lines.slice(0) === '---') for (line = 1; line < lines.count && lines.slice(line++) !== '---';);
  for (; line < lines.count; line++) {
    if (!'#`~=-'.includes(lines.text[lines.contentStart(line)])) continue;
    const text = lines.slice(line);
    const marks = FENCE.exec(text)?.[1];
    if (fence) fence = marks?.startsWith(fence) ? '' : fence;
    else if (marks) fence = text.includes('`', text.indexOf(marks) + marks.length) ? '' : marks;
    else if (/^ {0,3}#{1,6}(?:\s|$)/.test(text) && !isInListItem(lines, line))
      headings.push(ranked(line, line, line, /#+/.exec(text)?.[0].length ?? 1));
    else if (isUnderline(lines, line))
      headings.push(ranked(line - 1, line - 1, line, text[0] === '=' ? 1 : 2));
  }
  return headings;
}

/** `===` or `---` below a paragraph of one line. */
function isUnderline(lines: Lines, line: number): boolean {
  return (
    line > 0 &&
    /^(?:={3,}|-{3,})\s*$/.test(lines.slice(line)) &&
    /^[^\s#|>*-]/.test(lines.slice(line - 1)) &&
    (line === 1 || lines.isBlank(line - 2))
  );
}

function isInListItem(lines: Lines, line: number): boolean {
  let top = line;
  while (top > Math.max(0, line - 200) && (lines.isBlank(top) || lines.indent(top) > 0)) top--;
  return top < line && /^(?:[-*+]|\d+[.)])\s/.test(lines.slice(top));
}

/** Outlines without a language rank their headings by repeating a mark, as `** Plans` and `== Plans` do. */
function markedHeadings({ lines }: Passage): Heading[] {
  const marked = /^(\*+|=+) +[^\s*=](?!.*[*=]{2}\s*$)/;
  const top = [...lines.text.slice(0, 20_000).matchAll(new RegExp(marked.source, 'gm'))].map(
    ([, marks]) => marks,
  );
  const mark = top.find((marks) => marks.length > 1)?.[0];
  if (new Set(top.filter((marks) => marks[0] === mark)).size < 2) return [];
  return spread(0, lines.count, Infinity).flatMap((line) => {
    const rank =
      lines.text[lines.start(line)] === mark ? marked.exec(lines.slice(line))?.[1].length : undefined;
    return rank ? ranked(line, line, line, rank) : [];
  });
}

/** In reStructuredText a rank is a style of underline, in the order in which the styles first appear. */
function underlinedHeadings({ lines }: Passage): Heading[] {
  const headings: Heading[] = [];
  const styles: string[] = [];
  const isLine = (line: number): boolean =>
    line >= 0 && /^([=\-~^"'`#*+.:_])\1{2,}\s*$/.test(lines.slice(line));
  for (let line = 1; line < lines.count; line++) {
    if (!isLine(line) || isLine(line - 1) || lines.isBlank(line - 1)) continue;
    const hasOverline =
      isLine(line - 2) && lines.slice(line - 2) === lines.slice(line) && headings.at(-1)?.last !== line - 2;
    let first = line - (hasOverline ? 2 : 1);
    if (first > 0 && !lines.isBlank(first - 1) && headings.at(-1)?.last !== first - 1) continue;
    if (first > 1 && /^\.\. _.+:\s*$/.test(lines.slice(first - 2))) first -= 2;
    const style = lines.text[lines.start(line)].repeat(hasOverline ? 2 : 1);
    if (!styles.includes(style)) styles.push(style);
    headings.push(ranked(first, line - 1, line, styles.indexOf(style)));
  }
  return headings;
}

/** `[a.b]` is under `[a]`. */
function tableHeadings(passage: Passage): Heading[] {
  const { lines, format } = passage;
  const scan = scanOf(passage, format === 'toml' ? 'toml' : 'ini');
  const headings: Heading[] = [];
  for (let line = 0; line < lines.count; line++) {
    if (scan.within[line] || scan.inside[line] || scan.codeEnd[line] === 0) continue;
    const name = /^\[\[?([^[\]]+)\]\]?$/
      .exec(lines.text.slice(scan.codeStart[line], scan.codeEnd[line]))?.[1]
      .trim();
    if (name === undefined) continue;
    const first = commentsAbove(scan, line, 0);
    headings.push({
      first,
      head: line,
      last: line,
      rank: 0,
      name,
      isUnder: (other) => name.startsWith(`${other.name}.`),
    });
  }
  return headings;
}
