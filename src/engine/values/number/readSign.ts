import {
  codeBefore,
  codeSince,
  HYPHEN,
  isCurrency,
  isLetterOrDigit,
  isSpace,
  isUpperCase,
  skipBlanks,
  trimBlanks,
} from '../../text/chars';
import { type Reading, Trait, type Value } from '../Value';
import { WordTable } from '../WordTable';

const codes = new WordTable<true>([
  ['usd eur gbp chf jpy cny cad aud nzd sek nok dkk pln czk inr brl mxn zar hkd sgd', true],
  ['huf ron rub uah ils isk krw twd thb idr', true],
]);

/** Digits that are grouped or have cents, as those of an id such as `CAD-101` do not. */
const AMOUNT = /^\d+(?:[.,]\d\d(?!\.?\d)|[.,'’\u00a0\u202f]\d{3}(?!\d)|\.[-–])/;

const OPEN = 40;
const CLOSE = 41;
const PERCENT = 37;

/** Makes the value just read negative if the text around it says so: `-5`, `-$5`, `$-5`, `CHF-5`, `($5)`. */
export function readSign(text: string, from: number, to: number, reading: Reading, value: Value): void {
  if (codeBefore(text, value.end, to) === HYPHEN && isAlone(text, value.start, value.end + 1, from, to)) {
    value.traits |= Trait.bracketed;
    value.negative = reading.bracketsNegative;
  }
  if (value.start === from) return;
  if (readMinus(text, value.start, from, value)) {
    // Beside `(-5)`, the brackets of `(3)` are no sign.
    const isEnclosed =
      codeSince(text, value.start - 1, from) === OPEN && codeBefore(text, value.end, to) === CLOSE;
    if (isEnclosed && isAlone(text, value.start - 1, value.end + 1, from, to))
      value.traits |= Trait.bracketed;
    return;
  }
  if (hasMinusAfterCode(text, value.start, from, to)) {
    value.negative = true;
    value.start--;
    return;
  }
  const amountStart = currencyBefore(text, value.start, from);
  if (amountStart < value.start && readMinus(text, amountStart, from, value)) return;
  if (codeSince(text, amountStart - 1, from) !== OPEN) return;

  const open = amountStart - 1;
  const symbol = isSpace(codeBefore(text, value.end, to)) ? value.end + 1 : value.end;
  const suffix = codeBefore(text, symbol, to);
  const close = isCurrency(suffix) || suffix === PERCENT ? symbol + 1 : value.end;
  if (codeBefore(text, close, to) !== CLOSE) return;

  const isAmount = amountStart < value.start || isCurrency(suffix) || currencyBefore(text, open, from) < open;
  if (!isAmount) {
    if (!isAlone(text, open, close + 1, from, to)) return;
    value.traits |= Trait.bracketed;
    if (!reading.bracketsNegative) return;
  }
  value.negative = true;
  value.start = open;
  value.end = close + 1;
}

function isAlone(text: string, start: number, end: number, from: number, to: number): boolean {
  return trimBlanks(text, from, start) === from && skipBlanks(text, end, to) === to;
}

/** Takes a minus just ahead of `at`, unless it is a hyphen that joins two words. */
export function readMinus(text: string, at: number, from: number, value: Value): boolean {
  const code = codeSince(text, at - 1, from);
  const isDash = code === HYPHEN || code === 0x2013 || code === 0xff0d;
  const isMinus = code === 0x2212 || (isDash && !isLetterOrDigit(codeSince(text, at - 2, from)));
  if (!isMinus) return false;
  value.negative = true;
  value.start = at - 1;
  return true;
}

/** The Swiss write a debit as `CHF-900` or `EUR-900.00`, where the hyphen joins no words. */
function hasMinusAfterCode(text: string, at: number, from: number, to: number): boolean {
  const code = at - 4;
  return (
    codeSince(text, at - 1, from) === HYPHEN &&
    isCodeAt(text, code, from) &&
    !isLetterOrDigit(codeSince(text, code - 1, from)) &&
    (text.startsWith('CHF', code) || AMOUNT.test(text.slice(at, Math.min(to, at + 24))))
  );
}

function isCodeAt(text: string, at: number, from: number): boolean {
  return at >= from && isUpperCase(text.charCodeAt(at + 2)) && codes.at(text, at, at + 3) === true;
}

/** Where `$`, `€ `, `US$` or `CHF ` starts just ahead of `at`, else `at`. */
function currencyBefore(text: string, at: number, from: number): number {
  const sign = isSpace(codeSince(text, at - 1, from)) ? at - 2 : at - 1;
  if (isCodeAt(text, sign - 2, from)) return sign - 2;
  if (!isCurrency(codeSince(text, sign, from))) return at;
  let start = sign;
  while (sign - start < 3 && isUpperCase(codeSince(text, start - 1, from))) start--;
  return start;
}
