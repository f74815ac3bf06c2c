import type { Brackets } from '../../text/Brackets';
import type { Lines } from '../../text/Lines';
import type { TextReader } from '../../text/TextReader';
import { constantOf } from '../../tree/fields/constantOf';
import { readLiteral } from '../../tree/fields/literals';
import type { OwnKey } from '../../tree/List';
import { CASE, type Item } from './ItemCutter';
import { codeOf } from './ItemRoles';

/** Up to the value: `#define A`, `const a: u8 =`, `"a":`. */
export const DECLARATION =
  /^(?:#\s*define\s+\w+(?:\([^)]*\))?|(?:"[^"]*"|[^=({"`])*?=(?!=)>?|(?:"[^"]*"|[\w$.-]+|\[[^\]]*\])\??\s*:(?!:))/;
/** A string that is no name, or a number with its sign. Names are matched too, so that their digits are passed over. */
const LITERALS =
  /"[^"]*"(?:\s*(?::|=>))?|`[^`]*`|[\p{L}_$][\p{L}\d_$]*|(?:(?<![\w)])[-+])?\.?\d(?:[eEpP][-+]|[\w.]|'(?=\w))*/gu;
export const NAMES = /[\p{L}_$][\p{L}\w$]*/gu;

/** The name that an item of code declares. */
export function declaredName(code: string): string | undefined {
  const head = (DECLARATION.exec(code)?.[0] ?? '').trim();
  if (head.startsWith('#')) return /define\s+(\w+)/.exec(head)?.[1];
  if (head.endsWith('='))
    return /([\p{L}_$][\p{L}\w$]*)\s*(?:\[[^\]]*\]\s*)?(?::[^=]*)?[-+*|]?=$/u.exec(head)?.[1];
  return /^\s*(?:export\s+)?(?:class|def)\s+([\p{L}\w]+)/u.exec(code)?.[1];
}

/** The key of an item of code when the options name none: in its label or its value, and not in its comments, name or type. */
export function codeKey(brackets: Brackets, items: Item[]): OwnKey {
  const { syntax } = brackets;
  let names: Set<string | undefined> | undefined;
  const isSibling = (name: string): boolean =>
    (names ??= new Set(items.map((item) => declaredName(codeOf(brackets, item))))).has(name);

  const locate = (lines: Lines, head: number, last: number, reader: TextReader): boolean => {
    const { text } = lines;
    const origin = lines.contentStart(head);
    const code = codeOf({ lines, syntax }, { start: origin, end: lines.end(last) });
    const label = CASE.test(code) ? /^\w+(.*?)(?::(?!:)|->|=>| then\b|$)/m.exec(code) : null;
    const start = label ? label[0].indexOf(label[1]) : (DECLARATION.exec(code)?.[0].length ?? 0);
    const rest = label?.[1] ?? code.slice(start);
    // The members that count from this one, and a field's options, are no part of its value.
    const value = rest.replace(/\s*(?:\[\s*[\w.()]+\s*=[^]*|[,;]\s*(?:\n[^]*)?)$/, '');
    const computed = constantOf(value, syntax);
    if (computed !== undefined) return reader.readText(computed, 0, computed.length);
    if (
      !label &&
      !/[{[]/.test(value) &&
      value
        .replace(/^\s*[\w.]+\(/, '')
        .match(NAMES)
        ?.some(isSibling)
    )
      return false;

    for (const { 0: literal, index } of rest.matchAll(LITERALS)) {
      const at = origin + start + index;
      if (/^["`]/.test(literal)) {
        if (
          literal.at(-1) === literal[0] &&
          readLiteral(text, at + 1, at + literal.length - 1, syntax, reader)
        )
          return true;
      } else if (/^[-+.\d]/.test(literal)) {
        // The rest of an expression is offered too, so that it can be warned of.
        const operation = /^\s*[-+*/%^|&<>][^,;\n]{0,40}/.exec(rest.slice(index + literal.length))?.[0] ?? '';
        if (readLiteral(text, at, at + literal.length + operation.length, syntax, reader)) return true;
      }
    }
    return false;
  };
  return { locate, isName: items[0]?.labels > 0 };
}
