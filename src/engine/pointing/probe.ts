import { type Layout, layOut } from '../keys/layOut';
import { Locator, UNWATCHED } from '../keys/Locator';
import type { KeyOptions, Options } from '../options/Options';
import { NO_KEY } from '../options/optionTable';
import { isRefusal } from '../Result';
import type { Block } from '../text/Block';
import { Kind } from '../values/firstValue';
import { PLAIN_READING, Value } from '../values/Value';
import { type Found, loneValue } from '../values/valuesIn';
import { VALUE_TYPES } from '../values/valueTypes';
import type { Label } from './keyPatterns';

/** The value that a key finds in each line of a sample. Only for the patterns that we write. */
export function probe(
  sample: Block,
  key: Partial<KeyOptions>,
  options: Options,
): { layout: Layout; found: (Found | undefined)[] } | undefined {
  const layout = layOut(sample, {
    ...options,
    ...NO_KEY,
    ...key,
    thenBy: [],
    record: 'line',
    header: 'auto',
    footer: 0,
  });
  if (isRefusal(layout)) return undefined;
  const [{ key: full, place }] = layout.keys;
  const locator = new Locator({ ...place, exact: true }, full, UNWATCHED);
  const value = new Value();
  let kind: Kind = Kind.none;
  const readText = (text: string, from: number, to: number): boolean => {
    if (full.type !== 'auto') {
      kind = Kind[full.type as keyof typeof Kind];
      return VALUE_TYPES[full.type].find(text, from, to, PLAIN_READING, value);
    }
    kind = loneValue(text, from, to, value);
    return kind !== Kind.none;
  };
  const found = Array.from({ length: locator.count }, (_, record) =>
    locator.locate(record, { readText }) ? { kind, start: value.start, end: value.end } : undefined,
  );
  return { layout, found };
}

/** The plainest of a label's patterns that finds the same values. A part of the lines proves nothing about the rest. */
export function plainestPattern(
  { pattern, plainer }: Label,
  sample: Block,
  isWhole: boolean,
  options: Options,
): string {
  if (!isWhole) return pattern;
  const finds = (tried: string): string => JSON.stringify(probe(sample, { pattern: tried }, options)?.found);
  const wanted = finds(pattern);
  return plainer.find((tried) => finds(tried) === wanted) ?? pattern;
}
