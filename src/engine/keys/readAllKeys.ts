import type { KeyOptions, Options } from '../options/Options';
import { KEY_DEFAULTS, keysOf } from '../options/optionTable';
import { isRefusal, type Refusal, type Remedy } from '../Result';
import type { DecimalColumn } from '../values/exact/DecimalColumn';
import { type NamedTexts, readKeys } from './readKeys';
import type { RecordKeys } from './RecordKeys';

/** The first key of every record, then those of `thenBy`. Stops after a first key that no record has. */
export function readAllKeys(
  options: Options,
  textsOf: (key: KeyOptions, isFirst: boolean) => NamedTexts,
): RecordKeys[] | Refusal {
  const keys: RecordKeys[] = [];
  for (const [index, key] of keysOf(options).entries()) {
    const read = readKeys(textsOf(key, index === 0));
    if (isRefusal(read)) {
      const remedies = read.remedies?.map((remedy) => aimedAt(index, remedy, options));
      return index === 0
        ? read
        : { ...read, remedies, message: `${read.message.slice(0, -1)} (key ${index} of thenBy).` };
    }
    keys.push(read);
    if (keys[0].keyed.length === 0) return keys;
  }
  if (options.unique === 'records') {
    const whole = readKeys(
      textsOf({ ...KEY_DEFAULTS, type: 'text', collation: 'codePoint', isWholeRecord: true }, false),
    );
    if (isRefusal(whole)) return whole;
    keys[0].recordTexts = (whole.column as DecimalColumn).low.map((rank, record) =>
      whole.forms[record] === 0 ? -1 : rank,
    );
  }
  return keys;
}

/** A remedy for one key, as options of the whole sort. Key 0 is the first, and the others are those of `thenBy`. */
export function aimedAt(index: number, remedy: Remedy, { thenBy }: Options): Remedy {
  if (index === 0) return remedy;
  return {
    ...remedy,
    options: { thenBy: thenBy.map((key, at) => (at === index - 1 ? { ...key, ...remedy.options } : key)) },
  };
}
