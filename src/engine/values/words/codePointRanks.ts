/** The order of code points, which is that of the bytes of UTF-8 and so of `LC_ALL=C sort`. */

import { ByteRanking, type ShareOut } from '../../sort/ByteRanking';
import { SPARE_BYTES } from '../../text/asciiBytes';
import { firstOf } from './firstOf';
import { codeAt, type TextPool } from './TextPool';
import { ranksOf, type TextRanks } from './TextRanks';

/** A pool spells a character beyond U+FFFF as two surrogates, whose first byte would put it before U+E000. */
const SURROGATE_LEAD = 0xed;
const ABOVE_ALL_LEADS = 0xf0;
/** Each byte is raised by one, since a 0 ends a key. */
const WEIGHTS = Uint8Array.from({ length: 256 }, (_, byte) => byte + 1);

export function codePointRanks(pool: TextPool, shareOut?: ShareOut): TextRanks {
  const { count, end } = pool;
  const mayHavePairs = firstOf(pool.bytes.subarray(0, end), SURROGATE_LEAD, 0) < end;
  const view = mayHavePairs ? withPairsLast(pool) : pool.view;
  const starts = pool.starts.subarray(0, count + 1);
  const ranking = new ByteRanking({ view, starts, count, weights: WEIGHTS }, shareOut);
  return ranksOf({ order: ranking.order, steps: ranking.breaks }, ranking.spareRoom(count));
}

function withPairsLast({ bytes, starts, count, end }: TextPool): DataView {
  const copy = bytes.slice(0, end + SPARE_BYTES);
  for (let number = 0; number < count; number++)
    for (let at = starts[number], to = starts[number + 1]; at < to; at++)
      if (bytes[at] === SURROGATE_LEAD && codeAt(bytes, at, to) > 0xffff) copy[at] = ABOVE_ALL_LEADS;
  return new DataView(copy.buffer);
}
