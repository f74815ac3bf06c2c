/** Finds the headings of Markdown, reStructuredText, outlines, TOML and INI. */
import type { Profile } from '../../profile/Profile';
import type { Brackets } from '../../text/Brackets';
import { innerTextAt } from '../../text/innerText';
import type { Lines } from '../../text/Lines';
import { spread } from '../../text/spread';
import { commentsAbove, type Statement } from '../syntax/ItemCutter';

export interface Heading {
  /** Its lines, with an overline, an underline or the comments above; `head` has its words. */
  first: number;
  head: number;
  last: number;
  /** A section is inside the nearest one above it that has a lower rank, or whose name its own name goes on from. */
  rank: number;
  name?: string;
}

export function markdownHeadings(lines: Lines): Heading[] {
  const headings: Heading[] = [];
  let isInList = false;
  for (let line = 0; line < lines.count; line++) {
    const start = lines.contentStart(line);
    if (lines.isBlank(line)) continue;
    if (start === lines.start(line))
      isInList = /^(?:[-*+]|\d+[.)])\s/.test(lines.text.slice(start, start + 12));
    if (isInList || !'#=-'.includes(lines.text[start]) || innerTextAt(lines, line)) continue;
    const marks = /^ {0,3}(#{1,6})(?:\s|$)/.exec(lines.slice(line))?.[1];
    if (marks) headings.push({ first: line, head: line, last: line, rank: marks.length });
    else if (
      isUnderline(lines, line) &&
      '=-'.includes(lines.text[start]) &&
      (line === 1 || lines.isBlank(line - 2))
    )
      headings.push({ first: line - 1, head: line - 1, last: line, rank: lines.text[start] === '=' ? 1 : 2 });
  }
  return headings;
}

function isAdornment(lines: Lines, line: number): boolean {
  return line >= 0 && /^([=\-~^"'`#*+.:_])\1{2,}\s*$/.test(lines.slice(line));
}

function isUnderline(lines: Lines, line: number): boolean {
  return (
    line > 0 &&
    isAdornment(lines, line) &&
    !isAdornment(lines, line - 1) &&
    /^ *[^\s#|>*-]/.test(lines.slice(line - 1))
  );
}

/** In reStructuredText a rank is a style of underline, in the order in which the styles first appear. */
export function underlinedHeadings(lines: Lines): Heading[] {
  const headings: Heading[] = [];
  const styles: string[] = [];
  for (let line = 1; line < lines.count; line++) {
    if (!isUnderline(lines, line)) continue;
    const hasOverline =
      line > 1 && lines.slice(line - 2) === lines.slice(line) && headings.at(-1)?.last !== line - 2;
    let first = line - (hasOverline ? 2 : 1);
    if (first > 0 && !lines.isBlank(first - 1) && headings.at(-1)?.last !== first - 1) continue;
    if (first > 1 && /^\.\. _.+:\s*$/.test(lines.slice(first - 2))) first -= 2;
    const style = lines.text[lines.start(line)].repeat(hasOverline ? 2 : 1);
    if (!styles.includes(style)) styles.push(style);
    headings.push({ first, head: line - 1, last: line, rank: styles.indexOf(style) });
  }
  return headings;
}

/** Outlines without a language rank their headings by repeating a mark, as `** Plans` and `== Plans` do. */
export function markedHeadings(profile: Profile): Heading[] {
  const { lines } = profile;
  if (!profile.hasLineWith('*=')) return [];
  const marked = spread(0, lines.count, Infinity).flatMap((line) => {
    const marks =
      '*='.includes(lines.text[lines.start(line)]) &&
      /^(\*+|=+) +[^\s*=](?!.*[*=]{2}\s*$)/.exec(lines.slice(line))?.[1];
    return marks ? { line, marks } : [];
  });
  const mark = marked.find(({ marks }) => marks.length > 1)?.marks[0];
  const own = marked.filter(({ marks }) => marks[0] === mark);
  if (new Set(own.map(({ marks }) => marks)).size < 2) return [];
  return own.map(({ line, marks }) => ({ first: line, head: line, last: line, rank: marks.length }));
}

/** `[a]`, `[a.b]` and `[[c]]`. */
export function tableHeadings(code: Brackets, statements: Statement[]): Heading[] {
  return statements.flatMap(({ head, start, end }, at) => {
    const name =
      code.lines.text[start] === '[' &&
      /^\[\[?([^[\]]+)\]\]?$/.exec(code.lines.text.slice(start, end))?.[1].trim();
    return name
      ? { first: commentsAbove(code, head, statements[at - 1]?.last ?? -1), head, last: head, rank: 0, name }
      : [];
  });
}
