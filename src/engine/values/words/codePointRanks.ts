/** The order of code points, which is that of the bytes of UTF-8 and so of `LC_ALL=C sort`. */

import { type ByteKeys, ByteRanking } from '../../sort/ByteRanking';
import { inStretches } from '../../sort/inStretches';
import { codeAt, type TextPool } from './TextPool';
import { ranksOf, type TextRanks } from './TextRanks';

/** A pool spells a character beyond U+FFFF as two surrogates, whose first byte would put it before U+E000. */
const SURROGATE_LEAD = 0xed;
const ABOVE_ALL_LEADS = 0xf0;

export function codePointRanks(pool: TextPool): TextRanks {
  const ranking = new ByteRanking(keysOf(pool));
  return ranksOf({ order: ranking.order, steps: ranking.breaks }, ranking.spareRoom(pool.count));
}

function keysOf(pool: TextPool): ByteKeys {
  const { count, end } = pool;
  const bytes = new Uint8Array(end + 4 * count + 8);
  const starts = new Uint32Array(count + 1);
  inStretches(count, (from, to) => {
    for (let number = from; number < to; number++) {
      const keyEnd = writeKey(pool, number, bytes, starts[number]);
      starts[number + 1] = keyEnd + 4 - (keyEnd & 3);
    }
  });
  return { view: new DataView(bytes.buffer), starts, count };
}

/** Each byte is raised by one, since a 0 ends a key. Returns where the key ends. */
function writeKey({ bytes: text, starts }: TextPool, number: number, key: Uint8Array, start: number): number {
  let end = start;
  for (let at = starts[number], to = starts[number + 1]; at < to; at++) {
    const opensPair = text[at] === SURROGATE_LEAD && codeAt(text, at, to) > 0xffff;
    key[end++] = 1 + (opensPair ? ABOVE_ALL_LEADS : text[at]);
  }
  return end;
}
