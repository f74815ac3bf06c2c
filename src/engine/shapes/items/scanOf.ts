import type { Format } from '../../text/Format';
import { Lines } from '../../text/Lines';
import type { Passage } from '../../text/Passage';
import { Scan } from '../../text/Scan';
import { type Syntax, SYNTAXES } from '../../text/syntaxes';

const known = new WeakMap<Passage, Scan>();

/** A passage is scanned once, however many blocks it has. */
export function scanOf(passage: Passage, format: Format): Scan {
  const syntax = SYNTAXES[format] as Syntax;
  if (known.get(passage)?.syntax !== syntax) known.set(passage, new Scan(passage.lines, syntax));
  return known.get(passage) as Scan;
}

/** The first of the comment lines just above a line, and not above `limit`. */
export function commentsAbove({ lines, codeEnd, inside }: Scan, line: number, limit: number): number {
  let first = line;
  while (first > limit && codeEnd[first - 1] === 0 && (inside[first] === 1 || !lines.isBlank(first - 1))) {
    if (first === 1 && lines.text.startsWith('#!')) break;
    first--;
  }
  return first;
}

/** A scan with the offsets and lines of the whole text, of nothing but a part of it. */
export function scanOfPart({ text, firstLine }: Lines, from: number, to: number, syntax: Syntax): Scan {
  const blanked = (part: string): string => part.replace(/[^\r\n]+/g, ({ length }) => ' '.repeat(length));
  return new Scan(
    new Lines(blanked(text.slice(0, from)) + text.slice(from, to) + blanked(text.slice(to)), firstLine),
    syntax,
  );
}
