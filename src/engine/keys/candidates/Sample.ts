import type { KeyOptions } from '../../options/Options';
import { NO_KEY } from '../../options/optionTable';
import type { Block } from '../../text/Block';
import { spread } from '../../text/spread';
import type { List } from '../../tree/List';
import { chosenRecords } from '../../tree/Records';
import { Kind } from '../../values/firstValue';
import { PLAIN_READING, Value } from '../../values/Value';
import { type Found, loneValue } from '../../values/valuesIn';
import { valueTypeOf } from '../../values/valueTypes';
import { Locator, UNWATCHED } from '../Locator';
import { placeNamedKey } from '../placeNamedKey';

/** A block's shape and some of its records, on which keys are tried. It is laid out once for all of them. */
export class Sample {
  /** Evenly spread, and with the records that were asked for. */
  readonly records: number[];

  constructor(
    readonly block: Block,
    readonly list: List,
    readonly key: KeyOptions,
    private readonly size: number,
    private readonly wanted: number[] = [],
  ) {
    const { first } = list.records;
    const spreadOut = spread(0, first.length, size).filter((record) => !block.lines.isBlank(first[record]));
    this.records = [...new Set([...spreadOut, ...wanted])]
      .filter((record) => record >= 0)
      .sort((a, b) => a - b);
  }

  /** The same with some more records. */
  with(records: number[]): Sample {
    return new Sample(this.block, this.list, this.key, this.size, [...this.wanted, ...records]);
  }

  /** The key texts of the sampled records. Only for the patterns that we write. */
  textsOf(key: Partial<KeyOptions>): Locator {
    const list = { ...this.list, records: chosenRecords(this.list.records, this.records) };
    const { key: full, place } = placeNamedKey(this.block, list, { ...this.key, ...NO_KEY, ...key });
    return new Locator({ ...place, exact: true }, full, UNWATCHED);
  }

  /** The value that a key finds in each sampled record. */
  probe(key: Partial<KeyOptions>): (Found | undefined)[] {
    const texts = this.textsOf(key);
    const { type } = texts.key;
    const valueType = valueTypeOf(type === 'auto' ? 'number' : type);
    const value = new Value();
    let kind: Kind = Kind.none;
    let isCopy = false;
    const readText = (text: string, from: number, to: number): boolean => {
      isCopy = text.length !== this.block.lines.text.length;
      if (type === 'auto') return (kind = loneValue(text, from, to, value, texts.isCell)) !== Kind.none;
      kind = Kind[type as keyof typeof Kind] ?? Kind.number;
      return valueType.find(text, from, to, PLAIN_READING, value);
    };
    return this.records.map((_, at) => {
      if (!texts.locate(at, { readText })) return undefined;
      // A constant that was worked out stands nowhere, so its line stands for it.
      const line = texts.headOf(at);
      return isCopy
        ? { kind, start: this.block.lines.start(line), end: this.block.lines.end(line) }
        : { kind, start: value.start, end: value.end };
    });
  }
}
