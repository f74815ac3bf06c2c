import { isDelimited } from '../text/Format';
import { EMPTY, type Lines } from '../text/Lines';
import { pairsIn } from '../text/pairs';
import type { Passage } from '../text/Passage';
import type { LineSpan } from '../text/scope';
import { type LineRange, spread, spreadRuns } from '../text/spread';
import { lineName } from '../wording';
import { AS_INDENTED, AS_LINES, type Change, type Finding, named } from './Change';
import { hasClock } from './partedLines';

interface Enclosure extends LineSpan {
  noun: string;
  /** It has no closing line, so it may shrink or grow by its blank lines. */
  isOpenEnded?: boolean;
}

/** Of a longer text, only this many lines at the top are searched for brackets, and some runs of the sorted ones. */
const MOST_LINES = 4000;
const RUN = 200;

const known = new WeakMap<Passage, Enclosure[]>();

/** A line that would leave its bracket, string, fence or heading, or come between the two ends of one. */
export function leftEnclosure(change: Change): Finding | undefined {
  const { passage, offset, lines } = change.block;
  if (isDelimited(passage.format)) return undefined;
  const top = Math.min(passage.lines.count, MOST_LINES);
  if (!known.has(passage)) known.set(passage, enclosuresIn(passage, { from: 0, to: top }));
  // In most languages there is no telling from the middle whether one is inside a string.
  const startsAnywhere = passage.format === 'text' || passage.format === 'json';
  const later = startsAnywhere
    ? spreadRuns(Math.max(top, offset), offset + lines.count, Math.ceil(RUN * change.share))
    : [];
  const touched = [known.get(passage) ?? [], ...later.map((run) => enclosuresIn(passage, run))]
    .flat()
    .filter(({ first, last }) => last >= offset && first < offset + lines.count);
  return firstBreach(
    change,
    touched.filter((enclosure) => !spansEntries(change, enclosure)),
  );
}

/** A stamp starts an entry of a log, so a bracket that a message left open holds no stamped line. */
function spansEntries(change: Change, { first, last }: Enclosure): boolean {
  const { passage, offset, lines } = change.block;
  if (passage.format !== 'text' && !passage.isSniffed) return false;
  return spread(Math.max(0, first + 1 - offset), Math.min(lines.count, last + 1 - offset), RUN).some(
    (line) => lines.indent(line) === 0 && hasClock(lines, line) && change.keyOn(line) !== undefined,
  );
}

function enclosuresIn({ lines, format }: Passage, range: LineRange): Enclosure[] {
  if (format === 'markdown') return markdownEnclosures(lines, range);
  const pairs = pairsIn(lines, range, format);
  const isInPair = (line: number): boolean => pairs.some(({ first, last }) => first < line && line <= last);
  if (format !== 'toml' && format !== 'ini') return pairs;
  const heads = spread(range.from, range.to, Infinity).filter(
    (line) => /^\[.*\]\s*$/.test(lines.slice(line)) && !isInPair(line),
  );
  return [...pairs, ...sectionsOf(lines, heads, range.to)];
}

function markdownEnclosures(lines: Lines, { from, to }: LineRange): Enclosure[] {
  const fences: Enclosure[] = [];
  const heads: number[] = [];
  for (let line = from; line < to; line++) {
    const text = lines.slice(line);
    const fence =
      /^\s*(`{3,}(?!.*`)|~{3,})/.exec(text)?.[1] ?? (line === 0 && text === '---' ? text : undefined);
    if (/^#{1,6} /.test(text)) heads.push(line);
    if (fence === undefined) continue;
    const first = line++;
    while (line < to && !lines.slice(line).trimStart().startsWith(fence)) line++;
    if (line < to) fences.push({ first, last: line, noun: 'fence' });
  }
  return [...fences, ...sectionsOf(lines, heads, to)];
}

/** A heading holds what is below it, but for the comments above the next and the link definitions at the end. */
function sectionsOf(lines: Lines, heads: number[], to: number): Enclosure[] {
  // Where the search stopped short of the text's end, the end of the last section is not known.
  return heads.slice(0, to < lines.count ? -1 : undefined).map((first, at) => {
    let last = (heads[at + 1] ?? to) - 1;
    while (last > first && /^\s*(?:$|[#;]|\[[^\]]+\]: )/.test(lines.slice(last))) last--;
    return { first, last, noun: 'heading', isOpenEnded: true };
  });
}

function firstBreach({ block, targets }: Change, enclosures: Enclosure[]): Finding | undefined {
  const { offset, lines, passage } = block;
  const placeOf = (line: number): number =>
    line < offset || line >= offset + lines.count ? line : offset + targets[line - offset];
  const breach = (line: number, { noun, first }: Enclosure): Finding => ({
    line: passage.lines.firstLine + line,
    breaks: true,
    settledBy: 'record',
    message: `${named({ ...block, lines: passage.lines }, line)} would be parted from the ${noun} on ${lineName(passage.lines.firstLine + first)}; select the lines inside it, or sort at the cursor.`,
    remedies: noun === 'bracket' ? [AS_INDENTED, AS_LINES] : [AS_LINES],
  });
  // From the inside out, so that each line is held against its innermost enclosure only.
  const innerEnds = new Map<number, number>();
  for (const enclosure of enclosures.toSorted((a, b) => a.last - a.first - (b.last - b.first))) {
    const { first, last, isOpenEnded } = enclosure;
    const top = placeOf(first);
    if (top >= EMPTY) continue;
    let size = last - first;
    if (isOpenEnded)
      while (first + size + 1 < passage.lines.count && passage.lines.isBlank(first + size + 1)) size++;
    // Where lines were removed above a closing line outside the block, its number says nothing.
    const bottom = isOpenEnded ? top + size : placeOf(last);
    if (bottom < top || bottom > top + size) {
      if (bottom < EMPTY && last < offset + lines.count) return breach(last, enclosure);
      if (last >= offset + lines.count && top !== first && !targets.includes(EMPTY))
        return breach(first, enclosure);
    }
    const end = Math.min(last, offset + lines.count - 1);
    for (
      let line = Math.max(first + 1, offset);
      line <= end;
      line = Math.max(line + 1, innerEnds.get(line) ?? 0)
    ) {
      const place = placeOf(line);
      if (place < EMPTY && (place < top || place > bottom) && !passage.lines.isBlank(line))
        return breach(line, enclosure);
    }
    innerEnds.set(first, last);
  }
  return undefined;
}
