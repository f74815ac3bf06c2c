import { MARKER_WORD } from './hasMarker';

/** The signs that open a comment, and those that close it before the end of the line. */
const PAIRS: Record<string, string> = {
  '/*': '*/',
  '/**': '*/',
  '<!--': '-->',
  '{/*': '*/}',
  '(*': '*)',
  '{-': '-}',
  '{#': '#}',
  '<#': '#>',
  '<%#': '%>',
  '<%--': '--%>',
  '@*': '*@',
  '{{!': '}}',
  '{{!--': '--}}',
  '{{/*': '*/}}',
};
const TO_LINE_END = /^(?:\/\/[-/!]?|#+|--|;+|%+|!|::|\.\.|@?rem|dnl|['"])$/i;

export interface MarkerText {
  opener: string;
  /** `start` or `end`, unless it is misspelled. */
  word: string;
  /** What follows the word, without the signs that close the comment. */
  rest: string;
}

/** The marker on a line that is one comment and nothing else. */
export function markerOn(line: string): MarkerText | undefined {
  const at = line.indexOf(MARKER_WORD);
  if (at < 0) return undefined;
  const opener = line.slice(0, at).trim();
  const closer = Object.hasOwn(PAIRS, opener) ? PAIRS[opener] : '';
  const body = line.slice(at + MARKER_WORD.length).trim();
  const isComment = closer
    ? body.endsWith(closer) && body.indexOf(closer) === body.length - closer.length
    : TO_LINE_END.test(opener);
  // Visual Basic and Vim start a comment with a quote. One that is closed again starts a string.
  const isString = (opener === '"' || opener === "'") && body.split(opener).length % 2 === 0;
  if (!isComment || isString) return undefined;
  const inside = body.slice(0, body.length - closer.length);
  const word = /^\S*/.exec(inside)?.[0] ?? '';
  return { opener, word, rest: inside.slice(word.length).trim() };
}
