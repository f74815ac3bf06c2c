import type { RecordKeys } from '../keys/RecordKeys';
import type { Ordered } from '../order/OrderedBlock';
import { approximate, formatDecimal } from '../values/exact/decimal';
import { number, numberLabel } from '../values/number/number';
import { size } from '../values/number/size';
import { tidy } from '../values/ticks';
import { Value } from '../values/Value';
import type { DecimalType, Tick, ValueType } from '../values/ValueType';
import { endsOf } from './rangeOf';

const PREFIXES = 'KMGTPE';
/** `48.7K`, `12 kB`, `3 MiB`, `2Gi` and `5 megabytes`: the blank, the prefix and what follows it. */
const UNIT = /\d(\s?)([kmgtpe])([a-z]*)$/i;

/** A key's type, spelling its values as the text does: a file of `12 kB` is not shown as `11.72 KiB`. */
export function spelledType(block: Ordered, index: number): ValueType {
  const key = block.keys[index];
  if (key.valueType !== size) return key.valueType;
  // The smallest sizes often have no unit, so the largest speaks first. Declared bounds are in no record.
  const [least, most] = endsOf(
    { ...block, keys: block.keys.with(index, { ...key, bounds: undefined }) },
    index,
  );
  const unit = UNIT.exec(spellingOf(key, most)) ?? UNIT.exec(spellingOf(key, least));
  if (!unit) return { ...relabelled(number, inBytes), format: (value) => `${formatDecimal(value)} B` };
  const [, blank, , written] = unit;
  const isDecimal = /^b$|bytes?$/i.test(written);
  const ending = written.length > 2 ? 'B' : written;
  const hasSmallK = isDecimal && !/\d\s?K/.test(spellingOf(key, most) + spellingOf(key, least));
  const base = isDecimal ? 1000 : 1024;
  return relabelled(isDecimal ? number : size, (bytes) => {
    let power = 0;
    while (power < PREFIXES.length && Math.abs(bytes) >= base ** (power + 1)) power++;
    if (power === 0) return inBytes(bytes);
    const prefix = power === 1 && hasSmallK ? 'k' : PREFIXES[power - 1];
    return `${numberLabel(Number((bytes / base ** power).toPrecision(4)))}${blank}${prefix}${ending}`;
  });
}

function inBytes(bytes: number): string {
  return `${numberLabel(tidy(bytes))} B`;
}

/** Sizes under other labels, with the round ticks of `scale`. */
function relabelled(scale: DecimalType, label: (bytes: number) => string): DecimalType {
  const named = (ticks: Tick[] = []): Tick[] => ticks.map(({ at }) => ({ at, label: label(at) }));
  return {
    ...size,
    format: (value) => (Math.abs(approximate(value)) < 1e24 ? label(approximate(value)) : size.format(value)),
    ticks: (min, max) => named(scale.ticks(min, max)),
    logTicks: (min, max) => named(scale.logTicks?.(min, max)),
  };
}

function spellingOf({ texts, reading }: RecordKeys, record: number): string {
  const value = new Value();
  let spelling = '';
  texts.locate(record, {
    readText(text, from, to): boolean {
      if (!size.find(text, from, to, reading, value)) return false;
      spelling = text.slice(value.start, value.end);
      // A bare number may stand before the size that was read.
      return /[a-z]$/i.test(spelling) || this.readText(text, value.end, to);
    },
  });
  texts.rest();
  return spelling;
}
