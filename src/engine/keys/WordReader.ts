import { Kind } from '../values/firstValue';
import type { Dictionary } from '../values/words/Dictionary';
import type { RecordReader } from './KeyTexts';
import { formOf } from './Tally';

const FORM = formOf(Kind.number, 0);

/** Reads keys of text. They have no traits and no exponent, so each is only its number in the dictionary. */
export class WordReader implements RecordReader {
  readonly wantsName = true;
  private record = 0;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly numbers: Float64Array,
    private readonly forms: Int32Array,
  ) {}

  startRecord(record: number): void {
    this.record = record;
    this.forms[record] = 0;
  }

  readText(text: string, from: number, to: number): boolean {
    const number = this.dictionary.numberOf(text, from, to);
    if (number < 0) return false;
    this.numbers[this.record] = number;
    this.forms[this.record] = FORM;
    return true;
  }
}
