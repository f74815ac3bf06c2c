/** Cuts the lines inside a bracket, or below a statement, into items. */
import type { Bracket, Brackets } from '../../text/Brackets';
import { firstWhere } from '../../text/firstWhere';
import { PLAIN_TEXT, SYNTAXES } from '../../text/syntaxes';

/** A line together with the lines that its brackets and strings reach into. */
export interface Statement {
  head: number;
  last: number;
  /** The offsets of its code. */
  start: number;
  end: number;
  brackets: Bracket[];
}

/** One or more statements that move as one. */
export interface Item extends Statement {
  /** Its first line, with the comments and attributes above it. */
  first: number;
  attributes: Statement[];
  /** Its statements, from the one on `head` on. */
  statements: Statement[];
  /** How many of them are `case` labels, or else 0. */
  labels: number;
  isFixed: boolean;
  /** The members of an enum that take their values from this one. */
  counted?: Item[];
}

/** What holds some statements: a bracket, or the statement whose body they are. */
export interface Holder {
  /** The opening character or the tag's name; nothing at the top and in a body. */
  opener: string;
  /** The line above the first that may hold a comment of theirs. */
  above: number;
  /** The indentation of the statement whose body they are; -1 in a bracket. */
  depth: number;
  bracket?: Bracket;
}

export function statementsIn({ inside, codeStart, codeEnd, lines }: Brackets, bracket: Bracket): Statement[] {
  const { children, from, to } = bracket;
  const statements: Statement[] = [];
  let child = 0;
  for (let head = Math.max(0, bracket.first); head <= Math.min(bracket.last, lines.count - 1); head++) {
    const start = Math.max(codeStart[head], from);
    if (codeEnd[head] <= start || start >= to) continue;
    const firstChild = child;
    let last = head;
    while (children[child]?.first <= last || (inside[last + 1] === 1 && last < bracket.last))
      last = children[child]?.first <= last ? children[child++].last : last + 1;
    let tail = last;
    while (codeEnd[tail] === 0) tail--;
    statements.push({
      head,
      last,
      start,
      end: Math.min(codeEnd[tail], to),
      brackets: children.slice(firstChild, child),
    });
    head = last;
  }
  return statements;
}

export const CASE = /^(?:case\s[^=]*?(?::(?!:)|->|=>|,$)|default\s*(?::|->)|when\s)/;
/** An operator at the start of a line, or at the end of the one above, joins the two. */
const JOINS_ABOVE = /^(?:[.?:|&={]|\+ |->|when\s)/;
const JOINS_BELOW = /(?:[=|&\\.]|=>| [-+*/?:])$/;
const AFTER_BLOCK = /^(?:else|catch|finally)\b(?!\s*:)|^while\b.*;$/;
const LONGEST_START = 300;

export class ItemCutter {
  private readonly hasCases: boolean;
  /** Commas alone say where the items end, however those are indented. */
  private readonly hasCommas: boolean;
  /** Most statements end in a semicolon, so one that does not goes on. */
  private readonly hasSemicolons: boolean;

  constructor(
    private readonly code: Brackets,
    private readonly statements: Statement[],
    private readonly holder: Holder,
  ) {
    const { syntax } = code;
    const endings = statements.map((statement) => this.endingOf(statement));
    const commas = endings.filter((ending) => ending === ',').length;
    const isLabel = (statement: Statement): boolean => CASE.test(this.startOf(statement));
    this.hasCases =
      !syntax.isData && statements.some((one) => isLabel(one) && !this.startOf(one).startsWith('default'));
    this.hasCases &&= holder.depth >= 0 || holder.opener === '{' ? isLabel(statements[0]) : false;
    this.hasSemicolons =
      !syntax.hasOptionalSemicolon && 2 * endings.filter((ending) => ending === ';').length > endings.length;
    const mayBeCode =
      holder.opener === '{' &&
      (syntax === SYNTAXES.style || 2 * commas < endings.length - 1 || endings.includes(';'));
    this.hasCommas = commas > 0 && holder.opener !== '' && !mayBeCode && !this.hasCases;
  }

  cut(): Item[] {
    const { code, statements, holder } = this;
    const items: Item[] = [];
    let attributes: Statement[] = [];
    for (const [at, statement] of statements.entries()) {
      const item = items.at(-1);
      if (item && attributes.length === 0 && this.continues(item, statement)) {
        if (item.labels === item.statements.length && CASE.test(this.startOf(statement))) item.labels++;
        item.statements.push(statement);
        [item.last, item.end] = [statement.last, statement.end];
      } else if (at + 1 < statements.length && code.syntax.attribute?.test(this.textOf(statement)))
        attributes.push(statement);
      else {
        const { head, last, start, end, brackets } = statement;
        const first = commentsAbove(code, (attributes.at(0) ?? statement).head, item?.last ?? holder.above);
        const labels = Number(this.hasCases && CASE.test(this.startOf(statement)));
        items.push({
          first,
          head,
          last,
          start,
          end,
          brackets,
          attributes,
          statements: [statement],
          labels,
          isFixed: this.isFixed(statement),
        });
        attributes = [];
      }
    }
    return items;
  }

  private isFixed(statement: Statement): boolean {
    const { syntax, lines } = this.code;
    if (!syntax.fixed && !syntax.continues) return false;
    const text = syntax.brackets === 'tags' ? this.textOf(statement) : this.startOf(statement);
    const closesBody = lines.depth(statement.head) <= this.holder.depth && syntax.continues?.test(text);
    return Boolean(closesBody || syntax.fixed?.test(text) || (!this.hasCommas && this.isDocumentation(text)));
  }

  private isDocumentation(text: string): boolean {
    return this.code.syntax === SYNTAXES.python && /^r?(?:"""|''')/.test(text);
  }

  /** Whether a statement is part of the item above it. */
  private continues(item: Item, statement: Statement): boolean {
    const { syntax, lines } = this.code;
    const ending = this.endingOf(item);
    if (syntax.brackets !== 'punctuation')
      return syntax.brackets === 'none' && lines.depth(statement.head) > lines.depth(item.head);
    if (syntax === SYNTAXES.toml && this.holder.opener === '') return false;
    if (this.hasCommas && ending === ',') return false;
    if (ending === '\\') return statement.head === item.last + 1;
    const text = this.startOf(statement);
    const isDirective = (start: number): boolean => syntax === SYNTAXES.c && lines.text[start] === '#';
    if (item.labels > 0) return this.continuesCase(item, statement, text);
    if (isDirective(statement.start) || isDirective(item.start)) return false;
    if (!this.hasCommas && this.isDocumentation(text)) return !item.isFixed;
    if (item.isFixed || this.isFixed(statement)) return false;

    const isDeeper = lines.depth(statement.head) > lines.depth(item.head);
    if (text.startsWith(',')) return isDeeper && this.holder.opener === '' && this.holder.depth < 0;
    if (syntax === PLAIN_TEXT)
      return ending === ','
        ? isDeeper && item.statements.length > 1
        : isDeeper || (text === '{' && ending !== '}');
    if (syntax.continues?.test(text) && (isDeeper || ending !== ',')) return true;
    if (ending === ';' || ending === '}')
      return (
        !syntax.isData &&
        (AFTER_BLOCK.test(text) ||
          (isDeeper &&
            (ending === '}' ||
              (item.statements.length > 1 && !this.hasCommas && syntax.continues !== undefined))))
      );
    if (ending === ',') return isDeeper || syntax === SYNTAXES.style;
    const isMacro = /^[A-Z\d_]+(?:\(.*\))?$/.test(this.startOf(item));
    if (this.hasSemicolons && !isMacro && statement.head === item.last + 1) return true;
    const isJoined =
      !syntax.isData && JOINS_BELOW.test(lines.text.slice(Math.max(item.start, item.end - 2), item.end));
    return (
      isDeeper ||
      isJoined ||
      (syntax.isData ? text.startsWith('{') : this.hasCommas || JOINS_ABOVE.test(text))
    );
  }

  /** Stacked labels share the body below the last of them. */
  private continuesCase(item: Item, statement: Statement, text: string): boolean {
    const { lines, syntax } = this.code;
    if (lines.depth(statement.head) > lines.depth(item.head) && syntax.casesEnd) return true;
    if (!CASE.test(text))
      return (
        !this.isFixed(statement) || (lines.text[statement.start] === '#' && !this.isAboveCase(statement))
      );
    return !syntax.casesEnd && item.labels === item.statements.length && this.endingOf(item) === ':';
  }

  private isAboveCase(statement: Statement): boolean {
    const next = this.statements.at(
      firstWhere(0, this.statements.length, (at) => this.statements[at].head > statement.head),
    );
    return next === undefined || CASE.test(this.startOf(next));
  }

  private endingOf({ end }: Statement): string {
    return this.code.lines.text[end - 1];
  }

  private startOf({ head, start, end }: Statement): string {
    return this.code.lines.text.slice(start, Math.min(end, this.code.codeEnd[head], start + LONGEST_START));
  }

  private textOf({ start, end }: Statement): string {
    return this.code.lines.text.slice(start, Math.min(end, start + 10 * LONGEST_START));
  }
}

/** The first of the comment lines that stand directly above a line, and below the line `above`. */
export function commentsAbove({ lines, inside, codeEnd }: Brackets, line: number, above: number): number {
  let first = line;
  while (first - 1 > above && codeEnd[first - 1] === 0 && (inside[first] === 1 || !lines.isBlank(first - 1)))
    first--;
  return first;
}
