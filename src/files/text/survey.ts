import { quoted } from '../../engine/wording';
import type { ByteSource } from '../bytes';
import { fileError } from '../Refused';
import { type Codec, codePage, UTF_8 } from './Codec';
import { startOf } from './startOf';

/** What one pass over a file shows. */
export interface Survey {
  source: ByteSource;
  mark: Uint8Array;
  /** Absent for ASCII without a mark, which fits UTF-8 and every code page. */
  codec: Codec | undefined;
  /** Line feeds, carriage returns, and the pairs of the two among them. */
  feeds: number;
  returns: number;
  pairs: number;
}

const PIECE = 2 ** 18;
const MULTI_BYTE = /^(?:gb|shiftjis|euc|big5|cp950|utf16)/;

/** `setting` is that of `files.encoding`. */
export function survey(source: ByteSource, setting: string, advance: (bytes: number) => void): Survey {
  const { mark, codec } = startOf(source);
  // Feeds, returns, pairs, whether the last character was a return, and the high bits of all bytes.
  const counts = new Float64Array(5);
  const bytes = new Uint8Array(PIECE);
  const words = new Int32Array(bytes.buffer);
  const checker = new TextDecoder('utf-8', { fatal: true });
  let [isAscii, isUtf8, wasAscii] = [true, true, true];
  for (let position = mark.length; position < source.size; position += PIECE) {
    const piece = bytes.subarray(0, Math.min(PIECE, source.size - position));
    source.read(piece, position);
    bytes.fill(0, piece.length);
    counts[4] = 0;
    if (codec?.unit === 2) countUnits(piece, codec.low, counts);
    else countWords(words, (piece.length + 3) >> 2, counts);
    if (isUtf8 && (counts[4] !== 0 || !wasAscii)) {
      try {
        checker.decode(piece, { stream: position + PIECE < source.size });
      } catch {
        isUtf8 = false;
      }
    }
    wasAscii = counts[4] === 0;
    isAscii &&= wasAscii;
    advance(piece.length);
  }
  const [feeds, returns, pairs] = counts;
  const found = { source, mark, feeds, returns, pairs };
  const name = quoted(source.name);
  if (codec === UTF_8 && !isUtf8)
    throw fileError(`${name} is marked as UTF-8 but holds other bytes; save it in one encoding.`);
  if (codec || isAscii) return { ...found, codec };
  if (MULTI_BYTE.test(setting))
    throw fileError(
      `${name} is read as ${setting} (files.encoding), which cannot be sorted on disk; save it as UTF-8.`,
    );
  if (!setting.startsWith('utf8')) return { ...found, codec: codePage(setting) };
  return { ...found, codec: isUtf8 ? UTF_8 : codePage('windows1252') };
}

/** The high bit of each byte of a word that is 0. */
function zeros(word: number): number {
  return ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word | 0x7f7f7f7f);
}

function flagCount(flags: number): number {
  return Math.imul(flags >>> 7, 0x01010101) >>> 24;
}

/** Four bytes a step, the first in the lowest bits. Byte by byte, this pass took a sixth of the sort's time. */
function countWords(words: Int32Array, length: number, counts: Float64Array): void {
  let [feeds, returns, pairs, all] = [0, 0, 0, 0];
  let before = counts[3] << 31;
  for (let at = 0; at < length; at++) {
    const word = words[at];
    const areFeeds = zeros(word ^ 0x0a0a0a0a);
    const areReturns = zeros(word ^ 0x0d0d0d0d);
    all |= word;
    feeds = (feeds + flagCount(areFeeds)) | 0;
    if ((areReturns | before) === 0) continue;
    returns = (returns + flagCount(areReturns)) | 0;
    pairs = (pairs + flagCount(areFeeds & ((areReturns << 8) | (before >>> 24)))) | 0;
    before = areReturns & (1 << 31);
  }
  counts[0] += feeds;
  counts[1] += returns;
  counts[2] += pairs;
  counts[3] = before >>> 31;
  counts[4] = all & 0x80808080;
}

function countUnits(bytes: Uint8Array, low: number, counts: Float64Array): void {
  for (let at = 0; at < bytes.length; at += 2) {
    const code = bytes[at + low] | (bytes[at + 1 - low] << 8);
    if (code === 10) {
      counts[0]++;
      counts[2] += counts[3];
    } else if (code === 13) counts[1]++;
    counts[3] = Number(code === 13);
  }
}
