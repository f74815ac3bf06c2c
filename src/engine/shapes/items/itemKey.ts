/** Where an item has its key when the options name none: in its value, and not in its comments, name or type. */
import type { Block } from '../../text/Block';
import { skipBlanks } from '../../text/chars';
import { codeEnd } from '../../text/codeLines';
import type { Lines } from '../../text/Lines';
import type { Scan } from '../../text/Scan';
import { spread } from '../../text/spread';
import type { TextReader } from '../../text/TextReader';
import { afterNames } from '../../values/afterNames';
import { type FieldStyle, walkFields } from '../fields/walkFields';
import type { OwnKey } from '../Shape';
import { constantOf } from './constantOf';
import { codeOf, DECLARATION, declaredName } from './declarations';
import { inOwnLines, type Item } from './List';
import type { Outline } from './Outline';

type Read = TextReader['readText'];

const PIECES =
  /"(?:[^"\\]|\\.)*"(?:\s*:)?|'(?:[^'\\\n]|\\.)*'(?:\s*:)?|`[^`]*`|[\p{L}_$][\p{L}\d_$]*|(?:(?<![\w)])[-+])?\.?\d(?:[eEpP][-+]|[\w.]|'(?=\w))*/gu;
/** A string is matched whole, so that no word in it is taken for a name. */
const NAMES_AND_STRINGS = /"[^"]*"|[\p{L}_$][\p{L}\w$]*/gu;
const NUMERIC_NAME = /^\s*(?:-\s+)?["']?[-+]?\d[\d.:TZ/-]*["']?\s*(?::|=>?)/;
const DATA_LEAD =
  /^\s*(?:-\s+)*(?:(?:"[^"]*"|'[^']*'|[^\s"'#[{](?:[^#=]|(?<!\s)#){0,200}?)\s*(?::(?=\s|$)|=))?/;

export function itemKey(outline: Outline, items: Item[], block: Block): OwnKey {
  const { lines, scan, fields } = outline;
  let names: Set<string | undefined> | undefined;
  const inValue = (item: Item, read: Read): boolean => {
    if (!scan || scan.syntax.brackets === 'none') return dataKey(lines, item, read);
    if (scan.syntax.brackets === 'tags') return elementKey(lines, item, fields, read);
    const isSibling = (name: string): boolean =>
      !outline.isData &&
      (names ??= new Set(items.map((other) => declaredName(codeOf(scan, other))))).has(name);
    return codeKey(scan, item, isSibling, read);
  };
  let hasValues: boolean | undefined;
  const locate = (record: number, reader: TextReader): boolean => {
    const item = items[record];
    const read = inOwnLines(block, reader);
    hasValues ??= items.some((other) => inValue(other, () => true));
    if (hasValues) return inValue(item, read);
    return read(lines.text, lines.start(item.head), scan?.codeEnd[item.head] ?? codeEnd(lines, item.head));
  };
  const sample = spread(0, items.length, 100);
  const numbered = sample.filter((record) =>
    NUMERIC_NAME.test(lines.slice(items[record].head).slice(0, 100)),
  );
  return { locate, isName: 2 * numbered.length > sample.length };
}

/** The first value in lines of names and values, as YAML and INI have. */
export function dataKey(lines: Lines, { head, last }: Pick<Item, 'head' | 'last'>, read: Read): boolean {
  for (let line = head; line <= last; line++) {
    const text = lines.slice(line);
    const comment = text.search(/(?<!\S)[#;]/);
    const to = lines.start(line) + (comment < 0 ? text.length : comment);
    const lead = line === head && NUMERIC_NAME.test(text) ? /^\s*(?:-\s+)?/ : DATA_LEAD;
    const from = afterNames(lines.text, lines.start(line) + (lead.exec(text)?.[0].length ?? 0), to);
    if (from >= 0 && read(lines.text, skipBlanks(lines.text, from, to), to)) return true;
  }
  return false;
}

function elementKey(lines: Lines, { head, last }: Item, style: FieldStyle, read: Read): boolean {
  const inValue = (start: number, to: number): boolean => {
    const from = to < 0 ? -1 : afterNames(lines.text, start, to);
    return from >= 0 && read(lines.text, from, to);
  };
  if (lines.text[lines.contentStart(head)] !== '<') return inValue(lines.start(head), lines.end(head));
  return walkFields(lines.text, lines.start(head), lines.end(last), style, (_depth, _from, _to, from, to) =>
    inValue(from, to),
  );
}

function codeKey(scan: Scan, item: Item, isSibling: (name: string) => boolean, read: Read): boolean {
  const { text } = scan.lines;
  const code = codeOf(scan, item);
  const origin = scan.codeStart[item.head];
  const start = NUMERIC_NAME.test(code) ? 0 : (DECLARATION.exec(code)?.[0].length ?? 0);
  // The members that count from this one, and a field's options, are no part of its value.
  const value = code.slice(start).replace(/\s*(?:\[\s*[\w.()]+\s*=[^]*|[,;]\s*(?:\n[^]*)?)$/, '');
  const computed = constantOf(value, scan.syntax);
  if (computed !== undefined) return read(computed, 0, computed.length);
  const pieces = [...code.slice(start).matchAll(PIECES)];
  if (!/[{[]/.test(value) && value.match(NAMES_AND_STRINGS)?.some(isSibling)) return false;
  for (const { 0: piece, index } of pieces) {
    const at = origin + start + index;
    if (/^["'`]/.test(piece)) {
      if (piece.endsWith(':') && start + index > 0) continue;
      const to = at + piece.lastIndexOf(piece[0]);
      const from = afterNames(text, at + 1, to);
      if (from >= 0 && read(text, from, to)) return true;
    } else if (/^[-+.\d]/.test(piece)) {
      const suffix = scan.syntax.isData ? 0 : suffixLength(piece);
      // The rest of an expression is offered too, so that it can be warned of.
      const rest = /^\s*[-+*/%^|&<>][^,;\n]{0,40}/.exec(code.slice(start + index + piece.length))?.[0].length;
      if (read(text, at, at + piece.length + (rest ?? -suffix))) return true;
    }
  }
  return false;
}

/** The letters that give a literal its type, as in `10L` and `1.5f`. */
function suffixLength(literal: string): number {
  return /^[-+]?0x/i.test(literal)
    ? 0
    : (/(?:[ulfdmn]+|_?[iuf](?:\d+|size))$/i.exec(literal)?.[0].length ?? 0);
}
