/** A second opinion on a sort. It shares no code with the readers, so it cannot share their mistakes. */
import type { Format } from '../text/Format';
import { Comparison } from './Comparison';
import { type Content, type Place, REPEATED_KEY } from './Content';
import { MOST_CHECKED, parsersFor } from './parsers';

export { MOST_CHECKED };

export interface Change {
  format: Format;
  /** The whole document. */
  before: string;
  after: string;
  /** `unique` may have dropped records. */
  removes: boolean;
}

export interface ContentFault {
  /** Ends a sentence such as "Nothing was sorted, because …", without the full stop. It may quote the document. */
  cause: string;
  /** A line of `before`, from 0. */
  line?: number;
}

const LONGEST_QUOTE = 60;

/**
 * If a library's parser accepts the text before, it must accept it after, with the same content but for the order.
 * Says nothing where it cannot tell: of a fragment, a template, or a text too long or too deep for the parser.
 */
export function contentFault({ format, before, after, removes }: Change): ContentFault | undefined {
  if (before.length > (MOST_CHECKED[format] ?? 0) || before === after) return undefined;
  try {
    return faultOf({ format, before: withoutBom(before), after: withoutBom(after), removes });
  } catch (error) {
    // Firefox has its own name for a stack overflow.
    if (error instanceof RangeError || (error as Error).name === 'InternalError') return undefined;
    throw error;
  }
}

function faultOf({ format, before, after, removes }: Change): ContentFault | undefined {
  const [language, parsers] = parsersFor(format, before) ?? ['', []];
  for (const parse of parsers) {
    const earlier = parse(before);
    if ('rejected' in earlier) continue;
    const later = parse(after);
    if ('rejected' in later) {
      const cause = `the result would not be valid ${language} (${shortened(later.rejected)})`;
      return { cause, line: originOf(later.line, before, after) };
    }
    const changed = new Comparison(removes).changedPart(earlier, later);
    return changed && { cause: causeOf(changed, language), line: lineOf(changed, before) };
  }
  return undefined;
}

function causeOf({ kind, name, text, children }: Content, language: string): string {
  if (kind === 'document') return `the ${language} would change in more than its order`;
  const title = kind === 'section' ? children?.[0].text : (name ?? text);
  const quoted = title?.trim() ? `"${shortened(title)}"` : '';
  if (kind === REPEATED_KEY)
    return `the key ${quoted} occurs more than once, and another of its values would count`;
  return `the ${quoted ? `${kind} ${quoted}` : kind} would not keep its content or its parent`;
}

function shortened(text: string): string {
  const characters = [...text.trim().replace(/\s+/g, ' ')];
  return characters.slice(0, LONGEST_QUOTE).join('') + (characters.length > LONGEST_QUOTE ? '…' : '');
}

function withoutBom(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

function lineOf({ line, offset = -1 }: Place, text: string): number | undefined {
  return line ?? (offset < 0 ? undefined : text.slice(0, offset).split('\n').length - 1);
}

/** Where a line of the result stands in the document that the user still sees, if only one line reads so. */
function originOf(line: number | undefined, before: string, after: string): number | undefined {
  if (line === undefined) return undefined;
  const [lines, text] = [before.split(/\r?\n/), after.split(/\r?\n/)[line]];
  const first = lines.indexOf(text);
  return first >= 0 && first === lines.lastIndexOf(text) ? first : undefined;
}
