/** Finds the lines that are markers, and leaves out those that only look so in a string or a fence. */
import { firstWhere } from '../text/firstWhere';
import type { Format } from '../text/Format';
import { innerTextAt } from '../text/innerText';
import type { Lines } from '../text/Lines';
import { Part, Scanner } from '../text/Scanner';
import { type Syntax, syntaxOf } from '../text/syntaxes';
import { MARKER_WORD } from './hasMarker';
import { markerOn, type MarkerText } from './markerOn';

export interface Marker extends MarkerText {
  line: number;
  indent: number;
}

/** `run: |` and `- >-`, below which YAML has a string. */
const OPENS_SCALAR = /^(\s*(?:- +)*)(?:([^#\s].*?:) +)?(?:[&!]\S* +)*[|>][-+\d]{0,2}\s*(?:#.*)?$/;

export function findMarkers(lines: Lines, format: Format): Marker[] {
  const { text } = lines;
  const found: Marker[] = [];
  for (let at = text.indexOf(MARKER_WORD); at >= 0;) {
    const line = lines.lineAt(at);
    const marker = markerOn(lines.slice(line));
    if (marker) found.push({ ...marker, line, indent: lines.depth(line) });
    at = text.indexOf(MARKER_WORD, lines.end(line));
  }
  if (found.length === 0) return found;
  if (format === 'markdown') return found.filter((marker) => isMarkdownComment(lines, marker));
  if (format === 'yaml') return outside(blockScalars(lines), found, lines);
  const syntax = syntaxOf(format);
  return syntax ? outside(stringsAndComments(lines, syntax), found, lines) : found;
}

/** In Markdown `#` starts a heading, except in the front matter. */
function isMarkdownComment(lines: Lines, { line, opener }: Marker): boolean {
  const inner = innerTextAt(lines, line);
  if (!inner?.isFenced) return opener === '<!--' || opener === '{/*';
  return inner.first === 1 && /^(?:---|\+\+\+)$/.test(lines.slice(0));
}

/** Two offsets, without the second. */
type Stretch = [number, number];

function outside(stretches: Stretch[], markers: Marker[], lines: Lines): Marker[] {
  return markers.filter(({ line }) => {
    const start = lines.contentStart(line);
    const next = stretches.at(firstWhere(0, stretches.length, (at) => stretches[at][1] > start));
    return !next || next[0] > start;
  });
}

/** The strings, and each comment and tag but for its start. The scripts and styles of a page are code. */
function stringsAndComments({ text }: Lines, syntax: Syntax): Stretch[] {
  const stretches: Stretch[] = [];
  const scanner = new Scanner(text, syntax, 0, text.length);
  for (let part = scanner.next(); part !== Part.end; part = scanner.next()) {
    const { start, end } = scanner;
    const isTag = syntax.brackets === 'tags' && (part === Part.opener || part === Part.emptyTag);
    if (part === Part.comment || isTag) stretches.push([start + 1, end]);
    else if (part === Part.string && !text.startsWith('<s', start)) stretches.push([start, end]);
  }
  return stretches;
}

function blockScalars(lines: Lines): Stretch[] {
  const stretches: Stretch[] = [];
  for (let line = 0; line < lines.count; line++) {
    const match = OPENS_SCALAR.exec(lines.slice(line));
    if (!match) continue;
    const start = lines.end(line);
    // The first filled line sets the indentation of the string.
    let least = (match[2] ? match[1].length : lines.indent(line)) + 1;
    for (let isFirst = true; line + 1 < lines.count; line++) {
      if (lines.isBlank(line + 1)) continue;
      if (lines.indent(line + 1) < least) break;
      if (isFirst) least = lines.indent(line + 1);
      isFirst = false;
    }
    stretches.push([start, lines.end(line)]);
  }
  return stretches;
}
