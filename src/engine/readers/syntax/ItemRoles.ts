import type { Brackets } from '../../text/Brackets';
import { totalLabel } from '../../text/marks';
import { bareCode } from '../../text/Scanner';
import type { LineRange } from '../../text/spread';
import { PLAIN_TEXT, SYNTAXES } from '../../text/syntaxes';
import { FIXED, IMPORT } from '../../tree/List';
import type { Holder, Item, Statement } from './ItemCutter';

/** What stands round a list of code. */
export interface Context {
  /** The code that opens it, such as `enum Level {`. */
  opening: string;
  /** It is inside a function or a control statement. */
  isInFunction: boolean;
}

const LONGEST_CODE = 4000;
const CONTROL =
  /^(?:if|else|for|foreach|while|do|switch|match|try|return|throw|raise|with|break|continue|await|yield|defer|unless)\b(?!\s*[:=])/;
const DEFINITION =
  /^(?:\w+ )*(?:def|class|module|function|func|fn|impl|struct|enum|interface|trait|namespace|message|service)\b(?!\s*[:=?])/;
const DECLARES_MEMBERS =
  /\b(?:enum|NS_ENUM|struct|union|class|interface|type|trait|message|match|import|export|use)\b[^;=({]*(?:\([^;{]*\)\s*)?[{:]?$|\b(?:const|var|import)\s*\($|^type\b.*\{$/;
/** A statement that starts with a call or a command, up to its arguments. */
const CALL = /^[^=:({"'`]+(?=\()/;

/** An item's code with blanks for its comments and for what its strings hold. Offsets from `item.start` still hold. */
export function codeOf(
  { lines, syntax }: Pick<Brackets, 'lines' | 'syntax'>,
  { start, end }: Pick<Statement, 'start' | 'end'>,
): string {
  return bareCode(lines.text, syntax, start, Math.min(end, start + LONGEST_CODE));
}

/** The context of a list that opens at an offset of an item. */
export function contextOf(code: Brackets, { start }: Item, end: number, outer: Context): Context {
  const opening = code.syntax.isData ? '' : codeOf(code, { start: Math.max(start, end - 300), end }).trim();
  const isFunction = CONTROL.test(opening) || /=>|\b(?:function|func|fn|def|lambda)\b|\)\s*\{$/.test(opening);
  return { opening, isInFunction: outer.isInFunction || (isFunction && !/\benum\b/.test(opening)) };
}

/** The members of a type are no fields of a value, even where another type has the same names. */
export function declaresMembers({ opening }: Context): boolean {
  return DECLARES_MEMBERS.test(opening);
}

/** Tells the sorts of items in one list apart: members, cases, imports, declarations, definitions and calls. */
export class ItemRoles {
  /** Commas or brackets make all items members of one list, and no statements. */
  readonly areMembers: boolean;
  private readonly hasCases: boolean;
  private readonly isEnum: boolean;
  /** In plain text that is mostly bracketed blocks, the lines before the first and after the last are frame. */
  private readonly blocks: LineRange | undefined;

  constructor(
    private readonly code: Brackets,
    private readonly items: Item[],
    { opener }: Holder,
    private readonly context: Context,
    isChain: boolean,
  ) {
    const endsIn = (mark: string): boolean => items.some((_, at) => this.endsIn(at, mark));
    this.isEnum = /\benum\b/.test(context.opening);
    this.hasCases = items.some(({ labels }) => labels > 0);
    this.areMembers =
      isChain || opener === '[' || opener === '(' || (opener === '{' && endsIn(',') && !endsIn(';'));
    if (code.syntax !== PLAIN_TEXT || this.areMembers) return;
    const isBlock = (item: Item, at: number): boolean =>
      item.statements.some(({ brackets }) => brackets.length > 0) || this.endsIn(at, '}');
    const blockLines = items.filter(isBlock).reduce((sum, { head, last }) => sum + last - head + 1, 0);
    if (blockLines > items.length)
      this.blocks = { from: items.findIndex(isBlock), to: items.findLastIndex(isBlock) + 1 };
  }

  of(record: number): string {
    const { code, items } = this;
    const item = items[record];
    if (item.isFixed || (this.hasCases && item.labels === 0)) return FIXED;
    if (code.syntax.brackets === 'tags')
      return record === items.length - 1 && this.isTotalRow(item) ? FIXED : 'member';
    if (this.hasCases) return 'member';
    if (this.blocks && (record < this.blocks.from || record >= this.blocks.to)) return FIXED;
    if (this.areMembers) return /^import\s*\($/.test(this.context.opening) ? IMPORT : 'member';
    const startsWithComma = (at: number): boolean => code.lines.text[items[at]?.start] === ',';
    const hasComma =
      this.endsIn(record, ',') ||
      this.endsIn(record - 1, ',') ||
      startsWithComma(record) ||
      startsWithComma(record + 1);
    // The members of a type may end in commas and semicolons alike.
    if (hasComma && (this.isEnum || !declaresMembers(this.context))) return 'member';
    // The fields and methods of a Java enum follow its members.
    if (this.isEnum && this.endsIn(0, ',')) return FIXED;
    return this.ofStatement(item);
  }

  private ofStatement(item: Item): string {
    const { syntax } = this.code;
    const text = codeOf(this.code, item);
    const isBlock = item.statements.some(({ brackets }) => brackets.length > 0) || text.endsWith('}');
    if (syntax.imports?.test(text)) return IMPORT;
    if (syntax.isData)
      return isBlock && syntax !== SYNTAXES.toml && syntax !== SYNTAXES.json ? 'definition' : 'declaration';
    if (text.startsWith('#')) return /^#\s*define\s+\w+\(/.test(text) ? 'definition' : 'macro';
    if (CONTROL.test(text) && !declaresMembers(this.context)) return 'control';
    if (syntax === SYNTAXES.rust && this.context.isInFunction && text.startsWith('let ')) return 'binding';
    if (/^(?:pub )?(?:type|typedef|extern)\s/.test(text)) return 'definition';
    const called = CALL.exec(text)?.[0];
    const hasBody = text.endsWith('}') || (item.statements.length > 1 && syntax.continues !== undefined);
    if (hasBody && (called || DEFINITION.test(text))) return 'definition';
    if (!called || (/(?:\s|\bfunc)$/.test(called) && declaresMembers(this.context))) return 'declaration';
    return declaresMembers(this.context) ? 'method' : `call ${called.replace(/\d/g, '')}`;
  }

  private isTotalRow({ start, end }: Item): boolean {
    const cell = /^<tr\b[^>]*>(?:\s*<[^/>]+>)+([^<]*)/i.exec(
      this.code.lines.text.slice(start, Math.min(end, start + 300)),
    )?.[1];
    return cell !== undefined && totalLabel(cell) === 'whole';
  }

  private endsIn(record: number, mark: string): boolean {
    return this.code.lines.text[this.items[record]?.end - 1] === mark;
  }
}
