import { MODEL_ROWS } from '../../profile/Profile';
import { CLOSE_FIT, ROW_FIT, RowModel } from '../../profile/RowModel';
import { isWordy, type Token } from '../../profile/tokens';
import { totalLabel } from '../../text/marks';
import { type LineRange, runAround, spread } from '../../text/spread';
import { approximate } from '../../values/exact/decimal';
import { Value } from '../../values/Value';
import { loneValue } from '../../values/valuesIn';

/** Rows as tokens, wherever those come from: the words of lines, or the cells of a CSV. */
export interface Rows {
  tokens(row: number): Token[];
  isRule(row: number): boolean;
}

/** A frame is looked for in this many lines from each end. */
export const MOST_FRAME = 60;
/** A total is added up from at most this many rows. */
const MOST_SUMMED = 2000;
/** The rows are rounded, so their sum may be off by this share. */
const ROUNDING = 1e-3;

/** Tells the rows of a body from what stands round them: titles, rules, totals and summaries. */
export class Frame {
  readonly model: RowModel;
  /** The rows have so much in common that a line which lacks it is none of them. */
  readonly isTable: boolean;
  /** The rows are all of one form, though a simple one. */
  private readonly isUniform: boolean;
  /** The longest run without a blank line or a rule, or the one asked for. */
  private readonly core: LineRange;

  constructor(
    readonly rows: Rows,
    private readonly range: LineRange,
    isHeaded: boolean,
    seed?: number,
  ) {
    this.core = this.coreOf(seed);
    const { from, to } = this.core.to - this.core.from > 1 ? this.core : range;
    const sample = spread(from, to, MODEL_ROWS).filter((row) => !this.isGap(row));
    const rough = new RowModel(sample.map((row) => rows.tokens(row)));
    const like = rough.rows.filter((row) => rough.fit(row) >= ROW_FIT);
    this.model = like.length > 1 && like.length < sample.length ? new RowModel(like) : rough;
    const { valueCount, width, isAligned, regularity } = this.model;
    const isRegular = regularity > 0.5 && 2 * like.length > sample.length;
    this.isTable = isHeaded || (isRegular && valueCount > 0 && (valueCount > 1 || isAligned) && width > 2);
    this.isUniform =
      like.length > 2 &&
      width > 1 &&
      valueCount > 0 &&
      like.every((row) => row.length === width) &&
      regularity === 1;
  }

  /** The first row below the titles. */
  top(): number {
    const { from, to } = this.range;
    const edge = spread(from, Math.min(to - 1, from + MOST_FRAME), Infinity);
    return from + this.sizeOf(edge, false);
  }

  /** Where the closing lines start. */
  bottom(top: number): number {
    const { to } = this.range;
    const edge = spread(Math.max(top + 1, to - MOST_FRAME), to, Infinity).reverse();
    return to - this.sizeOf(edge, true);
  }

  /** Whether a line is one of the rows, though it may have a word in a value's place. */
  isRow(row: number): boolean {
    const tokens = this.rows.tokens(row);
    const { model, core } = this;
    const isApart = (row < core.from || row >= core.to) && core.to - core.from > 1;
    if (model.fit(tokens) >= (isApart && this.isTable ? CLOSE_FIT : ROW_FIT)) return true;
    const words = model.overValues(tokens).filter(({ token }) => token?.class !== 'value');
    const mended = tokens.map((token): Token =>
      token === words[0]?.token ? { ...token, class: 'missing' } : token,
    );
    return !isApart && tokens.length === model.width && words.length === 1 && model.fit(mended) >= ROW_FIT;
  }

  /** How many of the lines at an edge are frame. They are listed from the outside in. */
  private sizeOf(edge: number[], isClosing: boolean): number {
    const isGrid =
      this.core.to - this.core.from <= 1 && edge.filter((row) => this.rows.isRule(row)).length > 2;
    let [size, like, unlike] = [0, 0, 0];
    for (const [at, row] of edge.entries()) {
      const isRule = this.rows.isRule(row);
      // Rows outside a rule, a total or a blank line are frame while they are too few to be part of the body.
      const isOutside = isRule ? like <= (isGrid ? 0 : 1) || like < unlike : 2 * like <= unlike;
      if (isRule || (isClosing && this.isTotal(row, at === size))) size = isOutside ? at + 1 : size;
      else if (this.isGap(row)) size = (this.isTable && isOutside) || at === size ? at + 1 : size;
      else if (!this.isUnlike(row, isClosing)) like++;
      else [size, unlike] = [at === size ? at + 1 : size, unlike + 1];
      if (like > 2 && like > unlike + 2) break;
    }
    return size;
  }

  /** In a plain list, where a line may be worded in many ways, only a clear title or summary counts. */
  private isUnlike(row: number, isClosing: boolean): boolean {
    const tokens = this.rows.tokens(row);
    const isMarked = (line: Token[]): boolean =>
      /^(?:#+|\/\/)$|^##/.test(line[0].text) || line[line.length - 1].text.endsWith(':');
    const hasDigits = tokens.some((token) => token.class === 'value' || token.class === 'name');
    const marked = this.model.rows.filter((other) => other !== tokens && isMarked(other));
    if (!isClosing && hasDigits && isMarked(tokens) && 2 * marked.length < this.model.rows.length - 1)
      return true;
    // `total 12` starts as the rows of a listing do, but has too little of them.
    if (this.isTable)
      return !this.isRow(row) || (row === this.range.from && 3 * tokens.length < this.model.width);
    return this.isUniform && hasDigits && tokens.length > this.model.width && !this.isRow(row);
  }

  /** A label says so. A label that may be a name, or a row without any, needs the sum too. */
  isTotal(row: number, isLast: boolean): boolean {
    const tokens = this.rows.tokens(row);
    // A bare word is never a total.
    if (tokens.length === 1 && tokens[0].class === 'word') return false;
    const labelOf = (line: Token[]): string | undefined =>
      line
        .map(({ text }, at) =>
          totalLabel(
            line[at + 1]?.class === 'word' && line[at + 1].left === line[at].right + 1
              ? `${text} ${line[at + 1].text}`
              : text,
          ),
        )
        .find(Boolean);
    const labelled = this.model.rows.filter(labelOf).length;
    const label = labelled <= 2 || 2 * labelled < this.model.rows.length ? labelOf(tokens) : undefined;
    const first = tokens.find(isWordy);
    if (
      label === 'whole' &&
      labelled < this.model.rows.length &&
      first &&
      (totalLabel(first.text) || /^grand$/i.test(first.text) || this.isSum(row))
    )
      return true;
    const isNameless =
      !first &&
      this.model.rows.length > 2 &&
      this.model.rows.every((other) => other === tokens || isWordy(other[0]));
    return isLast && (label !== undefined || isNameless) && this.isSum(row);
  }

  /** It starts with a word that no other row starts with. */
  hasOwnLabel(row: number): boolean {
    const [label] = this.rows.tokens(row);
    return (
      label?.class === 'word' && this.model.rows.filter(([other]) => other.text === label.text).length <= 1
    );
  }

  /** A row for all the others, as `all` is among processors. */
  isLabelledAll(row: number): boolean {
    const label = this.rows.tokens(row).find(isWordy)?.text ?? '';
    return this.model.valueCount > 0 && (label.toLowerCase() === 'all' || totalLabel(label) === 'whole');
  }

  isSum(row: number): boolean {
    const { from } = this.range;
    if (row - from > MOST_SUMMED || row - from < 2) return false;
    const summed = spread(from, row, Infinity).filter((line) => !this.isGap(line) && this.isRow(line));
    // Where all rows are as wide, each token has its column. Else only the values can be counted off.
    const isEven = summed.every((line) => this.rows.tokens(line).length === this.rows.tokens(row).length);
    const amountsIn = (line: number): number[] =>
      this.rows
        .tokens(line)
        .map((token, at, all) =>
          token.class !== 'value' ? undefined : isAge(all.slice(at, at + 3)) ? 0 : amountOf(token.text),
        )
        .flatMap((amount) => amount ?? (isEven ? 0 : []))
        .reverse();
    const above = summed.map(amountsIn);
    const isSumOf = (total: number, amounts: number[]): boolean =>
      amounts.filter(Boolean).length > 1 &&
      Math.abs(amounts.reduce((sum, amount) => sum + amount, 0) / total - 1) < ROUNDING;
    return amountsIn(row).some((total, column) =>
      isSumOf(
        total,
        above.map((amounts) => amounts[column] ?? 0),
      ),
    );
  }

  private isGap(row: number): boolean {
    return this.rows.tokens(row).length === 0 || this.rows.isRule(row);
  }

  private coreOf(seed?: number): LineRange {
    const { from, to } = this.range;
    if (to - from > 2 * MOST_FRAME) return this.longCore();
    if (seed !== undefined && seed >= from && seed < to && !this.isGap(seed)) {
      const near = { from: Math.max(from, seed - MODEL_ROWS), to: Math.min(to, seed + MODEL_ROWS) };
      return runAround(near, seed, (row) => !this.isGap(row));
    }
    let [best, start] = [{ from, to: from }, from];
    for (let row = from; row <= to; row++) {
      if (row < to && !this.isGap(row)) continue;
      if (row - start > best.to - best.from) best = { from: start, to: row };
      start = row + 1;
    }
    return best;
  }

  /** Of many lines: all between the gaps near the two ends. */
  private longCore(): LineRange {
    const { from, to } = this.range;
    const above = spread(from, from + MOST_FRAME / 2).findLast((row) => this.isGap(row));
    const below = spread(to - MOST_FRAME / 2, to).find((row) => this.isGap(row));
    return { from: (above ?? from - 1) + 1, to: below ?? to };
  }
}

const value = new Value();

/** `2 days ago` is a time, and times have no sum. */
function isAge(tokens: Token[]): boolean {
  return tokens.some(({ text }) => text.endsWith('ago'));
}

function amountOf(text: string): number {
  loneValue(text, 0, text.length, value, true);
  return approximate(value);
}
