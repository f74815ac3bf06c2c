import { isCollation, languageOf } from '../../options/collations';
import type { ShareOut } from '../../sort/ByteRanking';
import { skipBlanks, trimBlanks } from '../../text/chars';
import { shortened } from '../../wording';
import type { Reading, Value } from '../Value';
import type { WordType } from '../ValueType';
import { codePointRanks } from './codePointRanks';
import { inLowerCase } from './inLowerCase';
import { Interner } from './Interner';
import { naturalRanks } from './naturalRanks';
import { setWord } from './setWord';
import type { PackedTexts } from './TextPool';
import type { TextRanks } from './TextRanks';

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
  /** Some key text had blanks around it that are no part of the key. */
  hasPadding = false;
  private readonly interner = new Interner();
  private firstOfRank: Uint32Array = new Uint32Array(0);
  /** In the order of code points, the blanks around a text are part of it. */
  private readonly keepsBlanks: boolean;

  /** Takes `"natural"`, `"codePoint"` or a language tag. */
  constructor(private readonly collation: string = 'natural') {
    if (!isCollation(collation)) throw new RangeError(`"${collation}" is not a collation`);
    this.keepsBlanks = collation === 'codePoint';
  }

  readonly find = (text: string, from: number, to: number, _reading: Reading, value: Value): boolean => {
    const start = this.keepsBlanks ? from : skipBlanks(text, from, to);
    const end = this.keepsBlanks ? to : trimBlanks(text, start, to);
    return start < end && setWord(value, this.interner.numberOf(text, start, end), start, end);
  };

  /** The same without a `Value`, for the loop over all records. -1 where there is no text. */
  numberOf(text: string, from: number, to: number): number {
    if (this.keepsBlanks) return from < to ? this.interner.numberOf(text, from, to) : -1;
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

  /** With `ignoresCase` all texts are ranked in lower case, so `Oak` and `OAK` share a rank and an identity. */
  rank(ignoresCase: boolean = false, shareOut?: ShareOut): TextRanks {
    const language = languageOf(this.collation);
    const pool = ignoresCase ? inLowerCase(this.interner.pool, language) : this.interner.pool;
    const ranked =
      this.collation === 'codePoint'
        ? codePointRanks(pool, shareOut)
        : naturalRanks(pool, language, shareOut);
    this.firstOfRank = ranked.firstOfRank;
    // A ranking without identities says that the texts of each rank are the same to the letter.
    return ignoresCase ? { ...ranked, identities: ranked.identities ?? ranked.ranks } : ranked;
  }

  /** How many ranks there are. */
  get size(): number {
    return this.firstOfRank.length;
  }

  format({ low }: Value): string {
    return shortened(this.interner.pool.textAt(this.firstOfRank[low]).replace(/\s+/g, ' '), 44);
  }
}
