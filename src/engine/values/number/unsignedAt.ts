/** The digits of a number: grouping, decimal mark, exponent, and the literals of programming languages. */
import {
  codeBefore,
  codeSince,
  COMMA,
  digitOf,
  digitsEnd,
  hexOf,
  HYPHEN,
  isCurrency,
  isDigit,
  isEitherCase,
  isLetterOrDigit,
  isSpace,
  isTightSpace,
  isWordLetter,
  PLUS,
  POINT,
  SPACE,
  UNDERSCORE,
  ZERO,
} from '../../text/chars';
import { isZero, setBig, setFromText, setSmall } from '../exact/decimal';
import { MOST_DIGITS, MOST_EXPONENT, type Reading, Trait, type Value } from '../Value';

const ARABIC_DECIMAL = 0x66b;
const FULL_WIDTH_POINT = 0xff0e;
/** Currencies of the countries that group digits with spaces. */
const CURRENCY_WORD =
  /^(?:kr|Kč|zł|Ft|lei|руб|грн|EUR|USD|GBP|CHF|[SND][EOK]K|PLN|CZK|HUF|RUB|UAH)(?!\p{L})/u;

/** Reads the number whose first digit is at `at`, without its sign. */
export function unsignedAt(
  text: string,
  at: number,
  from: number,
  to: number,
  reading: Reading,
  value: Value,
): void {
  value.traits = 0;
  value.start = at;
  if (text.charCodeAt(at) === ZERO && literalAt(text, at, to, value)) return;

  let wholeEnd = at - 1;
  let hasFraction = codeSince(text, at - 1, from) === POINT && beginsNumber(codeSince(text, at - 2, from));
  if (hasFraction) {
    value.start = at - 1;
    value.traits = Trait.pointDecimal;
  } else {
    wholeEnd = digitsEnd(text, at, to);
    const spacedEnd = endOfSpaced(text, at, wholeEnd, to, reading);
    if (spacedEnd > wholeEnd) {
      wholeEnd = spacedEnd;
      const mark = separatorAt(text, wholeEnd, to);
      hasFraction = mark === COMMA || mark === POINT;
      if (hasFraction) value.traits = mark === COMMA ? Trait.commaDecimal : Trait.pointDecimal;
    } else if (isDigit(codeBefore(text, wholeEnd + 1, to))) {
      const mark = reading.commaDecimal ? COMMA : POINT;
      const groupsEnd = endOfGroups(text, at, wholeEnd, to);
      value.traits = markTraits(text, wholeEnd, groupsEnd, to);
      if (text.charCodeAt(wholeEnd) !== mark) wholeEnd = groupsEnd;
      const next = separatorAt(text, wholeEnd, to);
      hasFraction = next === mark || next === ARABIC_DECIMAL || next === FULL_WIDTH_POINT;
    }
  }

  if (hasFraction) readFraction(text, wholeEnd, to, value);
  else {
    value.end = wholeEnd;
    setFromText(value, text, at, wholeEnd, 0);
  }
  if (isEitherCase(codeBefore(text, value.end, to), 'e') && !isWordLetter(codeSince(text, at - 1, from))) {
    readExponent(text, to, hasFraction, value);
  }
}

/** Whether a point after this character starts `.5`, rather than ending `No.` or an ellipsis. */
function beginsNumber(code: number): boolean {
  return code !== POINT && !isLetterOrDigit(code);
}

/** The character at `at` if a digit follows it, else 0. */
function separatorAt(text: string, at: number, to: number): number {
  return isDigit(codeBefore(text, at + 1, to)) ? text.charCodeAt(at) : 0;
}

function isGrouping(code: number): boolean {
  if (code < 128) return code === COMMA || code === POINT || code === UNDERSCORE || code === 39;
  return isTightSpace(code) || code === 0x2019 || code === 0x66c || code === 0xff0c;
}

/** The end of `1,234,567` or `12,34,567`; the end of the first digits where the groups are not so. */
function endOfGroups(text: string, start: number, firstEnd: number, to: number): number {
  const separator = text.charCodeAt(firstEnd);
  if (!isGrouping(separator) || digitOf(text.charCodeAt(start)) === 0) return firstEnd;
  if (firstEnd - start > 3 && separator !== UNDERSCORE) return firstEnd;
  let pairsAllowed = separator === COMMA && firstEnd - start < 3;
  let size = 0;
  let end = firstEnd;
  while (separatorAt(text, end, to) === separator) {
    size = digitsEnd(text, end + 1, to) - end - 1;
    if (size === 3) pairsAllowed = false;
    else if (size !== 2 || !pairsAllowed) return firstEnd;
    end += size + 1;
  }
  return size === 3 ? end : firstEnd;
}

/** The end of `1 300 000` in a cell, or before a currency or a decimal comma; else `firstEnd`. */
export function endOfSpaced(
  text: string,
  start: number,
  firstEnd: number,
  to: number,
  { spacesGroup }: Reading,
): number {
  if (firstEnd - start > 3 || text.charCodeAt(start) === ZERO) return firstEnd;
  let end = firstEnd;
  for (; separatorAt(text, end, to) === SPACE && end - start < 40; end += 4)
    if (digitsEnd(text, end + 1, Math.min(to, end + 5)) !== end + 4) return firstEnd;
  if (end === firstEnd || spacesGroup) return end;
  const hasComma = separatorAt(text, end, to) === COMMA;
  const last =
    hasComma || separatorAt(text, end, to) === POINT ? digitsEnd(text, end + 1, Math.min(to, end + 5)) : end;
  const symbol = isSpace(codeBefore(text, last, to)) ? last + 1 : last;
  const isSymbol = isCurrency(codeBefore(text, symbol, to)) && !isDigit(codeBefore(text, symbol + 1, to));
  const isMoney = isSymbol || CURRENCY_WORD.test(text.slice(symbol, Math.min(to, symbol + 5)));
  return isMoney || (hasComma && last - end <= 3 && separatorAt(text, last, to) !== COMMA) ? end : firstEnd;
}

/** What the separators of a number say about the decimal mark, whichever reading is in force. */
function markTraits(text: string, firstEnd: number, groupsEnd: number, to: number): number {
  const first = text.charCodeAt(firstEnd);
  const afterGroups = separatorAt(text, groupsEnd, to);
  if (afterGroups === POINT || afterGroups === COMMA) {
    const afterFraction = separatorAt(text, digitsEnd(text, groupsEnd + 1, to), to);
    // `1.2.3` and `1,2,3` are lists, and show nothing.
    if (afterFraction === afterGroups || afterFraction === POINT) return Trait.marked;
    return Trait.marked | (afterGroups === POINT ? Trait.pointDecimal : Trait.commaDecimal);
  }
  if (first !== POINT && first !== COMMA) return 0;
  if (groupsEnd - firstEnd === 4) return Trait.marked | Trait.eitherMark;
  return Trait.marked | (first === POINT ? Trait.commaDecimal : Trait.pointDecimal);
}

function readFraction(text: string, mark: number, to: number, value: Value): void {
  let end = digitsEnd(text, mark + 1, to);
  let places = end - mark - 1;
  while (places % 3 === 0 && separatorAt(text, end, to) === UNDERSCORE) {
    const groupEnd = digitsEnd(text, end + 1, to);
    places += groupEnd - end - 1;
    end = groupEnd;
  }
  value.end = end;
  if (places > MOST_DIGITS) value.traits |= Trait.tooLarge;
  // Trailing zeros would only widen the column's range.
  for (; text.charCodeAt(end - 1) === ZERO; end--) places--;
  setFromText(value, text, value.start, end, 0 - places);
}

/** Takes the exponent after the `e` at the value's end, if it is one. */
export function readExponent(text: string, to: number, hasFraction: boolean, value: Value): void {
  const sign = codeBefore(text, value.end + 1, to);
  const negative = sign === HYPHEN || sign === 0x2212;
  const signed = negative || sign === PLUS;
  const start = value.end + (signed ? 2 : 1);
  const end = digitsEnd(text, start, to);
  // `3e45ab` is a hash and `550e8400-e29b` an id, but `1.5e3ms` is a number with a unit.
  const next = codeBefore(text, end, to);
  const goesOn = isWordLetter(next) || (next === HYPHEN && hexOf(codeBefore(text, end + 1, to)) >= 0);
  if (end === start || (goesOn && !hasFraction && !(signed && hexOf(next) < 0 && next !== HYPHEN))) return;
  let exponent = 0;
  for (let at = start; at < end && exponent <= MOST_EXPONENT; at++) {
    exponent = exponent * 10 + digitOf(text.charCodeAt(at));
  }
  value.end = end;
  if (exponent > MOST_EXPONENT) value.traits |= Trait.tooLarge;
  else if (!isZero(value)) value.exponent += negative ? -exponent : exponent;
}

/** `0x1F`, `0b101` and `0o17`. */
function literalAt(text: string, at: number, to: number, value: Value): boolean {
  const letter = codeBefore(text, at + 1, to);
  const base = isEitherCase(letter, 'x')
    ? 16
    : isEitherCase(letter, 'b')
      ? 2
      : isEitherCase(letter, 'o')
        ? 8
        : 0;
  if (base === 0) return false;
  const end = endInBase(text, at + 2, to, base);
  // `0b1a2f` is a hash; a suffix such as `u` or `n` is no hex digit.
  if (end === at + 2 || hexOf(codeBefore(text, end, to)) >= 0) return false;
  setInBase(value, text, at + 2, end, base);
  return true;
}

/** The end of digits in a base, with single underscores between them. */
export function endInBase(text: string, from: number, to: number, base: number): number {
  let end = from;
  for (;;) {
    const at = end > from && codeBefore(text, end, to) === UNDERSCORE ? end + 1 : end;
    const digit = hexOf(codeBefore(text, at, to));
    if (digit < 0 || digit >= base) return end;
    end = at + 1;
  }
}

export function setInBase(value: Value, text: string, from: number, to: number, base: number): void {
  value.end = to;
  let integer = 0;
  if (to - from <= 12) {
    for (let at = from; at < to; at++) {
      if (text.charCodeAt(at) !== UNDERSCORE) integer = integer * base + hexOf(text.charCodeAt(at));
    }
  }
  setSmall(value, integer, 0);
  if (to - from <= 12) return;
  const digits = text.slice(from, Math.min(to, from + 2 * MOST_DIGITS + 2)).replaceAll('_', '');
  if (digits.length > MOST_DIGITS) value.traits |= Trait.tooLarge;
  else setBig(value, BigInt(`0${base === 16 ? 'x' : base === 8 ? 'o' : 'b'}${digits}`), 0);
}
