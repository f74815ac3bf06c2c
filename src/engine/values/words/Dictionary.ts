import { skipBlanks, trimBlanks } from '../../text/chars';
import { shortened } from '../../wording';
import type { Reading, Value } from '../Value';
import type { WordType } from '../ValueType';
import { Interner } from './Interner';
import { naturalRanks } from './naturalRanks';
import { setWord } from './setWord';

/** The distinct texts of one key. Until `rank` is called, a text's value is its number in the order of arrival. */
export class Dictionary implements WordType {
  readonly shape = 'words';
  readonly noun = 'text';
  /** Some key text had blanks around it. */
  hasPadding = false;
  private readonly interner = new Interner();
  /** By rank. */
  private texts: string[] = [];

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

  /** The rank of each text, by its number. Texts that collate as equal share one. */
  rank(): Uint32Array {
    const { texts } = this.interner;
    const ranks = naturalRanks(texts);
    this.texts = new Array<string>(texts.length);
    for (let number = texts.length - 1; number >= 0; number--) this.texts[ranks[number]] = texts[number];
    return ranks;
  }

  /** How many ranks there are. */
  get size(): number {
    return this.texts.findLastIndex((text) => text !== undefined) + 1;
  }

  format({ low }: Value): string {
    return shortened(this.texts[low].replace(/\s+/g, ' '), 44);
  }
}
