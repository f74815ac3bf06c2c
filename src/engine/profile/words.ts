import { eastAsianWidth } from 'get-east-asian-width';
import { isBlank, TAB, trimBlanks } from '../text/chars';
import { TAB_STOP } from '../text/Lines';

/** A run of characters between blanks: its offsets, and the columns in which a terminal shows it. */
export interface Word {
  from: number;
  to: number;
  left: number;
  right: number;
}

/** What lies beyond so many words is taken as one more. */
const MOST_WORDS = 200;

export function wordsOf(text: string, from: number, to: number): Word[] {
  const words: Word[] = [];
  let column = 0;
  for (let at = from; at < to;) {
    const code = text.charCodeAt(at);
    if (isBlank(code)) {
      column += code === TAB ? TAB_STOP - (column % TAB_STOP) : 1;
      at++;
      continue;
    }
    const word = { from: at, to: at, left: column, right: column };
    const end = words.length === MOST_WORDS ? trimBlanks(text, at, to) : 0;
    for (; at < to && (at < end || !isBlank(text.charCodeAt(at))); at++)
      column += text.charCodeAt(at) < 0x300 ? 1 : widthAt(text, at);
    word.to = at;
    word.right = column;
    words.push(word);
  }
  return words;
}

function widthAt(text: string, at: number): number {
  const point = text.codePointAt(at) ?? 0;
  return /[\p{M}\p{Cf}\p{Cs}]/u.test(String.fromCodePoint(point)) ? 0 : eastAsianWidth(point);
}

/** Joins the words that a single blank parts. */
export function phrasesOf(words: Word[]): Word[] {
  const phrases: Word[] = [];
  for (const word of words) {
    const last = phrases.at(-1);
    if (last && word.left - last.right === 1) Object.assign(last, { to: word.to, right: word.right });
    else phrases.push({ ...word });
  }
  return phrases;
}
