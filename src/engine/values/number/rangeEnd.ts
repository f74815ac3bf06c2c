import { codeBefore, HYPHEN, isAsciiDigit, SPACE } from '../../text/chars';

const EN_DASH = 0x2013;

/** After the lower end of `1-2 s`, `1 – 2 s` or `1 to 2 s`, where the upper one ends; else `end`. */
export function rangeEnd(text: string, start: number, end: number, to: number): number {
  const next = codeBefore(text, end, to);
  let at = end + 1;
  if (next === SPACE) {
    const joint = codeBefore(text, at, to);
    at +=
      joint === EN_DASH && text[at + 1] === ' '
        ? 2
        : joint === 116 && text.startsWith('to ', at)
          ? 3
          : Infinity;
  } else if (next !== HYPHEN && next !== EN_DASH && next !== 0x2014 && next !== 126) return end;
  if (at >= to || !isAsciiDigit(text.charCodeAt(at))) return end;
  const upper = /^\d+(?:[.,]\d+){0,3}/.exec(text.slice(at, Math.min(to, at + 40)))?.[0] ?? '';
  const size = (spelled: string): number =>
    parseFloat(spelled.replace(/^\D+|,(?=\d{3})/g, '').replace(',', '.'));
  return size(upper) > size(text.slice(Math.max(start, end - 40), end)) ? at + upper.length : end;
}
