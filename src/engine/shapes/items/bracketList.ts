/** The items of code, JSON and XML, from the scanner's lines. */
import { skipBlanks, trimBlanks } from '../../text/chars';
import type { Bracket, Scan } from '../../text/Scan';
import type { Item, List } from './List';
import { commentsAbove } from './scanOf';

interface CodeItem extends Item {
  tail: number;
  /** Its brackets that hold line breaks. */
  brackets: Bracket[];
  /** The line after one that ends in a colon, where deeper lines follow. */
  body?: number;
}

const GOES_ON = /(?:[-+*/%|&^=.,<?:]|=>)$/;
const CONTINUES = /^(?:[.?:|&+{=,]|-[ >]|(?:else|elif|except|catch|finally|where|extends|implements)\b)/;
const ATTRIBUTE = String.raw`@[\w.:]+(?:\((?:[^()]|\([^()]*\))*\))?|#\[(?:[^[\]]|\[[^\]]*\])*\]|\[[A-Z](?:[^[\]]|\[[^\]]*\])*\]`;
export const ATTRIBUTES = new RegExp(String.raw`^(?:(?:${ATTRIBUTE})\s*)+`);

/** The list in the lines `first` to `last`, which lie directly in `bracket`, or in none. */
export function bracketList(
  scan: Scan,
  first: number,
  last: number,
  bracket?: Bracket,
  opening: string = '',
): List {
  const cutter = new Cutter(scan, first, last, bracket, opening);
  return {
    items: cutter.cut(),
    kind: cutter.kind,
    scan,
    opening,
    isShared: bracket?.hasSeveral ?? true,
    inner(item, span): List | undefined {
      const { brackets, body, head } = item as CodeItem;
      const openingTo = (end: number): string =>
        scan.lines.text.slice(Math.max(scan.codeStart[head], end - 500), end);
      if (body !== undefined && body <= item.last && span.last >= body)
        return bracketList(
          scan,
          body,
          item.last,
          bracket && { ...bracket, first: -1, last: -1 },
          openingTo(scan.codeEnd[body - 1]),
        );
      const reached = brackets.filter((inner) => inner.last > span.first && inner.first < span.last);
      const [inner] = reached;
      return reached.length === 1
        ? bracketList(scan, inner.first, inner.last, inner, openingTo(inner.from))
        : undefined;
    },
  };
}

class Cutter {
  readonly kind: List['kind'];
  private readonly depth: number;
  private hasCommas: boolean;

  constructor(
    private readonly scan: Scan,
    private readonly first: number,
    private readonly last: number,
    private readonly bracket: Bracket | undefined,
    private readonly opening: string,
  ) {
    this.depth = bracket?.depth ?? 0;
    this.hasCommas = scan.syntax.brackets === 'punctuation' && this.showsCommas();
    this.kind = scan.syntax.brackets === 'tags' ? 'elements' : this.hasCommas ? 'commas' : 'statements';
  }

  cut(): CodeItem[] {
    const items: CodeItem[] = [];
    let floor = this.first === this.bracket?.first ? this.first + 1 : this.first;
    for (let line = this.nextCode(this.first); line <= this.last; line = this.nextCode(floor)) {
      const item = this.itemAt(line, floor);
      items.push(item);
      floor = item.last + 1;
      // What follows the members of a Java enum is no member.
      if (this.hasCommas && this.lastCharacter(item.tail) === ';' && item.tail !== this.bracket?.last)
        this.hasCommas = false;
    }
    // Text between elements keeps its place among them.
    const isText = ({ head }: Item): boolean => this.scan.lines.text[this.start(head)] !== '<';
    if (this.kind === 'elements' && !items.every(isText))
      for (const item of items) if (item.role === 'movable' && isText(item)) item.role = 'fixed';
    return items;
  }

  private itemAt(start: number, floor: number): CodeItem {
    const { scan, bracket } = this;
    const first = commentsAbove(scan, start, floor);
    const item: CodeItem = { first, head: start, last: start, tail: start, role: 'movable', brackets: [] };
    if (start === bracket?.first) this.stick(item, start);
    for (let line = start; ;) {
      item.tail = item.last = this.pieceEnd(line, item);
      const next = this.nextCode(item.tail + 1);
      if (next > this.last) break;
      if (line === item.head && this.isAttribute(line, item.tail)) item.head = next;
      else if (!this.goesOn(item, next)) break;
      else if (!this.hasCommas && this.lastCharacter(item.tail) === ':' && this.isDeeper(next, item))
        item.body ??= item.tail + 1;
      line = next;
    }
    if (item.tail === bracket?.last) this.stick(item, item.tail);
    else this.takeCommentsBelow(item);
    if (item.role === 'stuck') item.parts = item.brackets.map(({ from, to }) => [from - 1, to + 1]);
    else if (this.isFixed(item)) item.role = 'fixed';
    return item;
  }

  private isFixed({ head }: Item): boolean {
    if (this.kind === 'commas' && !this.hasCommas) return true;
    const { fixed } = this.scan.syntax;
    if (!fixed) return false;
    const code = this.code(head);
    return code === ';' || (fixed.test(code) && !(this.hasCommas && /^\w|^["']/.test(code)));
  }

  /** The line on which the brackets and strings of a line have all closed. */
  private pieceEnd(start: number, item?: CodeItem): number {
    const { within, inside, splits } = this.scan;
    for (let line = start; ;) {
      if (item && splits[line] === this.depth + 1 && this.isShared(line, line > start))
        this.stick(item, line);
      if (line >= this.last) return line;
      let inner = within[line + 1];
      while (inner && inner.depth > this.depth + 1) inner = inner.outer;
      if (inner && inner.depth > this.depth) {
        item?.brackets.push(inner);
        line = inner.last;
      } else if (inside[line + 1] === 1 && this.continuesCode(line + 1)) line++;
      else return line;
    }
  }

  /** Whether the string or comment that a line starts in has code in it or just after it. */
  private continuesCode(start: number): boolean {
    const { inside, codeEnd, lines } = this.scan;
    if (codeEnd[start - 1] === 0 || codeEnd[start] > 0) return true;
    let line = start;
    while (line < lines.count && codeEnd[line] === 0 && inside[line + 1] === 1) line++;
    return codeEnd[line] > 0;
  }

  /** The commas of `Map<K, V>` and `a, b = 1, 2` part no items. */
  private isShared(line: number, hasClosed: boolean): boolean {
    if (this.kind === 'elements' || this.scan.syntax.isData) return true;
    return this.hasCommas ? hasClosed || !/\w<.*,.*>/.test(this.code(line)) : false;
  }

  private stick(item: CodeItem, line: number): void {
    item.role = 'stuck';
    item.sharedLine ??= line;
  }

  private isDeeper(line: number, { head }: CodeItem): boolean {
    return this.scan.lines.indent(line) > this.scan.lines.indent(head);
  }

  private goesOn(item: CodeItem, next: number): boolean {
    const { syntax } = this.scan;
    const ending = this.lastCharacter(item.tail);
    if (this.kind === 'elements') return false;
    if (ending === '\\') return true;
    if (this.hasCommas && (ending === ',' || ending === ';')) return false;
    const isDeeper = this.isDeeper(next, item);
    if (syntax.isData) return this.hasCommas || (syntax.brackets === 'none' && isDeeper);
    return this.codeGoesOn(item, next, isDeeper);
  }

  private codeGoesOn({ head, tail }: CodeItem, next: number, isDeeper: boolean): boolean {
    const [own, following] = [this.code(head), this.code(next)];
    if (own.startsWith('#') || /^#(?!\[)/.test(following)) return false;
    if (this.hasCommas || /^(?:else|elif|except|catch|finally)\b/.test(following)) return true;
    if (this.lastCharacter(tail) === ';') return isDeeper && own.endsWith(':');
    // In Python, a string below a constant documents it.
    if (/^r?(?:"""|''')/.test(following) && own.includes('=')) return true;
    const isOperator =
      GOES_ON.test(this.code(tail)) && !/(?:\+\+|--|\w\?|import \*|^\w+:)$/.test(this.code(tail));
    return (
      isDeeper || isOperator || CONTINUES.test(following) || (/^template\b.*>$/.test(own) && head === tail)
    );
  }

  private isAttribute(first: number, last: number): boolean {
    const { text } = this.scan.lines;
    const opener = text[this.start(first)];
    if (this.scan.syntax.isData || !(opener === '@' || opener === '#' || opener === '[')) return false;
    if (opener === '[' && this.bracket?.opener === '[') return false;
    const code = text.slice(this.start(first), this.end(last));
    return (
      ATTRIBUTES.exec(code)?.[0].length === code.length ||
      (first < last && /^(?:@[\w.]+\(|#\[)[^]*[)\]]$/.test(code))
    );
  }

  /** A comment that starts on the item's line, and deeper ones just below, are its own. */
  private takeCommentsBelow(item: CodeItem): void {
    const { lines, codeEnd, inside } = this.scan;
    for (let line = item.last + 1; line <= this.last && codeEnd[line] === 0; item.last = line++) {
      const isDeeper = !lines.isBlank(line) && this.isDeeper(line, item);
      if (inside[line] === 0 && !isDeeper) break;
    }
  }

  private showsCommas(): boolean {
    const { bracket, scan } = this;
    if (bracket && bracket.first < 0) return false;
    if (bracket && (scan.syntax.isData || bracket.opener === '[')) return true;
    if (bracket?.opener === '(') return !/\b(?:const|var|type|import)\s*\($/.test(this.opening);
    for (let line = this.nextCode(this.first); line <= this.last;) {
      const end = this.pieceEnd(line);
      const next = this.nextCode(end + 1);
      const ending = this.lastCharacter(end);
      if (ending === ',') {
        const isDeeper = next <= this.last && scan.lines.indent(next) > scan.lines.indent(line);
        return (
          !isDeeper ||
          line === bracket?.first ||
          !/^[A-Za-z_$]/.test(this.code(next)) ||
          /\benum\b/.test(this.opening)
        );
      }
      if (ending === ';' || !bracket) return false;
      if (next <= this.last && /^,/.test(this.code(next))) return true;
      line = next;
    }
    return false;
  }

  /** The next line with code of this list. */
  private nextCode(from: number): number {
    let line = from;
    while (line <= this.last && this.end(line) <= this.start(line)) line++;
    return line;
  }

  private start(line: number): number {
    const { bracket, scan } = this;
    return line === bracket?.first
      ? skipBlanks(scan.lines.text, bracket.from, scan.codeEnd[line])
      : scan.codeStart[line];
  }

  private end(line: number): number {
    const { bracket, scan } = this;
    return line === bracket?.last
      ? trimBlanks(scan.lines.text, scan.codeStart[line], bracket.to)
      : scan.codeEnd[line];
  }

  private lastCharacter(line: number): string {
    return this.scan.lines.text[this.end(line) - 1];
  }

  /** A line's code; of a very long one, its two ends. */
  private code(line: number): string {
    const code = this.scan.lines.text.slice(this.start(line), this.end(line));
    return code.length > 400 ? code.slice(0, 300) + code.slice(-100) : code;
  }
}
