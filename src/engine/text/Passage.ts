import { type Format, isDelimited, sniffFormat } from './Format';
import { Lines } from './Lines';

/** Whole lines of a document, as they are sent to the engine. */
export interface Excerpt {
  /** Without the last line's line break. */
  text: string;
  firstLine: number;
  format: Format;
}

/** An excerpt, ready to read. */
export interface Passage {
  format: Format;
  /** The format is a guess from the text, so text that does not fit it is not at fault. */
  isSniffed: boolean;
  /** The lines as the document has them, and as a person sees them. Often one object. */
  raw: Lines;
  lines: Lines;
  /** What a person does not see: links and tags, and colour codes if the text has any. */
  unseen: string[];
  hidden: RegExp | undefined;
}

const COLOUR = String.raw`\x1b\[[\d;:?]{0,40}[A-Za-z]|\x1b\]8;[^\x07\x1b\n]{0,2000}(?:\x07|\x1b\\)`;
const ONLY_COLOUR = new RegExp(`^(?:${COLOUR}){1,20}$`, 'gm');
/** What stands for such a line among those that are seen. */
export const UNSEEN = '\u200b';
const ADDRESS = String.raw`(?<=\])\((?=[^()\s]{0,200}[/#.])(?:[^()\s]|\([^()\s]{0,200}\)){1,2000}(?: "[^"\n]{0,200}")?\)`;
const TAG = String.raw`<(?:a|img|span|font|h[1-6])\b[^<>\n]{0,2000}>`;

/** A user's `patterns` may aim at what is hidden, which then stays in sight. */
export function passageOf({ text, firstLine, format: given }: Excerpt, patterns: string[] = []): Passage {
  const format = given === 'text' && firstLine === 0 ? sniffFormat(text) : given;
  const showsLinks = patterns.some((pattern) => /http|\\\]|\\\(|\/|href/.test(pattern));
  const showsColours = patterns.some((pattern) => /\\x1b|\\u001b|\\033|\\\[\S*m/i.test(pattern));
  const isProse = format === 'text' || format === 'markdown';
  const unseen = [
    (isProse || isDelimited(format)) && !showsColours && COLOUR,
    isProse && !showsLinks && (format === 'markdown' || /^\s*\||\]\(/.test(text.slice(0, 4000))) && ADDRESS,
    format === 'markdown' && !showsLinks && TAG,
  ].filter((part) => part !== false);
  return laterPassage({ format, isSniffed: format !== given, unseen }, text, firstLine);
}

/** More of the same document. */
export function laterPassage(
  { format, isSniffed, unseen }: Pick<Passage, 'format' | 'isSniffed' | 'unseen'>,
  text: string,
  firstLine: number,
): Passage {
  const parts = unseen.filter((part) => part !== COLOUR || text.includes('\x1b'));
  const hidden = parts.length > 0 ? new RegExp(parts.join('|'), 'g') : undefined;
  // A line of colour codes alone is no blank line: it ends what the line above began.
  const marked = parts.includes(COLOUR) ? text.replace(ONLY_COLOUR, UNSEEN) : text;
  const seen = hidden ? marked.replace(hidden, '') : text;
  const raw = new Lines(text, firstLine);
  const lines = seen.length === text.length ? raw : new Lines(seen, firstLine);
  return { format, isSniffed, unseen, raw, lines, hidden };
}

/** Where a character of a document line stands among those that are seen. */
export function seenColumn(passage: Passage, line: number, character: number): number {
  return hiddenIn(passage, line).reduce(
    (column, [from, to]) => column - Math.max(0, Math.min(to, character) - from),
    character,
  );
}

/** Where a seen character stands in its document line. */
export function rawColumn(passage: Passage, line: number, seen: number): number {
  return hiddenIn(passage, line).reduce(
    (column, [from, to]) => (from <= column ? column + to - from : column),
    seen,
  );
}

function hiddenIn({ raw, lines, hidden }: Passage, line: number): [number, number][] {
  if (!hidden || raw === lines) return [];
  return Array.from(raw.slice(line - raw.firstLine).matchAll(hidden), (match) => [
    match.index,
    match.index + match[0].length,
  ]);
}
