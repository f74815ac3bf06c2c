/** What has to be known of declarations, so that sorting them changes no meaning. */
import type { Refusal } from '../../Result';
import type { Scan } from '../../text/Scan';
import type { LineSpan } from '../../text/scope';
import { tokenAt } from '../../text/syntaxes';
import { lineName } from '../../wording';
import { type Need, wouldBreak } from '../Shape';
import { ATTRIBUTES } from './bracketList';
import { type Item, type List, touching } from './List';
import type { Outline } from './Outline';

const LONGEST_CODE = 4000;
const CONTROL =
  /^(?:if|else|for|while|do|switch|try|return|throw|raise|with|break|continue|await|yield|defer)\b/;
const FUNCTION = /=>|\b(?:function|func|fn|def|lambda)\b/;
/** Up to the value: `#define A`, `const a: u8 =`, `"a":`. */
export const DECLARATION =
  /^(?:#\s*define\s+\w+(?:\([^)]*\))?|(?:"[^"]*"|'[^']*'|[^=({"'`])*?=(?!=)>?|(?:"(?:[^"\\]|\\.)*"|'[^']*'|[\w$.-]+|\[[^\]]*\])\??\s*:(?!:))/;

/** An item's code with blanks for its comments and attributes, so that offsets from `scan.codeStart` still hold. */
export function codeOf(
  { lines: { text }, syntax, codeStart, codeEnd }: Scan,
  { head, tail = head }: Item,
): string {
  const from = codeStart[head];
  const to = Math.min(codeEnd[tail], from + LONGEST_CODE);
  let code = '';
  let copied = from;
  for (let at = from; at < to; at++) {
    const token = tokenAt(syntax, text, at);
    if (!token || token.whole.lastIndex === 0) continue;
    const end = Math.min(to, token.whole.lastIndex);
    if (token.kind === 'comment') {
      code += text.slice(copied, at) + ' '.repeat(end - at);
      copied = end;
    }
    at = end - 1;
  }
  code += text.slice(copied, to);
  return syntax.isData
    ? code
    : code.replace(ATTRIBUTES, (all) =>
        /^[,;]?$/.test(code.slice(all.length)) ? all : ' '.repeat(all.length),
      );
}

function withoutStrings(code: string): string {
  return code.replace(/\bf["'].*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g, (text) =>
    text[0] === 'f' ? text : '""',
  );
}

/** Statements of one kind form a run. A constant is a declaration whose value calls nothing. */
export function kindOfStatement(scan: Scan, item: Item): string {
  const code = withoutStrings(codeOf(scan, item)).trim();
  if (CONTROL.test(code)) return 'control';
  const declared = DECLARATION.exec(code)?.[0];
  if (declared === undefined || /^(?:class|else|case|default)\b.*:$/.test(declared))
    return /^[\d"[{(-]/.test(code) ? 'constant' : (/[\w$.]+/.exec(code)?.[0].replace(/\d/g, '') ?? '');
  if (FUNCTION.test(code)) return 'function';
  const acts =
    /[\w>]\(/.test(code.slice(declared.length).replace(/\bauto\(/, '')) ||
    /[.[+-][^:]*=$/.test(declared.replace(/<.*>|\[\d*\]|:.*|^(?:\S+\s+)+(?=\w)/g, ''));
  return acts && !code.startsWith('#') ? 'declaration' : 'constant';
}

/** A line that shows a whole document to be a program, and not one list. */
export function programLine(scan: Scan, list: List, outer: List[]): number | undefined {
  const items = list.items.filter(({ role }) => role !== 'fixed');
  const isCode = ({ opening = '' }: List): boolean => {
    const head = withoutStrings(opening).trim();
    return FUNCTION.test(head) || CONTROL.test(head) || (/\)\s*\{$/.test(head) && !/\benum\b/.test(head));
  };
  if ([...outer, list].some(isCode)) return list.items[0]?.head;
  if (list.kind === 'commas' || isEnum(list)) return undefined;
  return items.find((item) => kindOfStatement(scan, item) !== 'constant')?.head;
}

function isEnum({ opening = '' }: List): boolean {
  return /\b(?:enum|NS_ENUM)\b[^;={]*\{$/.test(opening);
}

/** The items, with each enum member that has no value joined to the one that it counts from. */
export function countedMembers(scan: Scan, list: List, span: LineSpan): Item[] | Refusal {
  const { opening = '', items } = list;
  const isGo = /\bconst\s*\($/.test(opening);
  if (!isGo && !isEnum(list) && !/^class\b.*(?:Enum|Flag)/.test(opening)) return items;
  const codes = items.map((item) => (item.role === 'fixed' ? undefined : withoutStrings(codeOf(scan, item))));
  const hasValue = (code: string | undefined): boolean =>
    code !== undefined && /=(?!\s*(?:enum\.)?auto\()/.test(code);
  const counting = codes.findIndex((code) => /\biota\b/.test(code ?? ''));
  const isBare = !codes.some((code) => hasValue(code) || /(?<!auto)\(/.test(code ?? ''));
  if (counting >= 0 || isBare) {
    const line = scan.lines.firstLine + (items[counting] ?? touching(list, span)[0]).head;
    return wouldBreak(
      line,
      `The members from ${lineName(line)} on take their values from their places, so moving them would change those; give each its value first.`,
    );
  }
  if (!codes.some(hasValue)) return items;

  const members: Item[] = [];
  /** The members that the next may count from, whichever way the conditions between them fall. */
  let sources: Item[] = [];
  let conditions = 0;
  items.forEach((item, at) => {
    const previous = members.at(-1);
    if (codes[at] === undefined) {
      const directive = /^#\s*(if|endif)/.exec(codeOf(scan, item))?.[1];
      if (directive) conditions += directive === 'if' ? 1 : -1;
      members.push({ ...item });
    } else if (hasValue(codes[at]) || /^\s*def\b/.test(codes[at])) {
      if (conditions === 0) sources = [];
      else if (sources.at(-1) === previous) sources.pop();
      const member = { ...item };
      sources.push(member);
      members.push(member);
    } else if (previous?.role === 'movable' && item.role === 'movable')
      Object.assign(previous, { last: item.last, tail: item.tail });
    else {
      // It counts from the start of the list, or from a member beyond a directive, which then has to stay.
      for (const source of sources.splice(0)) if (source.role === 'movable') source.role = 'fixed';
      members.push({ ...item, role: 'fixed' });
    }
  });
  return members;
}

/** The name that an item of code declares. */
export function declaredName(code: string): string | undefined {
  const head = (DECLARATION.exec(code)?.[0] ?? '').trim();
  if (head.startsWith('#')) return /define\s+(\w+)/.exec(head)?.[1];
  if (head.endsWith('='))
    return /([\p{L}_$][\p{L}\w$]*)\s*(?:\[[^\]]*\]\s*)?(?::[^=]*)?[-+*|]?=$/u.exec(head)?.[1];
  return /^\s*(?:export\s+)?(?:class|def)\s+([\p{L}\w]+)/u.exec(code)?.[1];
}

function declaresFirst({ syntax, within }: Scan, item: Item | undefined): boolean {
  if (syntax.declaresFirst !== 'inBraces') return syntax.declaresFirst === 'always';
  let bracket = item && within[item.head];
  while (bracket && bracket.opener !== '{') bracket = bracket.outer;
  return bracket !== undefined;
}

/** Each use of a name stays below the item that declares it, and above one that declares it anew. */
export function needsOf({ scan, lines }: Outline, list: List, items: Item[]): Need[] {
  if (scan ? !declaresFirst(scan, items[0]) || list.opening?.endsWith('[') : !lines.text.includes('&'))
    return [];
  const needs: Need[] = [];
  const declaredOn = new Map<string, number>();
  const usedOn = new Map<string, number[]>();
  for (const item of items) {
    const text = scan ? withoutStrings(codeOf(scan, item)) : lines.slice(item.head, item.last);
    const matches = (pattern: RegExp): string[] => [...new Set(text.match(pattern))];
    // A macro is expanded where it is used, so macros may stand in any order.
    if (scan && text.startsWith('#')) continue;
    const declared = scan ? [declaredName(text) ?? []].flat() : matches(/(?<=(?:^|[\s[{,])&)[^\s,[\]{}]+/g);
    const used = matches(scan ? /[\p{L}_$][\p{L}\w$]*/gu : /(?<=(?:^|[\s[{,])\*)[^\s,[\]{}]+/g);
    for (const name of new Set([...used, ...declared])) {
      const earlier = [
        declaredOn.get(name) ?? [],
        declared.includes(name) ? (usedOn.get(name) ?? []) : [],
      ].flat();
      for (const above of earlier) needs.push({ above, below: item.head, name });
      if (declared.includes(name)) {
        declaredOn.set(name, item.head);
        usedOn.set(name, []);
      } else usedOn.get(name)?.push(item.head);
    }
  }
  return needs;
}
