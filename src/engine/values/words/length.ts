import { number } from '../number/number';
import type { DecimalType } from '../ValueType';
import { setWord } from './setWord';

/** Made when needed: the first use of `Intl` takes a fifth of a worker's start. */
let graphemes: Intl.Segmenter | undefined;
/** The segmenter slows down on long texts, so it is given pieces of about this length. */
const PIECE = 1000;

/** All that may form one character with its neighbour: marks, joiners, Hangul's parts and a few letters. */
const JOINING =
  /[\p{M}\p{Cf}\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u0d4e\u0e33\u0eb3\uff9e\uff9f\u{10000}-\u{10ffff}]/u;

function countOf(text: string, from: number, to: number): number {
  let plain = from;
  while (plain < to && text.charCodeAt(plain) < 0x300) plain++;
  if (plain === to || !JOINING.test(text.slice(plain, to))) return to - from;
  graphemes ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  let count = 0;
  for (let at = from, size = PIECE; at < to;) {
    const end = Math.min(to, at + size);
    const starts = Array.from(graphemes.segment(text.slice(at, end)), ({ index }) => index);
    if (end === to) return count + starts.length;
    // The last two may go on in the next piece, if it cut a surrogate pair.
    const whole = Math.max(0, starts.length - 2);
    size = whole === 0 ? 2 * size : PIECE;
    count += whole;
    at += starts[whole];
  }
  return count;
}

export const length: DecimalType = {
  ...number,
  noun: 'length',
  find: (text, from, to, _reading, value) => setWord(value, countOf(text, from, to), from, to),
};
