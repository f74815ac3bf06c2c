import type { ByteSource } from '../bytes';
import type { Codec } from './Codec';
import { sequenceAt } from './utf8';

/** What one pass over some bytes shows. The surveys of a file's ranges add up to that of the file. */
export interface Survey {
  /** Line feeds, carriage returns, and the pairs of the two among them. */
  feeds: number;
  returns: number;
  pairs: number;
  /** The bytes beyond ASCII, and those of them that are valid UTF-8. */
  high: number;
  valid: number;
}

export interface SurveyTask extends Pick<Codec, 'unit' | 'low'> {
  kind: 'survey';
  /** The number of the input. */
  source: number;
  from: number;
  to: number;
}

const PIECE = 2 ** 18;
/** A sequence of UTF-8 may reach this far into the next piece. */
const OVERHANG = 3;
/** The places in `counts`. */
const [FEEDS, RETURNS, PAIRS, AFTER_RETURN, HIGH_BITS, HIGH, VALID] = [0, 1, 2, 3, 4, 5, 6];

export function sumOf(surveys: Survey[]): Survey {
  const sum = (name: keyof Survey): number => surveys.reduce((all, one) => all + one[name], 0);
  return {
    feeds: sum('feeds'),
    returns: sum('returns'),
    pairs: sum('pairs'),
    high: sum('high'),
    valid: sum('valid'),
  };
}

export function survey(source: ByteSource, { from, to, unit, low }: SurveyTask): Survey {
  const counts = new Float64Array(7);
  const bytes = new Uint8Array(PIECE + 4);
  const words = new Int32Array(bytes.buffer);
  if (from >= unit) {
    source.read(bytes.subarray(0, unit), from - unit);
    counts[AFTER_RETURN] = Number(bytes[low] === 13 && (unit === 1 || bytes[1 - low] === 0));
  }
  for (let position = from; position < to; position += PIECE) {
    const piece = bytes.subarray(0, Math.min(PIECE, to - position));
    source.read(piece, position);
    bytes.fill(0, piece.length);
    counts[HIGH_BITS] = 0;
    if (unit === 2) countUnits(piece, low, counts);
    else for (let word = 0; 4 * word < piece.length; word += WORDS) countWords(words, word, counts);
    if (counts[HIGH_BITS] === 0) continue;
    const end = Math.min(piece.length + OVERHANG, source.size - position);
    source.read(bytes.subarray(piece.length, end), position + piece.length);
    countHigh(bytes, words, piece.length, end, counts);
  }
  return {
    feeds: counts[FEEDS],
    returns: counts[RETURNS],
    pairs: counts[PAIRS],
    high: counts[HIGH],
    valid: counts[VALID],
  };
}

/** A valid sequence counts in the piece that it starts in. */
function countHigh(
  bytes: Uint8Array,
  words: Int32Array,
  length: number,
  end: number,
  counts: Float64Array,
): void {
  let [high, valid] = [0, 0];
  for (let word = 0; 4 * word < length; word++) {
    if ((words[word] & 0x80808080) === 0) continue;
    for (let at = 4 * word; at < 4 * word + 4 && at < length; at++) {
      high += bytes[at] >> 7;
      if (bytes[at] >= 0xc0) valid += sequenceAt(bytes, at, end);
    }
  }
  counts[HIGH] += high;
  counts[VALID] += valid;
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
  counts[FEEDS] += total(feeds);
  counts[HIGH_BITS] |= bits & 0x80808080;
  if ((mayReturn & 0x80808080) !== 0 || counts[AFTER_RETURN] === 1) countReturns(words, from, counts);
}

function countReturns(words: Int32Array, from: number, counts: Float64Array): void {
  let returns = 0;
  let pairs = 0;
  let before = counts[AFTER_RETURN] | 0;
  for (let at = from; at < from + WORDS; at++) {
    const flags = zeros(words[at] ^ 0x0d0d0d0d) >>> 7;
    returns = (returns + flags) | 0;
    pairs = (pairs + ((zeros(words[at] ^ 0x0a0a0a0a) >>> 7) & ((flags << 8) | before))) | 0;
    before = flags >>> 24;
  }
  counts[RETURNS] += total(returns);
  counts[PAIRS] += total(pairs);
  counts[AFTER_RETURN] = before;
}

function countUnits(bytes: Uint8Array, low: number, counts: Float64Array): void {
  for (let at = 0; at < bytes.length; at += 2) {
    const code = bytes[at + low] | (bytes[at + 1 - low] << 8);
    if (code === 10) {
      counts[FEEDS]++;
      counts[PAIRS] += counts[AFTER_RETURN];
    } else if (code === 13) counts[RETURNS]++;
    counts[AFTER_RETURN] = Number(code === 13);
  }
}
