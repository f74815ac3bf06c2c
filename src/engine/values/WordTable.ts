import { codeBefore, COLON, EQUALS, isAsciiDigit, isAsciiLetter, isWordLetter } from '../text/chars';

const LONGEST_WORD = 12;

/** Looks up the word at an offset without regard to case, and without making a string of it. */
export class WordTable<Meaning> {
  /** Where the word last found ends. */
  end = 0;
  private readonly words = new Map<number, [string, Meaning]>();
  /** By its first three letters, a bit for each length of word. Most words are turned away by this alone. */
  private readonly lengths = new Uint16Array(2 ** 15);

  /** Each entry is a meaning and its lower-case spellings, with spaces between. */
  constructor(entries: [string, Meaning][]) {
    for (const [spellings, meaning] of entries) {
      for (const word of spellings.split(' ')) {
        this.words.set(hashOf(word, 0, word.length), [word, meaning]);
        this.lengths[initialsOf(word, 0, word.length)] |= 1 << word.length;
      }
    }
  }

  get spellings(): string[] {
    return Array.from(this.words.values(), ([word]) => word);
  }

  /** The meaning of the whole word at `from`. A digit may follow it only if `digitMayFollow`. */
  at(text: string, from: number, to: number, digitMayFollow: boolean = false): Meaning | undefined {
    if (from >= to) return undefined;
    const lengths = this.lengths[initialsOf(text, from, to)];
    return lengths === 0 ? undefined : this.lookUp(text, from, to, lengths, digitMayFollow);
  }

  private lookUp(
    text: string,
    from: number,
    to: number,
    lengths: number,
    digitMayFollow: boolean,
  ): Meaning | undefined {
    let end = from;
    while (end < to && end - from <= LONGEST_WORD && isWordLetter(text.charCodeAt(end))) end++;
    if ((lengths & (1 << (end - from))) === 0) return undefined;
    if (!digitMayFollow && end < to && isAsciiDigit(text.charCodeAt(end))) return undefined;
    if (isLabel(text, from, end, to)) return undefined;
    const entry = this.words.get(hashOf(text, from, end));
    if (entry?.[0].length !== end - from) return undefined;
    for (let at = from; at < end; at++) {
      if ((text.charCodeAt(at) | 32) !== (entry[0].charCodeAt(at - from) | 32)) return undefined;
    }
    this.end = end;
    return entry[1];
  }
}

function initialsOf(text: string, from: number, to: number): number {
  const second = codeBefore(text, from + 1, to);
  const first = (text.charCodeAt(from) & 31) << 10;
  if (!isAsciiLetter(second)) return first;
  const third = codeBefore(text, from + 2, to);
  return first | ((second & 31) << 5) | (isAsciiLetter(third) ? third & 31 : 0);
}

/** In `id=1 ms=90` and `id: 1 ms: 90`, the word names the next value and is not the unit of the last. */
function isLabel(text: string, start: number, end: number, to: number): boolean {
  const next = codeBefore(text, end, to);
  if (next !== COLON) return next === EQUALS;
  if (isAsciiDigit(codeBefore(text, end + 1, to))) return true;
  return (
    isAsciiDigit(codeBefore(text, end + 2, to)) &&
    /: [\d.,-]+ $/.test(text.slice(Math.max(0, start - 24), start))
  );
}

function hashOf(text: string, from: number, to: number): number {
  let hash = 0;
  for (let at = from; at < to; at++) hash = (Math.imul(hash, 131) + (text.charCodeAt(at) | 32)) & 0x3fffffff;
  return hash;
}
