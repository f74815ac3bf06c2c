import { commonest } from '../text/commonest';
import type { Lines } from '../text/Lines';
import { isMissing } from '../text/marks';
import { spread, spreadRuns } from '../text/spread';
import type { Change } from './Change';

/** The check's own rough view of a line. It owes nothing to the tokens that detection goes by. */
export interface Sketch {
  line: number;
  indent: number;
  words: string[];
  /** The column in which each word starts, if runs of blanks line them up. */
  columns: number[] | undefined;
  /** A letter for each word: `0` starts with a number, `-` is a mark for none, `.` is punctuation, `a` is any other. */
  outline: string;
  /** The word that the key is in, if the line has one. */
  keyWord?: number;
}

const MOST_WORDS = 24;
const REACH = 400;
/** Beyond four runs of this many lines, only those are looked at. */
const RUN = 150;
const LEAST_RUN = 12;
/** What the check calls nearly all. */
export const NEARLY_ALL = 0.8;

/** Runs of neighbouring lines from the ends and the middle of the block. */
export function sketchRuns(change: Change): Sketch[][] {
  const { lines } = change.block;
  const length = Math.max(LEAST_RUN, Math.floor(RUN * change.share));
  return spreadRuns(0, lines.filledCount(), length).map(({ from, to }) =>
    spread(from, to, Infinity).map((line) => sketchOf(lines, line, wordsIn(lines), change.keyOn(line))),
  );
}

const WORDS = /"[^"]*"|\S+/g;
const known = new WeakMap<Lines, RegExp>();

/** What a word is in some lines: a cell, if nearly all have as many of one delimiter. */
export function wordsIn(lines: Lines): RegExp {
  if (known.has(lines)) return known.get(lines) as RegExp;
  const texts = spread(0, lines.count, 20)
    .map((line) =>
      startOf(lines, line)
        .replace(/"[^"]*"|(?<=(?:^|\s)\W?\d{1,3}(?:,\d{3})*),(?=\d{3}\b)/g, '')
        .trim()
        .replace(/[,;]$/, ''),
    )
    .filter(Boolean);
  const delimiter = [...'│|\t;,'].find((mark) => {
    const { usual, share } = usualOf(texts.map((text) => text.split(mark).length));
    return usual !== 1 && share >= NEARLY_ALL;
  });
  const pattern = delimiter ? new RegExp(`(?<=^|[${delimiter}])(?: *"[^"]*")?[^${delimiter}]*`, 'g') : WORDS;
  return known.set(lines, pattern).get(lines) as RegExp;
}

function startOf(lines: Lines, line: number): string {
  return lines.text.slice(lines.start(line), Math.min(lines.end(line), lines.start(line) + REACH));
}

export function sketchOf(lines: Lines, line: number, words: RegExp, key?: number): Sketch {
  const text = startOf(lines, line);
  const indent = /^\s*/.exec(text)?.[0].replaceAll('\t', '    ').length ?? 0;
  const sketch: Sketch = {
    line,
    indent,
    words: [],
    columns: words === WORDS && /\S {2}/.test(text) ? [] : undefined,
    outline: '',
  };
  for (const { 0: word, index } of lines.isBlank(line) ? [] : text.matchAll(words)) {
    if (sketch.words.length === MOST_WORDS) break;
    if (key !== undefined && lines.start(line) + index <= key) sketch.keyWord = sketch.words.length;
    sketch.words.push(word.trim());
    sketch.columns?.push(index);
    sketch.outline += letterFor(word.trim());
  }
  if (key === undefined) return sketch;
  sketch.keyWord ??= 0;
  // A key is a value however it is spelled, as `ff` and `fe80::1` are.
  if (sketch.words.length === 1) sketch.outline = '0';
  return sketch;
}

function letterFor(word: string): string {
  if (/^[^\p{L}\p{N}]{0,4}\p{N}/u.test(word)) return '0';
  if (!/[\p{L}\p{N}]/u.test(word)) return /^[-?"]*$/.test(word) ? '-' : '.';
  return isMissing(word) ? '-' : 'a';
}

export function isKeyed({ keyWord }: Sketch): boolean {
  return keyWord !== undefined;
}

/** An outline in which a name of several words counts once, and a mark for none as a value. */
export function roughly({ outline }: Sketch): string {
  return outline.replace(/a+/g, 'a').replace(/(?<=.)-/g, '0');
}

/** The commonest of some values, and its share of them. */
export function usualOf<Trait>(traits: Trait[]): { usual: Trait | undefined; share: number } {
  const { item, count } = commonest(traits);
  return { usual: item, share: count / Math.max(1, traits.length) };
}
