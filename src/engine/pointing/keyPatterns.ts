/** Patterns that pick out one value of a line. Users may save them, so each stays short, and linear. */
import { escaped } from '../options/compilePattern';
import { Kind } from '../values/firstValue';
import type { Found } from '../values/valuesIn';

const NUMBER = String.raw`\d+(?:[.,]\d+)*`;
const NAMED = /["']?[\p{L}_][\p{L}\d_.-]*["']?[ \t]*[=:][ \t]*(?=["'[(]?$)/u;
const WORD = /(?<![\p{L}/])\p{L}+[ \t]+(?=[#"'[(]?$)/u;
const LONGEST_LABEL = 60;

export interface Label {
  /** As the line has it, such as `ms=`. */
  text: string;
  /** Whether `=` or `:` ties it to the value; a mere word in front may be chance. */
  isName: boolean;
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
    isName: named !== undefined,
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
  return { text, isName: false, pattern, plainer: [] };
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
