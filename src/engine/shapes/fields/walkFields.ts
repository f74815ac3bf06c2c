/** Finds the named values of a record: JSON, YAML, object literals, `name=value` pairs and XML. */
import {
  codeBefore,
  COLON,
  COMMA,
  EQUALS,
  HYPHEN,
  isAsciiDigit,
  isBlank,
  NEWLINE,
  PLUS,
  QUOTE,
  SEMICOLON,
  skipBlanks,
  SLASH,
  SPACE,
  trimBlanks,
} from '../../text/chars';
import { type Syntax, tokenAt, YAML_NAME } from '../../text/syntaxes';

export interface FieldStyle {
  /** Of a known language, whose comments hold no fields. */
  syntax?: Syntax;
  /** Deeper lines are inside the name above them. */
  isIndented?: boolean;
  /** Outside brackets, a value takes the rest of its line. */
  toLineEnd?: boolean;
  /** A record such as `"Ash": {…}` has its fields inside; its own name is no part of their paths. */
  unwraps?: boolean;
}

/** `depth` counts the names around this one. `to` is -1 for a value that holds others. Returning true ends the walk. */
export type Visit = (depth: number, nameFrom: number, nameTo: number, from: number, to: number) => boolean;

const [RETURN, NUMBER_SIGN, AMPERSAND, APOSTROPHE, OPEN, CLOSE, GREATER, BACKSLASH] = [
  13, 35, 38, 39, 40, 41, 62, 92,
];
const [WORD, OPENER, CLOSER] = [1, 2, 3];
const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[\w$@.-]/.test(character)
    ? WORD
    : '[{('.includes(character)
      ? OPENER
      : ']})'.includes(character)
        ? CLOSER
        : 0;
});

function classOf(code: number): number {
  return code < 128 ? CLASSES[code] : WORD;
}

export function walkFields(text: string, from: number, to: number, style: FieldStyle, visit: Visit): boolean {
  if (style.syntax?.brackets === 'tags') return walkElements(text, from, to, style.syntax, visit);
  /** The depth to return to at each closing bracket, and the column of each name with deeper lines below it. */
  const outer: number[] = [];
  const columns: number[] = [];
  let depth = 0;
  let lineStart = from;
  let isWrapper = style.unwraps === true;
  let unclosedTo = from;
  for (let at = from; at < to;) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) {
      if (code === NEWLINE) lineStart = at + 1;
      at++;
      continue;
    }
    const start = at;
    const kind = classOf(code);
    if (kind === OPENER || kind === CLOSER) {
      if (kind === OPENER) outer.push(depth);
      else depth = outer.pop() ?? depth;
      isWrapper = false;
      at++;
      continue;
    }
    const isQuoted = (code === QUOTE || code === APOSTROPHE) && at >= unclosedTo;
    const yamlEnd = style.isIndented && outer.length === 0 ? yamlNameEnd(text, lineStart, at, to) : -1;
    if (yamlEnd >= 0) at = yamlEnd;
    else if (isQuoted) {
      at = stringEnd(text, at, to);
      if (text.charCodeAt(at - 1) !== code || at === start + 1) [unclosedTo, at] = [at, start + 1];
    } else if (kind === WORD) {
      const takesBlanks = style.toLineEnd === true && outer.length === 0 && code !== HYPHEN;
      at = nameEnd(text, at, to, takesBlanks);
      if (code === HYPHEN) isWrapper = false;
    } else {
      at = pastComment(text, at, to, style);
      continue;
    }

    const joint = skipBlanks(text, at, to);
    const valueFrom = afterJoint(text, joint, to, style);
    if (valueFrom < 0 || (!isQuoted && isAsciiDigit(code) && !style.unwraps)) continue;
    const [nameFrom, nameTo] = isQuoted ? [start + 1, at - 1] : [start, at];
    if (style.isIndented && outer.length === 0) {
      while (columns.length > 0 && columns[columns.length - 1] >= start - lineStart) columns.pop();
      depth = columns.length;
    }
    const first = codeBefore(text, valueFrom, to);
    const isBlock =
      style.isIndented === true &&
      /^(?:[&!]\S*\s*)?(?:#.*)?(?:\r?\n|$)/.test(text.slice(valueFrom, Math.min(to, valueFrom + 200)));
    at = valueFrom;
    if (isBlock || (classOf(first) === OPENER && first !== OPEN)) {
      if (!isWrapper && visit(depth, nameFrom, nameTo, valueFrom, -1)) return true;
      if (isBlock && !isWrapper) columns.push(start - lineStart);
      if (!isBlock) {
        outer.push(depth);
        at++;
      }
      if (!isWrapper) depth++;
    } else if (first === QUOTE || first === APOSTROPHE) {
      at = stringEnd(text, valueFrom, to);
      if (visit(depth, nameFrom, nameTo, valueFrom + 1, Math.max(valueFrom + 1, at - 1))) return true;
    } else {
      at = scalarEnd(text, valueFrom, to, style, outer.length > 0);
      if (visit(depth, nameFrom, nameTo, valueFrom, trimBlanks(text, valueFrom, at))) return true;
      if (style.isIndented && /[|>]/.test(text[valueFrom])) at = deeperEnd(text, at, to, start - lineStart);
    }
    isWrapper = false;
  }
  return false;
}

/** Just after the closing quote, else the end of the line. */
function stringEnd(text: string, start: number, to: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === NEWLINE) return at;
    if (code === BACKSLASH) at++;
  }
  return to;
}

/** YAML allows a name no more characters than this. */
const LONGEST_NAME = 1024;

/** Where a name ends that starts its line, or follows the dashes there; else -1. It may hold nearly any character. */
function yamlNameEnd(text: string, lineStart: number, at: number, to: number): number {
  if (at - lineStart > LONGEST_NAME || /[^\s-]/.test(text.slice(lineStart, at))) return -1;
  const [line] = text.slice(at, Math.min(to, at + LONGEST_NAME)).split('\n', 1);
  const name = /^(?:-\s|[&!])/.test(line) ? undefined : YAML_NAME.exec(line)?.[0];
  return name ? trimBlanks(text, at, at + name.length - 1) : -1;
}

/** In INI, `C#`, `C++` and `a/b c` are names. */
function isInPlainName(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return (
    code === SPACE ||
    code === SLASH ||
    code === PLUS ||
    (code === NUMBER_SIGN && !isBlank(text.charCodeAt(at - 1)))
  );
}

function nameEnd(text: string, from: number, to: number, takesBlanks: boolean): number {
  let at = from;
  for (; at < to; at++) {
    const code = text.charCodeAt(at);
    if (classOf(code) !== WORD && !(takesBlanks && isInPlainName(text, at))) break;
  }
  return trimBlanks(text, from, at);
}

/** Where the value starts, if a `:`, `=` or `=>` stands at `at`; else -1. */
function afterJoint(text: string, at: number, to: number, { syntax, isIndented }: FieldStyle): number {
  const joint = codeBefore(text, at, to);
  const next = codeBefore(text, at + 1, to);
  if ((joint !== COLON && joint !== EQUALS) || next === joint || (joint === COLON && next === SLASH))
    return -1;
  if (isIndented && (joint === EQUALS || (next > SPACE && text.charCodeAt(at - 1) !== QUOTE))) return -1;
  let from = joint === EQUALS && next === GREATER ? at + 2 : at + 1;
  if (syntax?.brackets !== 'punctuation') return skipBlanks(text, from, to);
  while (from < to && text.charCodeAt(from) <= SPACE) from++;
  return from;
}

function pastComment(text: string, at: number, to: number, { syntax, isIndented }: FieldStyle): number {
  if (isIndented && text.charCodeAt(at) === NUMBER_SIGN) return deeperEnd(text, at, to, Infinity);
  const token = syntax && tokenAt(syntax, text, at);
  return token ? Math.max(at + 1, token.whole.lastIndex) : at + 1;
}

/** The line break after this line and those below it that are deeper than a column. */
function deeperEnd(text: string, from: number, to: number, column: number): number {
  for (let at = text.indexOf('\n', from); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) {
    const content = skipBlanks(text, at + 1, to);
    if (content - at - 1 <= column && (column === Infinity || text.charCodeAt(content) > SPACE)) return at;
  }
  return to;
}

function scalarEnd(text: string, from: number, to: number, style: FieldStyle, isInBrackets: boolean): number {
  const takesLine = style.toLineEnd === true && !isInBrackets;
  let parentheses = 0;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE || code === RETURN) return at;
    const kind = classOf(code);
    if (kind === WORD) continue;
    const isAfterBlank = isBlank(text.charCodeAt(at - 1));
    if (
      isAfterBlank &&
      (code === NUMBER_SIGN
        ? style.toLineEnd === true || style.syntax !== undefined
        : code === SLASH && /[/*]/.test(text[at + 1]))
    )
      return at;
    if (takesLine) continue;
    if (code === OPEN) parentheses++;
    else if (code === CLOSE && parentheses > 0) parentheses--;
    else if (kind !== 0 || code === SEMICOLON || code === QUOTE || code === AMPERSAND) return at;
    else if (code === COMMA && parentheses === 0) {
      if (isInBrackets || !isAsciiDigit(codeBefore(text, at + 1, to))) return at;
    } else if (!style.syntax && !style.isIndented && (code === EQUALS || code === COLON)) {
      // In a log, the word before the next `=` or `: ` names the next value.
      let name = at;
      while (name > from && classOf(text.charCodeAt(name - 1)) === WORD) name--;
      if (
        name < at &&
        !isAsciiDigit(text.charCodeAt(name)) &&
        (code === EQUALS || isBlank(text.charCodeAt(at + 1)))
      )
        return name;
    }
  }
  return to;
}

/** Attributes and child elements are fields; so is the record's own text, under its tag's name. */
function walkElements(text: string, from: number, to: number, syntax: Syntax, visit: Visit): boolean {
  let level = 0;
  for (let at = text.indexOf('<', from); at >= 0 && at < to; at = text.indexOf('<', at)) {
    const token = tokenAt(syntax, text, at);
    const start = at;
    at = Math.max(at + 1, token?.whole.lastIndex ?? 0);
    if (token?.kind !== 'tag') continue;
    if (text[start + 1] === '/') {
      level--;
      continue;
    }
    const tag = text.slice(start, at);
    const name = /[^\s/<>]+/.exec(tag)?.[0] ?? '';
    const nameTo = start + 1 + name.length;
    const isEmpty = tag.endsWith('/>') || syntax.empty?.test(name) === true;
    const next = text.indexOf('<', at);
    const hasText = !isEmpty && next > at && /\S/.test(text.slice(at, next));
    if (level > 0 && visit(level - 1, start + 1, nameTo, at, hasText ? next : -1)) return true;
    for (const { 0: all, 1: attribute, 2: value, index } of tag.matchAll(
      /(?<=\s)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g,
    )) {
      const end = start + index + all.length;
      if (visit(level, start + index, start + index + attribute.length, end - value.length + 1, end - 1))
        return true;
    }
    if (level === 0 && hasText && visit(0, start + 1, nameTo, at, next)) return true;
    if (!isEmpty) level++;
  }
  return false;
}
