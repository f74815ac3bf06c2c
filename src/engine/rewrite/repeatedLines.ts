import { hasDressedName } from '../keys/bareName';
import type { Locator } from '../keys/Locator';
import type { OrderedBlock } from '../order/OrderedBlock';
import type { Lines } from '../text/Lines';
import { isDense } from '../tree/Records';
import { Dictionary } from '../values/words/Dictionary';
import type { Arrangement } from './arrange';

/**
 * In a list of words with few distinct ones, 0 at each output line that equals the one above. Such lines need not be
 * fetched from the input, which is a third of that sort's time.
 */
export function repeatedLines(
  { block, list, keys, ranked }: OrderedBlock,
  { units, places, placed }: Arrangement,
): Uint8Array | undefined {
  const [{ valueType, texts, identities }] = keys;
  const { order, firstBreaks } = ranked;
  const areTheLines =
    valueType instanceof Dictionary &&
    !valueType.hasPadding &&
    !hasDressedName((texts as Locator).place.lines) &&
    !identities &&
    (texts as Locator).isWholeLines &&
    block.lines === block.raw;
  const fillsAll =
    placed === order && places[places.length - 1] - places[0] === places.length - 1 && isDense(units);
  if (!areTheLines || !fillsAll || 2 * valueType.size > order.length) return undefined;
  const breaks = new Uint8Array(block.raw.count).fill(1);
  breaks.set(firstBreaks, list.records.first[places[0]]);
  return breaks;
}

export function joinRepeats(lines: Lines, sources: Uint32Array, breaks: Uint8Array): string {
  const runs: string[] = [];
  for (let from = 0, to = 0; from < sources.length; from = to) {
    to = breaks.indexOf(1, from + 1) >>> 0;
    const line = lines.slice(sources[from]);
    runs.push((line + lines.eol).repeat(Math.min(to, sources.length) - from - 1) + line);
  }
  return runs.join(lines.eol);
}
