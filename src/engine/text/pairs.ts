import { isLetterOrDigit, NEWLINE, skipBlanks, SPACE, trimBlanks } from './chars';
import type { Format } from './Format';
import type { Lines } from './Lines';
import type { LineSpan } from './scope';
import type { LineRange } from './spread';
import { type Lexeme, PLAIN_TEXT, SYNTAXES, TEMPLATE, tokenAt } from './syntaxes';

export interface Pair extends LineSpan {
  noun: 'bracket' | Lexeme['kind'];
}

const LONE_TAG = /^<(\/?)([A-Za-z][\w:.-]*)(?: [^<>]*)?>\s*$/;

/**
 * The brackets, strings and comments that open on one of the lines and close on a later one, in the order of their ends.
 * Unlike `Scan` it never fails: what does not close is left out. Without a language, only a bracket that ends
 * or starts a line counts, as two stray ones in prose do not belong together; and a tag that is alone on its line.
 */
export function pairsIn(lines: Lines, { from, to }: LineRange, format: Format): Pair[] {
  const { text } = lines;
  const known = SYNTAXES[format];
  if (from >= to || (known && known.brackets === 'none')) return [];
  const syntax = known ?? PLAIN_TEXT;
  const isMarkup = syntax.brackets === 'tags';
  const pairs: Pair[] = [];
  const open: { closer: string; line: number; isSure: boolean }[] = [];
  const close = (closer: string, last: number, startsLine: boolean): void => {
    // One that was left open, as in a cut-off message, does not hide the one around it.
    const depth = [1, 2].find((back) => open.at(-back)?.closer === closer) ?? 0;
    const [opened] = open.splice(open.length - depth);
    if (depth > 0 && opened.line < last && (opened.isSure || startsLine))
      pairs.push({ first: opened.line, last, noun: ')]}'.includes(closer) ? 'bracket' : 'tag' });
  };
  const end = lines.end(to - 1);
  for (let at = lines.start(from), line = from; at < end; at++) {
    const code = text.charCodeAt(at);
    if (!known && (code === SPACE || isLetterOrDigit(code))) continue;
    const character = text[at];
    const opener = isMarkup ? -1 : '([{'.indexOf(character);
    const resumesTemplate = character === '}' && open.at(-1)?.closer === TEMPLATE.opens;
    if (code === NEWLINE) line++;
    else if (opener >= 0) {
      const isSure = known !== undefined || opener === 2 || skipBlanks(text, at + 1, end) === lines.end(line);
      open.push({ closer: ')]}'[opener], line, isSure });
    } else if (!isMarkup && !resumesTemplate && ')]}'.includes(character)) {
      close(character, line, trimBlanks(text, lines.start(line), at) === lines.start(line));
    } else if (!known && character === '<' && at === lines.contentStart(line)) {
      const [, slash, name] = LONE_TAG.exec(text.slice(at, Math.min(lines.end(line), at + 200))) ?? [];
      if (slash) close(name, line, true);
      else if (name) open.push({ closer: name, line, isSure: true });
    } else {
      const token = resumesTemplate ? TEMPLATE : tokenAt(syntax, text, at);
      if (!token) continue;
      if (resumesTemplate) {
        open.pop();
        TEMPLATE.whole.lastIndex = at;
        TEMPLATE.whole.test(text);
      }
      // Trying each later quote of a text that never closes one would take quadratic time.
      if (token.whole.lastIndex === 0 && token.opens.length > 1) break;
      const [first, start] = [line, at];
      at = Math.max(at, Math.min(end, token.whole.lastIndex) - 1);
      while (lines.starts[line + 1] <= at) line++;
      if (line > first) pairs.push({ first, last: line, noun: token.kind });
      if (token === TEMPLATE && text[at] === '{') open.push({ closer: TEMPLATE.opens, line, isSure: true });
      const name =
        token.kind === 'tag' && text[at - 1] !== '/' && /[^\s/<>]+/.exec(text.slice(start, at))?.[0];
      if (name && text[start + 1] === '/') close(name, line, true);
      else if (name && !syntax.empty?.test(name)) open.push({ closer: name, line, isSure: true });
    }
  }
  return pairs;
}
