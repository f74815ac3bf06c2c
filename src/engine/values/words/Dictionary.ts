import { skipBlanks, trimBlanks } from '../../text/chars';
import { shortened } from '../../wording';
import type { Reading, Value } from '../Value';
import type { WordType } from '../ValueType';
import { Interner } from './Interner';
import { naturalRanks, type TextRanks } from './naturalRanks';
import { setWord } from './setWord';
import type { PackedTexts } from './TextPool';

/** A dictionary before its ranking, as data that can be sent to another thread. */
export interface PackedDictionary extends PackedTexts {
  repeats: number;
  hasPadding: boolean;
}

/** A text and its sort key, which numbers can make longer; and its offsets, its places in the passes and its rank. */
const BYTES_PER_BYTE = 2.5;
const BYTES_PER_TEXT = 32;

/** The texts of one key. Until `rank` is called, a text's value is its number in the order of arrival. */
export class Dictionary implements WordType {
  readonly shape = 'words';
  readonly noun = 'text';
  /** Some key text had blanks around it. */
  hasPadding = false;
  private readonly interner = new Interner();
  private firstOfRank: Uint32Array = new Uint32Array(0);

  readonly find = (text: string, from: number, to: number, _reading: Reading, value: Value): boolean => {
    const start = skipBlanks(text, from, to);
    const end = trimBlanks(text, start, to);
    return start < end && setWord(value, this.interner.numberOf(text, start, end), start, end);
  };

  /** The same without a `Value`, for the loop over all records. -1 for a blank text. */
  numberOf(text: string, from: number, to: number): number {
    const start = skipBlanks(text, from, to);
    if (start === to) return -1;
    const end = trimBlanks(text, start, to);
    if (end - start < to - from) this.hasPadding = true;
    return this.interner.numberOf(text, start, end);
  }

  packed(): PackedDictionary {
    const { pool, repeatCount } = this.interner;
    const { bytes, starts, count } = pool;
    return { bytes, starts, count, repeats: repeatCount, hasPadding: this.hasPadding };
  }

  /** Takes in the texts of another, and returns their numbers here. `more` of the same size may follow. */
  include(other: PackedDictionary, more: number): Uint32Array {
    const { interner } = this;
    const { pool } = interner;
    const size = other.starts[other.count];
    // Room that is never written to costs little, unlike growing.
    if (!interner.findsRepeats && pool.end + 2 * size > pool.bytes.length)
      pool.reserve(Math.min(2 ** 30, (more + 2) * size), (more + 2) * other.count);
    this.hasPadding ||= other.hasPadding;
    return interner.numbersOf(other, other.repeats);
  }

  /** About how many bytes its texts take, with what ranking them will. */
  get footprint(): number {
    const { end, count } = this.interner.pool;
    return BYTES_PER_BYTE * end + BYTES_PER_TEXT * count;
  }

  rank(): TextRanks {
    const ranked = naturalRanks(this.interner.pool);
    this.firstOfRank = ranked.firstOfRank;
    return ranked;
  }

  /** How many ranks there are. */
  get size(): number {
    return this.firstOfRank.length;
  }

  format({ low }: Value): string {
    return shortened(this.interner.pool.textAt(this.firstOfRank[low]).replace(/\s+/g, ' '), 44);
  }
}
