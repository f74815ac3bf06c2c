import type { Lines } from '../text/Lines';
import { isMissing } from '../text/marks';
import { spread, spreadRuns } from '../text/spread';
import type { Change } from './Change';

/** The check's own rough view of a line. It owes nothing to the tokens that detection goes by. */
export interface Sketch {
  line: number;
  indent: number;
  words: string[];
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

/** Runs of neighbouring lines from the ends and the middle of the block. */
export function sketchRuns(change: Change): Sketch[][] {
  const length = Math.max(LEAST_RUN, Math.floor(RUN * change.share));
  return spreadRuns(0, change.block.lines.filledCount(), length).map(({ from, to }) =>
    spread(from, to, Infinity).map((line) => sketchOf(change.block.lines, line, change.keyOn(line))),
  );
}

/** Cells part at `,` `;` and `|`, but `1,200` beside blanks is one word. */
const WORDS = /"[^"]*"|(?:[^\s,;|│]|(?<=\d),(?=\d{3}(?!\d)))+/g;
const CELLS = /"[^"]*"|[^,;]+|(?<=^|[,;])(?=[,;]|$)/g;

export function sketchOf(lines: Lines, line: number, key?: number): Sketch {
  const start = lines.start(line);
  const text = lines.text.slice(start, Math.min(lines.end(line), start + REACH));
  const pattern =
    /[^\d\s][,;][^\s,;]|\d[,;][^\d\s]|^[\d.]+,[\d.]+,/.test(text) && !/\s\S+\s.*\s/.test(text)
      ? CELLS
      : WORDS;
  const sketch: Sketch = { line, indent: 0, words: [], outline: '' };
  for (let at = 0; at < lines.indent(line) && at < REACH; at++) sketch.indent += text[at] === '\t' ? 4 : 1;
  for (const { 0: word, index } of text.matchAll(pattern)) {
    if (sketch.words.length === MOST_WORDS) break;
    if (key !== undefined && start + index <= key) sketch.keyWord = sketch.words.length;
    sketch.words.push(word);
    sketch.outline += letterFor(word);
  }
  if (key === undefined) return sketch;
  // A key is a value however it is spelled, as `ff` and `fe80::1` are.
  sketch.keyWord ??= 0;
  if (sketch.words.length === 1) sketch.outline = '0';
  return sketch;
}

function letterFor(word: string): string {
  if (/^[^\p{L}\p{N}]{0,4}\p{N}/u.test(word)) return '0';
  if (!/[\p{L}\p{N}]/u.test(word)) return /^[-?]*$/.test(word) ? '-' : '.';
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
  const counts = new Map<Trait, number>();
  let [usual, most]: [Trait | undefined, number] = [undefined, 0];
  for (const trait of traits) {
    const count = (counts.get(trait) ?? 0) + 1;
    counts.set(trait, count);
    if (count > most) [usual, most] = [trait, count];
  }
  return { usual, share: most / Math.max(1, traits.length) };
}

/** What the check calls nearly all. */
export const NEARLY_ALL = 0.8;
