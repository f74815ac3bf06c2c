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
    else for (let from = 0; 4 * from < piece.length; from += WORDS) countWords(words, from, counts);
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

/** Each byte of a sum counts for one place in a word, so it may take no more words than this. */
const WORDS = 128;

function total(sum: number): number {
  return (sum & 255) + ((sum >> 8) & 255) + ((sum >> 16) & 255) + (sum >>> 24);
}

/** Four bytes a step, the first in the lowest bits. */
function countWords(words: Int32Array, from: number, counts: Float64Array): void {
  let feeds = 0;
  let bits = 0;
  let mayReturn = 0;
  for (let at = from; at < from + WORDS; at++) {
    const word = words[at];
    feeds = (feeds + (zeros(word ^ 0x0a0a0a0a) >>> 7)) | 0;
    mayReturn |= (word ^ 0x0d0d0d0d) - 0x01010101;
    bits |= word;
  }
  counts[0] += total(feeds);
  counts[4] |= bits & 0x80808080;
  if ((mayReturn & 0x80808080) !== 0 || counts[3] === 1) countReturns(words, from, counts);
}

function countReturns(words: Int32Array, from: number, counts: Float64Array): void {
  let returns = 0;
  let pairs = 0;
  let before = counts[3] | 0;
  for (let at = from; at < from + WORDS; at++) {
    const flags = zeros(words[at] ^ 0x0d0d0d0d) >>> 7;
    returns = (returns + flags) | 0;
    pairs = (pairs + ((zeros(words[at] ^ 0x0a0a0a0a) >>> 7) & ((flags << 8) | before))) | 0;
    before = flags >>> 24;
  }
  counts[1] += total(returns);
  counts[2] += total(pairs);
  counts[3] = before;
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
