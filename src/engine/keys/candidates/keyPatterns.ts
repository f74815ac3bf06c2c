/** Patterns that pick out one value of a line. Users may save them, so each stays short, and linear. */
import { escaped } from '../../options/compilePattern';
import { Kind } from '../../values/firstValue';
import type { Found } from '../../values/valuesIn';
import { quoted, shortened } from '../../wording';

const NUMBER = String.raw`\d+(?:[.,]\d+)*`;
const NAMED = /["']?[\p{L}_][\p{L}\d_.-]*["']?[ \t]*[=:][ \t]*(?=["'[({<]?$)/u;
const WORD = /(?<![\p{L}/])\p{L}+[ \t]+(?=[#"'[(]?$)/u;
const LONGEST_LABEL = 60;

export interface Label {
  /** As the line has it, such as `ms=`. */
  text: string;
  /** A `name` has `=` or `:` to tie it to the value; a mere `word` in front may be chance. */
  by: 'name' | 'word' | 'sign' | 'unit';
  pattern: string;
  /** Patterns that are easier to read, and do as well on tidy lines. */
  plainer: string[];
}

/** The last number of a line, with its sign and what follows it. */
export const LAST_NUMBER = String.raw`((?:(?<!\w)[-−]\$?)?(?<!\d[.,]?)${NUMBER}\D*)$`;

export function nthNumber(skipped: number): string {
  return String.raw`^(?:\D*${NUMBER}(?![.,]?\d)){${skipped}}-?(.*)`;
}

export function numbersBefore(line: string, offset: number): number {
  return line.slice(0, offset).match(new RegExp(NUMBER, 'g'))?.length ?? 0;
}

/** The name or word that stands before a value. */
export function labelBefore(line: string, { kind, start }: Found): Label | undefined {
  let ahead = line.slice(Math.max(0, start - LONGEST_LABEL), start);
  if (kind === Kind.date) ahead = ahead.replace(/\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? +$/, '');
  const sign = signBefore(ahead);
  if (sign)
    return { text: sign, by: 'sign', pattern: `${escaped(sign)}\\ufe0f? *${tailFor(kind)}`, plainer: [] };
  const named = NAMED.exec(ahead)?.[0];
  const text = (named ?? WORD.exec(ahead)?.[0])?.trimEnd();
  if (!text) return undefined;
  const name = named ? text.slice(0, -1).trimEnd() : text;
  const boundary = /^["']/.test(name)
    ? ''
    : named
      ? String.raw`(?<![\w.-])`
      : /^\w/.test(name)
        ? String.raw`\b`
        : '';
  const joint = named ? String.raw`\s*${text.slice(-1)}\s*` : String.raw`\s+`;
  const plain =
    (/^\w/.test(text) ? String.raw`\b` : '') + escaped(text) + (/\s["'[(#]?$/.test(ahead) ? ' +' : '');
  return {
    plainer: [String.raw`${plain}(\S+)`, `${plain}([^,]+)`],
    text: named ? name + text.slice(-1) : name,
    by: named ? 'name' : 'word',
    pattern: boundary + escaped(name) + joint + tailFor(kind),
  };
}

/** The word after a value, as in `3 errors`. */
export function unitAfter(line: string, { kind, start, end }: Found): Label | undefined {
  // In `48 B/op` the value has taken the B.
  const own = /\p{L}*$/u.exec(line.slice(start, end))?.[0] ?? '';
  const word =
    kind === Kind.number ? /^ ?(%|[A-Za-z]{1,30}(?:\/[A-Za-z]+)?\b)/ : /^( [A-Za-z]{1,30}\b|\/[A-Za-z]+\b)/;
  const after = word.exec(line.slice(end, end + 32))?.[1];
  if (!after || (kind !== Kind.number && own === '')) return undefined;
  const text = after.startsWith('/') ? own + after : after.trim();
  const unit = kind === Kind.number ? '' : after.startsWith('/') ? ` ?${own}` : ' ?[A-Za-zµ]+';
  const pattern = String.raw`((?:(?<!\w)-)?(?<!\d[.,]?)${NUMBER}${unit}) ?${after.trim()}${text === '%' ? '' : String.raw`\b`}`;
  return { text, by: 'unit', pattern, plainer: [] };
}

/** The rest of the line, provided that a value starts it: `ms=none id=5` has no `ms`. */
function tailFor(kind: Kind): string {
  if (kind === Kind.ip) return String.raw`(\S+)`;
  const lead =
    kind === Kind.date
      ? '(?:[A-Za-z]{3,9},? +){0,2}'
      : kind === Kind.version
        ? 'v?'
        : kind === Kind.duration
          ? '(?:PT?)?'
          : '';
  return String.raw`([^\w\s,]{0,3}${lead}\d.*)`;
}

/** The symbol just before a value, such as `★` or `#`. A currency's is part of the value. */
export function signBefore(ahead: string): string | undefined {
  return /([\p{So}#§№])\ufe0f? ?$/u.exec(ahead)?.[1];
}

/** A word, or a span in quotes or brackets with what is joined to it. */
const FIELD = String.raw`(?:"[^"]*"|\[[^\]]*\]|[^\s"[])\S*`;
/** A bracket or a quote that does not close nearby is an ordinary character. */
const FIELDS = /(?:"[^"]{0,2000}"|\[[^\]]{0,2000}\]|\S)\S*/g;
const MOST_FIELDS = 200;

export function fieldsOf(line: string, most: number): RegExpExecArray[] {
  const fields = [];
  for (const field of line.matchAll(FIELDS)) if (fields.push(field) >= most) break;
  return fields;
}

/** The field of a line that an offset is in, from 0, and where it starts. */
export function fieldAround(line: string, offset: number): { index: number; start: number } {
  let [index, start] = [-1, 0];
  for (const field of line.matchAll(FIELDS)) {
    if (field.index > offset || index >= MOST_FIELDS) break;
    [index, start] = [index + 1, field.index];
  }
  return { index: Math.max(0, index), start };
}

/** From a value in a field to the end of the line, as its unit may follow. A field without a value matches nothing. */
export function nthField(index: number, numbers: number): string {
  const inside = numbers === 0 ? '' : String.raw`(?:[^\d\s]*${NUMBER}(?![.,]?\d)){${numbers}}-?`;
  return String.raw`^\s*(?:${FIELD}\s+){${index}}${inside}((?:[A-Z][a-z]{2} +|\[ *|[^\s\d]{0,3})\d.*)`;
}

/** A string, or a comma that stands in no number. */
const STRINGS_AND_COMMAS = /"[^"]{0,500}"|(?<!\w)'[^']{0,500}'|(?<!\d),|,(?!\d)/g;

/** Where the commas are that part a line's items, as in `(7, 'oak, 2 m', 19)`. */
export function commasIn(line: string): number[] {
  const found = [...line.slice(0, 2000).matchAll(STRINGS_AND_COMMAS)];
  return found.filter(([text]) => text === ',').map(({ index }) => index);
}

/** The item after so many commas outside strings. */
export function nthItem(commas: number): string {
  return String.raw`^(?:(?:"[^"]*"|'[^']*'|[^,"'])*,){${commas}}\s*("[^"]*"|'[^']*'|[^,]*)`;
}

/** The value in the lines that start as this one does: with its label, or without one with a value of its make. */
export function leadPattern(
  line: string,
  { start }: Found,
  label: string,
): { title: string; pattern: string } | undefined {
  const indent = line.length - line.trimStart().length;
  const isLabelled = label !== '' && indent + label.length <= start;
  const head = isLabelled ? label : (/^\D*/.exec(line.slice(indent, start))?.[0] ?? '');
  const skipped = numbersBefore(line.slice(indent + head.length), start - indent - head.length);
  const later = skipped === 0 ? '' : String.raw`(?:\D*${NUMBER}(?![.,]?\d)){${skipped}}-?`;
  if (isLabelled) {
    const title = `${skipped === 0 ? 'value' : `number ${skipped + 1}`} after ${quoted(label)}`;
    return { title, pattern: String.raw`^\s*${escaped(label)}(?![A-Za-z_]|-[A-Za-z])${later}(.*)` };
  }
  const joint = /^[-+]?\d+([^\s\d]|\s*$)?/.exec(line.slice(indent + head.length))?.[1];
  const make =
    joint === undefined ? String.raw`\s+\S` : joint.trim() === '' ? String.raw`\s*$` : escaped(joint);
  const isOfValue = head.length <= LONGEST_LABEL && !/\p{L}{4}/u.test(head);
  const title = `value in lines like ${quoted(shortened(line.trim(), 20))}`;
  const opening = /\p{L}/u.test(head)
    ? head.replace(/\p{L}+|./gu, (part) => (/\p{L}/u.test(part) ? '[A-Za-z]+' : escaped(part)))
    : escaped(head);
  return isOfValue
    ? { title, pattern: String.raw`^\s*(?=${opening}[-+]?\d+${make})${later}(.*)` }
    : undefined;
}
