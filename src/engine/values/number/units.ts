/** Units of measure, and the prefixes that scale them. */

import {
  codeBefore,
  EQUALS,
  HYPHEN,
  isAsciiLetter,
  isLetterOrDigit,
  isSpace,
  lettersEnd,
  POINT,
  UNDERSCORE,
} from '../../text/chars';

/** `factor` × 10^`exponent`. */
export interface Scale {
  factor: number;
  exponent: number;
}

const EXPONENTS: Record<string, number> = {
  f: -15,
  p: -12,
  n: -9,
  u: -6,
  µ: -6,
  μ: -6,
  m: -3,
  c: -2,
  d: -1,
  h: 2,
  k: 3,
  K: 3,
  M: 6,
  G: 9,
  T: 12,
  P: 15,
  E: 18,
};
const COUNTS: Record<string, number> = {
  B: 9,
  bn: 9,
  mn: 6,
  thousand: 3,
  million: 6,
  billion: 9,
  trillion: 12,
};
const PREFIXED =
  'g m l L s F H V A W J N Ω Ω Ohm ohm ohms Hz Pa Wh Ah VA eV bar cal mol bps bit bits b B iB Bps FLOPS FLOPs flops px SPS'.split(
    ' ',
  );
/** Units that take no prefix. */
const OTHERS = 'lb lbs oz t ft yd mi mph kph rpm gal pt em rem °C °F ℃ ℉ % dB dBm min h d ha'.split(' ');
/** Words that only look like a prefix and a unit. */
const NOT_PREFIXED = new Set(
  'pm PM pl db dB cb fb Ms Ps PA EV MA TV Ts Es EN EL El Em Tm Pm fs cs ds hs Ks ks Gs pb nb'.split(' '),
);

export interface Measure extends Scale {
  prefix: string;
  /** Empty for a bare prefix or a count. */
  unit: string;
}

const measures = new Map<string, Measure>();
const add = (word: string, prefix: string, unit: string, exponent: number, factor: number = 1): unknown =>
  measures.set(word, { prefix, unit, factor, exponent });
for (const [prefix, exponent] of Object.entries(EXPONENTS)) {
  const units = 'cdh'.includes(prefix) ? (prefix === 'h' ? ['Pa', 'l'] : ['m', 'l', 'L']) : PREFIXED;
  for (const unit of units) if (!NOT_PREFIXED.has(prefix + unit)) add(prefix + unit, prefix, unit, exponent);
}
for (const unit of [...PREFIXED, ...OTHERS]) add(unit, '', unit, 0);
for (const prefix of 'pnuµμmkKMGTP') add(prefix, prefix, '', EXPONENTS[prefix]);
for (const [word, exponent] of Object.entries(COUNTS)) add(word, word, '', exponent);
[...'KMGTPE'].forEach((letter, index) => {
  for (const unit of ['', 'B', 'bit']) add(`${letter}i${unit}`, `${letter}i`, unit, 0, 1024 ** (index + 1));
});

/** The words that are a prefix and a unit, or a count. */
export const PREFIXED_WORDS = [...measures]
  .filter(([word, { prefix }]) => prefix !== '' && word.length > 1)
  .map(([word]) => word);

/** The word that follows a number at `end`, joined or after one space, and where it ends. */
export function wordAfter(text: string, end: number, to: number): { word: string; end: number } {
  const start = isSpace(codeBefore(text, end, to)) ? end + 1 : end;
  const first = codeBefore(text, start, to);
  const isSign = first === 37 || first === 0xb0 || first === 0x2103 || first === 0x2109;
  const wordEnd = lettersEnd(text, isSign ? start + 1 : start, Math.min(to, start + 12));
  const next = codeBefore(text, wordEnd, to);
  const goesOn =
    isLetterOrDigit(next) ||
    next === EQUALS ||
    next === UNDERSCORE ||
    ((next === POINT || next === HYPHEN) && isAsciiLetter(codeBefore(text, wordEnd + 1, to)));
  return goesOn ? { word: '', end } : { word: text.slice(start, wordEnd), end: wordEnd };
}

/** What a word after a number measures. Beside `km` and `MB`, `m` and `B` are units and no prefixes. */
export function measureOf(word: string, baseUnit: string = ''): Measure | undefined {
  return word !== '' && word === baseUnit
    ? { prefix: '', unit: word, factor: 1, exponent: 0 }
    : (measures.get(word) ?? measures.get(word.length > 6 ? word.toLowerCase() : ''));
}
