import { commonest } from '../text/commonest';
import { Kind } from '../values/firstValue';
import { isWordy, type Token, type TokenClass } from './tokens';

/** A place at which most rows have a token: the nth from either end, or a column of the screen. */
interface Slot {
  at: number;
  usual: TokenClass;
  /** The classes and kinds of value that a fifth of the rows have there. */
  seen: Set<TokenClass | Kind>;
  tokens: Token[];
}

/** A line that fits this well is one of the rows. Half fits a row whose long first cell has pushed the rest right. */
export const ROW_FIT = 0.45;
/** A line that fits this well is a row even beyond a blank line or a rule. */
export const CLOSE_FIT = 0.75;

/** What some rows have in common, against which any line can be held. */
export class RowModel {
  /** Runs of blanks line the tokens up in columns. */
  readonly isAligned: boolean;
  private readonly fromLeft: Slot[];
  private readonly fromRight: Slot[];
  private readonly leftEdges: Slot[];
  private readonly rightEdges: Slot[];

  constructor(readonly rows: Token[][]) {
    this.fromLeft = slotsOf(rows, (_, index) => index);
    this.fromRight = slotsOf(rows, (_, index, row) => row.length - 1 - index);
    const isPadded = rows.some((row) => row.some(({ left }, at) => left - (row[at - 1]?.right ?? left) > 1));
    this.leftEdges = isPadded ? slotsOf(rows, ({ left }) => left) : [];
    this.rightEdges = isPadded ? slotsOf(rows, ({ right }) => right) : [];
    this.isAligned = this.leftEdges.slice(1).length + this.rightEdges.length > 0;
  }

  /** How many tokens most rows have. */
  get width(): number {
    return this.fromLeft.length;
  }

  get valueCount(): number {
    return this.valueSlots.length;
  }

  /** From 0 to 1: how much of what the rows have a line has too, in its turn and in its column. */
  fit(line: Token[]): number {
    const byTurn = Math.max(
      shareOf(this.fromLeft.map((slot) => [slot, line[slot.at] ?? 'beyond'])),
      shareOf(this.fromRight.map((slot) => [slot, line[line.length - 1 - slot.at] ?? 'beyond'])),
    );
    if (!this.isAligned) return byTurn;
    const end = line.at(-1)?.right ?? 0;
    const atEdge = (slots: Slot[], edge: 'left' | 'right'): Match[] =>
      slots.map((slot) => [slot, slot.at > end ? 'beyond' : line.find((token) => token[edge] === slot.at)]);
    return (byTurn + shareOf([...atEdge(this.leftEdges, 'left'), ...atEdge(this.rightEdges, 'right')])) / 2;
  }

  /** The rows spell several words alike, as in `64 bytes from …`, and a line has none of them in its place. */
  lacksWording(line: Token[]): boolean {
    const worded = this.fromLeft.flatMap(({ at, tokens }) => {
      const { item, count } = commonest(tokens.filter(isWordy).map(({ text }) => text));
      return count > 2 && count >= CLOSE_FIT * this.rows.length ? { at, text: item } : [];
    });
    return worded.length > 1 && worded.every(({ at, text }) => line[at]?.text !== text);
  }

  /** The share of the rows that fit closely. */
  get regularity(): number {
    return this.rows.filter((row) => this.fit(row) >= CLOSE_FIT).length / Math.max(1, this.rows.length);
  }

  /** For each place where the rows have values: theirs, and what a line has there. */
  overValues(line: Token[]): { values: Token[]; token: Token | undefined }[] {
    const isByTurn = !this.isAligned || line.length === this.width;
    return this.valueSlots.map(({ at, tokens }) => {
      const { left, right } = tokens[tokens.length >> 1];
      const token = isByTurn
        ? line[this.isCountedFromRight ? line.length - 1 - at : at]
        : line.find((other) => other.left < right && other.right > left);
      return { values: tokens, token };
    });
  }

  /** Names of several words in front leave the values in step only from the right. */
  private get isCountedFromRight(): boolean {
    const valuesIn = (slots: Slot[]): number =>
      slots.reduce((sum, { tokens }) => sum + tokens.filter((token) => token.class === 'value').length, 0);
    return valuesIn(this.fromRight) > valuesIn(this.fromLeft);
  }

  private get valueSlots(): Slot[] {
    return (this.isCountedFromRight ? this.fromRight : this.fromLeft).filter(
      ({ usual }) => usual === 'value',
    );
  }
}

function slotsOf(rows: Token[][], placeOf: (token: Token, index: number, row: Token[]) => number): Slot[] {
  const places = new Map<number, Token[]>();
  for (const row of rows)
    row.forEach((token, index) => {
      const at = placeOf(token, index, row);
      if (!places.get(at)?.push(token)) places.set(at, [token]);
    });
  return [...places]
    .filter(([, tokens]) => 2 * tokens.length > rows.length)
    .sort(([a], [b]) => a - b)
    .map(([at, tokens]) => slotOf(at, tokens));
}

/** Of two classes that are equally common, the earlier is the usual one. */
const CLASSES: TokenClass[] = ['value', 'word', 'name', 'mark'];

function slotOf(at: number, tokens: Token[]): Slot {
  const counts = new Map<TokenClass | Kind, number>();
  for (const token of tokens)
    for (const trait of [token.class, token.kind]) counts.set(trait, (counts.get(trait) ?? 0) + 1);
  const countOf = (trait: TokenClass): number => counts.get(trait) ?? 0;
  const usual = CLASSES.reduce((best, other) => (countOf(other) > countOf(best) ? other : best));
  const seen = [...counts]
    .filter(([, count]) => (count > 1 && 5 * count >= tokens.length) || tokens.length <= 2)
    .map(([trait]) => trait);
  return { at, usual: countOf(usual) > 0 ? usual : 'missing', seen: new Set(seen), tokens };
}

/** A slot, and a line's token in it. A line that has ended before it is half excused. */
type Match = [Slot, Token | 'beyond' | undefined];

function shareOf(matches: Match[]): number {
  let [met, all] = [0, 0];
  for (const [slot, token] of matches) {
    // Any line has words; values in the right places are what tells a row.
    const weight = slot.usual === 'value' ? 2 : 1;
    all += token === 'beyond' ? weight / 2 : weight;
    if (typeof token === 'object') met += weight * likeness(slot, token);
  }
  return all === 0 ? 1 : met / all;
}

const AMOUNTS: Kind[] = [Kind.number, Kind.size, Kind.duration];

function likeness({ usual, seen }: Slot, token: Token): number {
  if (token.class === 'missing') return 1;
  if (token.class === 'value' && usual === 'value') {
    if (seen.has(token.kind) || (AMOUNTS.includes(token.kind) && AMOUNTS.some((kind) => seen.has(kind))))
      return 1;
    return seen.has(Kind.date) && token.kind !== Kind.clock ? 0.2 : 0.6;
  }
  if (token.class === usual || seen.has(token.class)) return 1;
  if (isWordy(token) && (usual === 'word' || usual === 'name')) return 0.8;
  return usual === 'missing' || usual === 'name' || token.class === 'name' ? 0.4 : 0;
}
