/** The little that sorting needs to know of source code: comments, brackets and final commas. */
import { isBlank, trimBlanks } from './chars';
import type { Lines } from './Lines';

export const COMMENT = /^(?:\/[/*]|\*[\s/]|\*$|#|--[\s-]|<!--)/;

export function isComment(lines: Lines, line: number): boolean {
  const start = lines.contentStart(line);
  return COMMENT.test(lines.text.slice(start, Math.min(start + 4, lines.end(line))));
}

export function isCloser(lines: Lines, line: number): boolean {
  const start = lines.contentStart(line);
  return start < lines.end(line) && ('}])'.includes(lines.text[start]) || lines.text.startsWith('</', start));
}

export function endsInOpener(lines: Lines, line: number): boolean {
  const end = codeEnd(lines, line);
  return end > lines.start(line) && '{[('.includes(lines.text[end - 1]);
}

/** Where a line ends without its comment and trailing blanks. */
export function codeEnd(lines: Lines, line: number): number {
  const content = lines.slice(line);
  let unclosed = '';
  const marks = /["'`/#-]/g;
  while (marks.test(content)) {
    const at = marks.lastIndex - 1;
    if (startsComment(content, at)) return lines.start(line) + trimBlanks(content, 0, at);
    const character = content[at];
    if (!'"\'`'.includes(character) || unclosed.includes(character)) continue;
    let close = at + 1;
    while (close < content.length && content[close] !== character) close += content[close] === '\\' ? 2 : 1;
    if (close < content.length) marks.lastIndex = close + 1;
    else unclosed += character;
  }
  return lines.start(line) + trimBlanks(content, 0, content.length);
}

function startsComment(content: string, at: number): boolean {
  if (content[at] === '/') {
    if (content[at + 1] === '/') return content[at - 1] !== ':';
    return content[at + 1] === '*' && content.endsWith('*/') && !/\*\/./.test(content.slice(at, at + 200));
  }
  const length = content[at] === '#' ? 1 : content[at] === '-' && content[at + 1] === '-' ? 2 : 0;
  if (length === 0) return false;
  // `#fff` and `--flag` are code, unless the item has ended.
  const isAfterItem =
    content[trimBlanks(content, Math.max(0, at - 100), at) - 1] === ',' && !content.endsWith(',');
  const standsApart =
    isBlank(content.charCodeAt(at - 1)) &&
    (at + length === content.length || isBlank(content.charCodeAt(at + length)));
  return standsApart || isAfterItem;
}

export function hasIndented({ text, starts }: Lines, from: number, to: number): boolean {
  for (let line = from; line < to; line++) if (isBlank(text.charCodeAt(starts[line]))) return true;
  return false;
}

/** A `#` in the first column, as the lines of a preamble have. */
export function startsWithHash(lines: Lines, line: number): boolean {
  return lines.text[lines.start(line)] === '#';
}
