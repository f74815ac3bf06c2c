/** A name is what a person reads: without its bullet, list number, quotes, markup, closing punctuation and comment. */
import { digitsEnd, isDigit, isLetter, isLetterOrDigit } from '../text/chars';
import type { Lines } from '../text/Lines';
import { remembered } from '../text/remembered';
import type { TextReader } from '../text/TextReader';
import { isQuoted } from '../tree/fields/Field';

const LEAD =
  /^(?:[\s>|,]+|[-*+•]\s+(?:\[[ xX]\]\s+)?|\d{1,9}[.)]\s+|#{1,6}\s+|["'`[({<“‘]|[*_~]+(?=.*[*_~]))+/;
const COMMENT = /\s(?:#|\/\/|\/\*|--|<!--)\s/;
const CLOSERS = ' \t"\'`])}>|,;:.\\”’';
/** Emphasis and the brackets of a link, where they stand at the edge of a word. */
const MARKUP = /[*`[\]]+|~~|(?<![\p{L}\d])_+|_+(?![\p{L}\d])/gu;

/** A text without comments and emphasis has nothing to strip inside its names. A search for one character is the quickest. */
const hasNoMarks = remembered(
  ({ text }: Lines): boolean => !['#', '*', '//', '--'].some((mark) => text.includes(mark)),
);

const dressed = new WeakSet<Lines>();

/** Whether a name that was read in these lines may be less than its text, so that equal names need not be equal lines. */
export function hasDressedName(lines: Lines): boolean {
  return dressed.has(lines);
}

/** A reader that is given names in place of the texts round them. It is told where a name stands, unless markup is inside it. */
export function readingNames(reader: TextReader, lines: Lines): TextReader {
  let isPlain: boolean | undefined;
  return {
    verbatim: reader,
    readText(text, from, to): boolean {
      const [first, last] = [text.charCodeAt(from), text.charCodeAt(to - 1)];
      // Most names are bare, and looking at their two ends is enough.
      const hasBareEnds =
        isLetterOrDigit(last) &&
        (isLetter(first) || (isDigit(first) && !'.)'.includes(text[digitsEnd(text, from, to)])));
      if (from >= to || (hasBareEnds && (isPlain ??= hasNoMarks(lines))))
        return reader.readText(text, from, to);
      dressed.add(lines);
      const all = text.slice(from, to);
      const start = LEAD.exec(all)?.[0].length ?? 0;
      const comment = all.slice(start).search(COMMENT);
      const lead = all.slice(0, start);
      const closers = /[*_~]/.test(lead.replace(/^[\s>]*\* /, '')) ? `${CLOSERS}*_~` : CLOSERS;
      let end = comment > 0 && !/["'`]/.test(lead) ? start + comment : all.length;
      while (end > start && closers.includes(all[end - 1])) end--;
      if (start === end) return reader.readText(text, from, to);
      const name = all.slice(start, end);
      // What opened a name closes it, as in `"log", // old` and `**First** aid`.
      const closing = /["']$/.test(lead)
        ? name.search(lead.endsWith('"') ? /"[,;)\]]*\s+[#/]/ : /'[,;)\]]*\s+[#/]/)
        : -1;
      if (closing > 0) return reader.readText(text, from + start, from + start + closing);
      const bare =
        closers === CLOSERS && !/[`[]/.test(lead) && !name.includes('**') ? name : name.replace(MARKUP, '');
      return bare === name
        ? reader.readText(text, from + start, from + end)
        : reader.readText(bare, 0, bare.length);
    },
  };
}

/** Says that there is no name. */
export function isNull(text: string, from: number, to: number): boolean {
  return (
    to - from < 10 &&
    !isQuoted(text, from - 1, to + 1) &&
    /^(?:null|NULL|nil|None|undefined|~)$/.test(text.slice(from, to))
  );
}
