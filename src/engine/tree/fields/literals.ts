/** Reads the values of data and code as their language means them. */
import { BACKSLASH } from '../../text/chars';
import type { Lines } from '../../text/Lines';
import { spread } from '../../text/spread';
import type { Syntax } from '../../text/syntaxes';
import type { TextReader } from '../../text/TextReader';
import { afterNames } from '../../values/afterNames';
import type { List, OwnKey } from '../List';
import { linesOfRecord } from '../Records';
import { constantOf } from './constantOf';
import { type FieldStyle, isQuoted } from './Field';
import { walkFields } from './walkFields';

const ESCAPE = /\\(?:u([\da-fA-F]{4})|([^]))/g;
const CONTROLS: Record<string, string | undefined> = {
  n: ' ',
  r: ' ',
  t: ' ',
  '/': '/',
  '"': '"',
  "'": "'",
  '\\': '\\',
};
/** The letters that give a literal its type, as in `10L` and `1.5f`. */
const SUFFIX = /^([-+]?(?:0x[\da-f_]+?(?=[ul]|_?[iu]\d)|[\d_.]+?))(?:[ulfdmn]+|_?[iuf](?:\d+|size))$/i;

/**
 * What a value means, where that is not as it is spelled: a string without its escapes,
 * a literal without its suffix, or the result of an expression such as `1 << 4`.
 */
export function meaningOf(text: string, from: number, to: number, syntax: Syntax): string | undefined {
  if (!isQuoted(text, from - 1, to + 1)) {
    const code = syntax.isData || to - from > 200 ? '' : text.slice(from, to);
    return code === '' ? undefined : (constantOf(code, syntax) ?? SUFFIX.exec(code)?.[1]);
  }
  let at = from;
  while (at < to && text.charCodeAt(at) !== BACKSLASH) at++;
  if (at === to) return undefined;
  const decoded = (all: string, code: string | undefined, character: string): string =>
    code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[character] ?? all);
  return text.slice(from, to).replace(ESCAPE, decoded);
}

/** Offers a reader a value, unless its only digits are those of a name such as `int64`. */
export function readLiteral(
  text: string,
  from: number,
  to: number,
  syntax: Syntax,
  reader: TextReader,
): boolean {
  const meaning = meaningOf(text, from, to, syntax);
  if (meaning !== undefined) [text, from, to] = [meaning, 0, meaning.length];
  const start = afterNames(text, from, to);
  return start >= 0 && reader.readText(text, start, to);
}

/** The key of a record of data when the options name none: the first of its values that holds one. */
export function firstValueKey(style: FieldStyle, skippedLines: number = 0): OwnKey {
  return {
    locate: (lines, head, last, reader) =>
      walkFields(lines.text, lines.start(head + skippedLines), lines.end(last), style, ({ start, end }) =>
        readLiteral(lines.text, start, end, style.syntax, reader),
      ),
  };
}

/** `404:`, `"1.2" =`, `3 =>`: a name that is a number. */
const NUMERIC_NAME = /^((?:- +)?["']?)([-+]?\d[\w.:/-]*?)["']?\s*(?::(?!\d)|=>?)/;

/** A key that takes the records' names in place of their values, where most of those names are numbers. */
export function withNumericNames(
  ownKey: OwnKey,
  { lines, records }: Pick<List, 'lines' | 'records'>,
): OwnKey {
  const nameOn = (own: Lines, line: number): RegExpExecArray | null => {
    const start = own.contentStart(line);
    return NUMERIC_NAME.exec(own.text.slice(start, Math.min(own.end(line), start + 100)));
  };
  let areNumeric: boolean | undefined;
  const hasNumericNames = (): boolean => {
    const sample = spread(0, records.first.length, 100);
    return (
      2 * sample.filter((record) => nameOn(lines, linesOfRecord(records, record).head)).length > sample.length
    );
  };
  return {
    get isName(): boolean {
      return ownKey.isName || (areNumeric ??= hasNumericNames());
    },
    locate(own, head, last, reader): boolean {
      if (!(areNumeric ??= hasNumericNames())) return ownKey.locate(own, head, last, reader);
      const name = nameOn(own, head);
      const start = own.contentStart(head) + (name?.[1].length ?? 0);
      return name !== null && reader.readText(own.text, start, start + name[2].length);
    },
  };
}
