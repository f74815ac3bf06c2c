import { number } from '../number/number';
import type { DecimalType } from '../ValueType';
import { setWord } from './setWord';

const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });
/** The segmenter slows down on long texts, so it is given pieces of about this length. */
const PIECE = 1000;

function countOf(text: string, from: number, to: number): number {
  let plain = from;
  while (plain < to && text.charCodeAt(plain) < 0x300) plain++;
  if (plain === to) return to - from;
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
