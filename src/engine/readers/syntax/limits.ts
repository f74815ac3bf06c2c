/** What has to be known of code, so that sorting it changes no meaning. */
import type { Refusal } from '../../Result';
import type { Bracket, Brackets } from '../../text/Brackets';
import { YAML_FLOW } from '../../text/syntaxes';
import { anchorsIn, dependenciesAmong } from '../../tree/dependenciesAmong';
import { type Dependency, wouldBreak } from '../../tree/List';
import { lineName } from '../../wording';
import { DECLARATION, declaredName, NAMES } from './codeKey';
import type { Holder, Item } from './ItemCutter';
import { codeOf, type Context, declaresMembers } from './ItemRoles';

/** `A = 1`, and in Go `A Level = 1`. */
const HAS_VALUE = /^[^=({]*=(?!\s*(?:enum\.)?auto\()/;
/** The last statement of a case that goes no further, perhaps inside its own braces. */
const LEAVES = /\b(?:break|return|continue|throw|goto|yield|exit)\b[^;]*;?\s*\}?\s*$/;

function countsMembers({ opening }: Context): boolean {
  return /\b(?:enum|NS_ENUM)\b[^;={]*\{$|\bconst\s*\($|^class\b.*(?:Enum|Flag)/.test(opening);
}

/** The items of an enum, with each member that has no value joined to the one that it counts from. */
export function withCountedMembers(code: Brackets, items: Item[], context: Context): Item[] {
  if (!countsMembers(context)) return items;
  const texts = items.map((item) => codeOf(code, item));
  const end = texts.findIndex((text) => text.trimEnd().endsWith(';')) + 1 || items.length;
  if (!texts.slice(0, end).some((text) => HAS_VALUE.test(text))) return items;

  const members: Item[] = [];
  /** The members that the next may count from, whichever way the conditions between them fall. */
  let sources: Item[] = [];
  let conditions = 0;
  items.forEach((item, at) => {
    const previous = members.at(-1);
    const member = { ...item };
    if (item.isFixed) {
      const directive = /^#\s*(if|endif)/.exec(texts[at])?.[1];
      if (directive) conditions += directive === 'if' ? 1 : -1;
    } else if (HAS_VALUE.test(texts[at]) || /^def\b/.test(texts[at]) || at >= end) {
      if (conditions === 0) sources = [];
      else if (sources.at(-1) === previous) sources.pop();
      sources.push(member);
    } else if (previous && !previous.isFixed) {
      (previous.counted ??= []).push(item);
      [previous.last, previous.end] = [item.last, item.end];
      return;
    }
    // It counts from the start of the list, or from a member beyond a directive, which then has to stay.
    else for (const source of [...sources.splice(0), member]) source.isFixed = true;
    members.push(member);
  });
  return members;
}

/** `roles` are given where the items are all that the document has, and the user chose none of them. */
export function limitsOf(
  code: Brackets,
  items: Item[],
  holder: Holder,
  context: Context,
  roles?: string[],
): Refusal | Dependency[] {
  const refuse = (item: Item | undefined, message: (line: string) => string): Refusal | undefined =>
    item && wouldBreak(code.lines.firstLine + item.head, message(lineName(code.lines.firstLine + item.head)));
  return (
    refuse(
      items.find((item) => sharesLine(code, item, holder)),
      (line) =>
        `The item on ${line} shares a line with another or with its bracket, so it cannot move; give each item its own lines first.`,
    ) ??
    refuse(
      roles && programItem(code, items, roles, context),
      (line) =>
        `This is a program and no list, as ${line} shows; select the lines to sort, or sort at the cursor.`,
    ) ??
    refuse(
      countingItem(code, items, context),
      (line) =>
        `The members from ${line} on take their values from their places, so moving them would change those; give each its value first.`,
    ) ??
    refuse(
      items.find((item) => fallsThrough(code, item)),
      (line) =>
        `The case on ${line} falls through to what follows it, so moving the cases would change the program; end it with break first.`,
    ) ??
    dependenciesOf(code, items, holder, context)
  );
}

/** As in `[{`, `}, {` and `3]`. */
function sharesLine(
  { lines, syntax }: Brackets,
  { head, last, brackets }: Item,
  { bracket }: Holder,
): boolean {
  const isFollowed = ({ to, last: line }: Bracket, at: number): boolean =>
    at + 1 < brackets.length &&
    (syntax.brackets === 'tags' || /^.\s*,/.test(lines.text.slice(to, lines.end(line))));
  return (
    head === bracket?.first ||
    (last === bracket?.last && !syntax.optionalEnd?.test(bracket.name)) ||
    (bracket !== undefined && brackets.some(isFollowed))
  );
}

function programItem(
  code: Brackets,
  items: Item[],
  roles: string[],
  { isInFunction }: Context,
): Item | undefined {
  if (code.syntax.isData) return undefined;
  const acts = (item: Item, role: string): boolean =>
    role === 'control' ||
    role === 'definition' ||
    (role === 'declaration' && /=[^]*(?:(?<!auto)(?<=[\w>])\(|=>)/.test(codeOf(code, item)));
  const usual = roles[roles.length - 1];
  return items.find(
    (item, at) =>
      isInFunction || acts(item, roles[at]) || (roles[at] !== usual && (at > 0 || usual !== 'member')),
  );
}

function countingItem(code: Brackets, items: Item[], context: Context): Item | undefined {
  if (!countsMembers(context)) return undefined;
  const texts = items.map((item) => codeOf(code, item));
  const areBare = !texts.some((text) => HAS_VALUE.test(text) || /(?<!auto)[({]/.test(text));
  return items[areBare ? 0 : texts.findIndex((text) => /\biota\b/.test(text))];
}

function fallsThrough(code: Brackets, { labels, statements, end }: Item): boolean {
  if (labels === 0 || /->|=>/.test(codeOf(code, statements[0]).split(':')[0])) return false;
  const tail = statements.find(({ start }) => end - start < 2000) ?? { start: end - 2000 };
  const ending = codeOf(code, { start: tail.start, end });
  return code.syntax.casesEnd ? /\bfallthrough$/.test(ending) : !LEAVES.test(ending);
}

function dependenciesOf(code: Brackets, items: Item[], { opener }: Holder, context: Context): Dependency[] {
  if (code.syntax === YAML_FLOW) return anchorsIn(code.lines, items);
  const { declaresFirst } = code.syntax;
  const isOrdered = declaresFirst === 'inBraces' ? context.isInFunction : declaresFirst === 'always';
  const areArguments = opener === '[' || (opener === '(' && !declaresMembers(context));
  if (!isOrdered || areArguments || items[0].labels > 0) return [];
  return dependenciesAmong(
    items.flatMap((item) => {
      const text = codeOf(code, item);
      const declared = declaredName(text);
      // A macro is expanded where it is used, so macros may stand in any order.
      if (text.startsWith('#')) return [];
      const value = declared === undefined ? text : text.slice(DECLARATION.exec(text)?.[0].length ?? 0);
      const used = value.replace(/(?<!\.\.|this|self)\.\w+/g, '').match(NAMES) ?? [];
      return { line: code.lines.firstLine + item.head, declared: declared ? [declared] : [], used };
    }),
  );
}
