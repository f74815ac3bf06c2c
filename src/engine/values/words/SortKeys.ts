import type { ByteKeys } from '../../sort/ByteKeys';
import { inStretches } from '../../sort/inStretches';
import { isAsciiDigit, ZERO } from '../../text/chars';
import { type Alphabet, alphabetOf, ASCII_ALPHABET } from './Alphabet';
import { codeAt, codeLength, TextPool } from './TextPool';

/** The collator reads no more digits than 254 as one number. */
export const LONGEST_RUN = 200;
/** More than one character or one number can add to a key, with its padding. */
const MOST_STEP = 256;
/** Fewer texts than this, and one for each character beyond ASCII, cost the collator less than their alphabet would. */
const FEW_TEXTS = 128;

const AS_THEY_ARE = Uint8Array.from({ length: 256 }, (_, byte) => byte);

/**
 * For each text, bytes whose order is the collator's, but for case, accents and leading zeros.
 * Where all texts are ASCII without digits, each byte has a weight, so they serve as their own keys.
 */
export class SortKeys implements ByteKeys {
  count = 0;
  readonly starts: Uint32Array;
  readonly weights: Uint8Array;
  view: DataView;
  private bytes: Uint8Array;
  private readonly pool: TextPool;
  private readonly alphabet: Alphabet;

  constructor(texts: TextPool, language?: string) {
    let codes = codesBeyondAscii(texts);
    const areFew = texts.count < FEW_TEXTS + codes.length;
    if (areFew) codes = [];
    // A letter and a mark may count as another letter, as in `й`; composed, they are one character.
    const hasMarks = codes.some((code) => /\p{M}/u.test(String.fromCodePoint(code)));
    this.pool = hasMarks ? composed(texts) : texts;
    if (hasMarks) codes = codesBeyondAscii(this.pool);
    const needsOwn = codes.length > 0 || (language !== undefined && !areFew);
    this.alphabet = needsOwn ? alphabetOf(codes, language) : ASCII_ALPHABET;

    const { count, end } = this.pool;
    const ofAscii = new Uint8Array(256);
    ofAscii.set(this.alphabet.plain.subarray(0, 0x80));
    const areOwnKeys = hasOnly(this.pool, ofAscii);
    this.weights = areOwnKeys ? ofAscii : AS_THEY_ARE;
    if (areOwnKeys) {
      this.bytes = this.pool.bytes;
      this.view = this.pool.view;
      this.starts = this.pool.starts.subarray(0, count + 1);
      this.count = count;
      return;
    }
    this.bytes = new Uint8Array(Math.min(2 ** 32 - 1, end + 4 * count + 2 * MOST_STEP));
    this.view = new DataView(this.bytes.buffer);
    this.starts = new Uint32Array(count + 1);
    inStretches(count, (from, to) => this.writeSome(from, to));
  }

  /** The numbers of the texts that have no key, since only the collator can place them. */
  others(): Uint32Array {
    const { starts } = this;
    const numbers = new Uint32Array(starts.length - 1 - this.count);
    for (let number = 0, found = 0; found < numbers.length; number++)
      if (starts[number] === starts[number + 1]) numbers[found++] = number;
    return numbers;
  }

  private writeSome(from: number, to: number): void {
    const { starts } = this;
    for (let number = from; number < to; number++) {
      const end = this.write(number, starts[number]);
      starts[number + 1] = end < 0 ? starts[number] : end + 1;
      if (end < 0) continue;
      this.bytes[end] = 0;
      this.count++;
    }
  }

  /** Returns where the key ends; -1 for a text that needs the collator. */
  private write(number: number, start: number): number {
    const { bytes: text, starts } = this.pool;
    const { plain, weights } = this.alphabet;
    const to = starts[number + 1];
    let at = starts[number];
    let end = start;
    let bytes = this.room(end + to - at);
    while (at < to) {
      const lead = text[at];
      const quick = lead < 0x80 ? plain[lead] : 0;
      if (quick !== 0) {
        bytes[end++] = quick;
        at++;
        continue;
      }
      const code = codeAt(text, at, to);
      if (code < 0x10000 && plain[code] !== 0) {
        bytes[end++] = plain[code];
        at += codeLength(code);
        continue;
      }
      const isNumber = isAsciiDigit(code);
      const weight = weights.get(isNumber ? ZERO : code);
      if (!weight) return -1;
      bytes = this.room(end + to - at);
      for (let index = 0; index < weight.length; index++) bytes[end++] = weight[index];
      if (!isNumber) {
        at += codeLength(code);
        continue;
      }
      while (at < to && text[at] === ZERO) at++;
      const first = at;
      while (at < to && isAsciiDigit(text[at])) at++;
      if (at - first >= LONGEST_RUN) return -1;
      end = writeNumber(text, first, at, bytes, end);
    }
    return end;
  }

  /** The bytes, with room for one step beyond `size`. */
  private room(size: number): Uint8Array {
    if (size + MOST_STEP > this.bytes.length) {
      const larger = new Uint8Array(Math.ceil(1.5 * size) + MOST_STEP);
      larger.set(this.bytes);
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    return this.bytes;
  }
}

/** The count of its digits, then two of them to a byte. */
function writeNumber(text: Uint8Array, from: number, to: number, bytes: Uint8Array, start: number): number {
  let end = start;
  bytes[end++] = 1 + to - from;
  for (let at = from; at < to; at += 2)
    bytes[end++] = 1 + 10 * (text[at] - ZERO) + (at + 1 < to ? text[at + 1] - ZERO : 0);
  return end;
}

/** Whether each byte of the texts has a weight. */
function hasOnly({ view, end }: TextPool, weights: Uint8Array): boolean {
  let lacking = 0;
  inStretches(end >>> 2, (from, to) => (lacking ||= lackingIn(view, from, to, weights)));
  for (let at = end - (end % 4); at < end; at++) if (weights[view.getUint8(at)] === 0) return false;
  return lacking === 0;
}

/** Not 0 if a byte in these groups of four has no weight. */
function lackingIn(view: DataView, from: number, to: number, weights: Uint8Array): number {
  let bits = 0;
  for (let group = from; group < to; group++) {
    const bytes = view.getInt32(4 * group, true);
    bits |= (weights[bytes & 255] - 1) | (weights[(bytes >> 8) & 255] - 1);
    bits |= (weights[(bytes >> 16) & 255] - 1) | (weights[bytes >>> 24] - 1);
  }
  return bits >>> 31;
}

function isAscii(view: DataView, from: number, to: number): boolean {
  let bits = 0;
  let at = from;
  for (; at + 4 <= to; at += 4) bits |= view.getInt32(at, true);
  for (; at < to; at++) bits |= view.getUint8(at);
  return (bits & 0x80808080) === 0;
}

function codesBeyondAscii({ bytes, view, starts, count }: TextPool): number[] {
  let isSeen: Uint8Array | undefined;
  const codes: number[] = [];
  inStretches(count, (first, end) => {
    if (isAscii(view, starts[first], starts[end])) return;
    isSeen ??= new Uint8Array(0x110000);
    for (let number = first; number < end; number++) {
      for (let at = starts[number], to = starts[number + 1]; at < to; at++) {
        if (bytes[at] < 0x80) continue;
        const code = codeAt(bytes, at, to);
        at += codeLength(code) - 1;
        if (isSeen[code] === 0) codes.push(code);
        isSeen[code] = 1;
      }
    }
  });
  return codes;
}

function composed(texts: TextPool): TextPool {
  const { view, starts, count, end } = texts;
  const pool = new TextPool();
  pool.reserve(end + MOST_STEP, count);
  for (let number = 0; number < count; number++) {
    const [from, to] = [starts[number], starts[number + 1]];
    const text = isAscii(view, from, to) ? undefined : texts.textAt(number).normalize('NFC');
    pool.keep(text === undefined ? pool.draftBytes(view, from, to) : pool.draft(text, 0, text.length));
  }
  return pool;
}
