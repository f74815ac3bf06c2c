import { skipBlanks, trimBlanks } from '../../text/chars';
import { shortened } from '../../wording';
import type { Reading, Value } from '../Value';
import type { WordType } from '../ValueType';
import { naturalRanks } from './naturalRanks';
import { setWord } from './setWord';

/** The distinct texts of one key. Until `rank` is called, a text's value is its number in the order of arrival. */
export class Dictionary implements WordType {
  readonly shape = 'words';
  readonly noun = 'text';
  private readonly numbers = new Map<string, number>();
  private texts: string[] = [];

  readonly find = (text: string, from: number, to: number, _reading: Reading, value: Value): boolean => {
    const start = skipBlanks(text, from, to);
    const end = trimBlanks(text, start, to);
    if (start === end) return false;
    let number = this.numbers.get(text.slice(start, end));
    if (number === undefined) {
      // Joining copies it; a slice would keep all of `text` alive.
      const own =
        end - start < 13 ? text.slice(start, end) : [text[start], text.slice(start + 1, end)].join('');
      this.numbers.set(own, (number = this.texts.push(own) - 1));
    }
    return setWord(value, number, start, end);
  };

  /** The rank of each text, by its number. Texts that collate as equal share one. */
  rank(): Uint32Array {
    const { texts } = this;
    const ranks = naturalRanks(texts);
    this.texts = new Array<string>(texts.length);
    for (let number = texts.length - 1; number >= 0; number--) this.texts[ranks[number]] = texts[number];
    return ranks;
  }

  format({ low }: Value): string {
    return shortened(this.texts[low].replace(/\s+/g, ' '), 44);
  }
}
