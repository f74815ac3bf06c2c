/** Character codes and classes for the readers, which work on offsets and make no strings. */

export const TAB = 9;
export const NEWLINE = 10;
export const SPACE = 32;
export const QUOTE = 34;
export const PLUS = 43;
export const COMMA = 44;
export const HYPHEN = 45;
export const POINT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const COLON = 58;
export const SEMICOLON = 59;
export const EQUALS = 61;
export const BACKSLASH = 92;
export const UNDERSCORE = 95;

/** The code at `at`, or 0 at and beyond `to`. */
export function codeBefore(text: string, at: number, to: number): number {
  return at < to ? text.charCodeAt(at) : 0;
}

/** The code at `at`, or 0 ahead of `from`. */
export function codeSince(text: string, at: number, from: number): number {
  return at >= from ? text.charCodeAt(at) : 0;
}

export function isAsciiDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

export function isUpperCase(code: number): boolean {
  return code >= 65 && code <= 90;
}

/** Whether `code` is the lower-case ASCII `letter` in either case. */
export function isEitherCase(code: number, letter: string): boolean {
  return (code | 32) === letter.charCodeAt(0);
}

export function isBlank(code: number): boolean {
  return code === SPACE || code === TAB;
}

/** A space that does not end a value: no-break, figure, thin or narrow. */
export function isTightSpace(code: number): boolean {
  return code === 0xa0 || code === 0x2007 || code === 0x2009 || code === 0x202f;
}

export function isSpace(code: number): boolean {
  return code === SPACE || isTightSpace(code);
}

// Classes beyond ASCII are looked up in the Unicode tables once for each character met.
const [LETTER, CURRENCY, OTHER] = [11, 12, 13];
const classes = new Uint8Array(0x10000);

/** 1 to 10 for the digits 0 to 9, else one of the classes above. */
function classOf(code: number): number {
  if (classes[code] === 0) {
    let run = 0;
    while (/\p{Nd}/u.test(String.fromCharCode(code - run))) run++;
    const character = String.fromCharCode(code);
    if (run > 0) classes[code] = ((run - 1) % 10) + 1;
    else if (/[\p{L}\p{M}]/u.test(character)) classes[code] = LETTER;
    else classes[code] = /\p{Sc}/u.test(character) ? CURRENCY : OTHER;
  }
  return classes[code];
}

/** The value of a decimal digit of any script, else -1. */
export function digitOf(code: number): number {
  if (code < 0x660) return isAsciiDigit(code) ? code - ZERO : -1;
  return classOf(code) <= 10 ? classes[code] - 1 : -1;
}

export function isDigit(code: number): boolean {
  return code < 0x660 ? isAsciiDigit(code) : classOf(code) <= 10;
}

export function isLetter(code: number): boolean {
  return code < 128 ? isAsciiLetter(code) : classOf(code) === LETTER;
}

export function isLetterOrDigit(code: number): boolean {
  return code < 128 ? isAsciiLetter(code) || isAsciiDigit(code) : classOf(code) <= LETTER;
}

/** A letter of a script that puts spaces between words, so that digits next to it are part of a word. */
export function isWordLetter(code: number): boolean {
  return code < 0x2e80 && isLetter(code);
}

export function isCurrency(code: number): boolean {
  return code < 128 ? code === 36 : classOf(code) === CURRENCY;
}

/** The value of a hex digit, else -1. */
export function hexOf(code: number): number {
  if (isAsciiDigit(code)) return code - ZERO;
  return (code | 32) >= 97 && (code | 32) <= 102 ? (code | 32) - 87 : -1;
}

/** The offset of the first digit, else `to`. */
export function nextDigit(text: string, from: number, to: number): number {
  let at = from;
  while (at < to && !isDigit(text.charCodeAt(at))) at++;
  return at;
}

export function digitsEnd(text: string, from: number, to: number): number {
  let at = from;
  while (at < to && isDigit(text.charCodeAt(at))) at++;
  return at;
}

export function lettersEnd(text: string, from: number, to: number): number {
  let at = from;
  while (at < to && isWordLetter(text.charCodeAt(at))) at++;
  return at;
}

export function skipBlanks(text: string, from: number, to: number): number {
  let at = from;
  while (at < to && isBlank(text.charCodeAt(at))) at++;
  return at;
}

/** Where the text ends without its trailing blanks. */
export function trimBlanks(text: string, from: number, to: number): number {
  let at = to;
  while (at > from && isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

/** The integer that a run of digits spells; exact up to 15 of them. */
export function integerOf(text: string, from: number, to: number): number {
  let integer = 0;
  for (let at = from; at < to; at++) integer = integer * 10 + digitOf(text.charCodeAt(at));
  return integer;
}
