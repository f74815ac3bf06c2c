/** Lines that went together by the look of them, and no longer do. */
import type { Remedy } from '../Result';
import { isComment } from '../text/codeLines';
import { isDelimited } from '../text/Format';
import { EMPTY, type Lines } from '../text/Lines';
import { AS_INDENTED, AS_LINES, AS_PARAGRAPHS, type Change, type Finding, named } from './Change';
import { isKeyed, NEARLY_ALL, roughly, type Sketch, usualOf } from './Sketch';

/** A pattern starts within the first few kinds of line. */
const MOST_OPENERS = 6;

/** Lines that repeat in a pattern, such as title, fields and blank, and would be parted into heaps. */
export function heaps(change: Change, [run]: Sketch[][]): Finding | undefined {
  if (isDelimited(change.block.passage.format)) return undefined;
  const kinds = run.map(kindOfLine);
  for (const opener of [...new Set(kinds.filter(Boolean))].slice(0, MOST_OPENERS)) {
    const starts = [...kinds.keys()].filter((at) => kinds[at] === opener);
    const units = starts.map((start, at) =>
      run.slice(start, starts[at + 1]).filter(({ outline }) => outline !== ''),
    );
    const followBlanks = starts.every((start, at) => (at === 0 && start === 0) || kinds[start - 1] === '');
    if (!isPattern(units, followBlanks) || 2 * units.flat().length < kinds.filter(Boolean).length) continue;
    const torn = units.filter((unit) => isTorn(change, unit));
    const places = new Set(units.map(([{ line }]) => change.targets[line]));
    const heaped = [...places].filter((place) => places.has(place + 1));
    if (2 * torn.length < units.length || (!followBlanks && 2 * heaped.length < units.length - 1)) continue;
    const attach: Remedy = {
      title: 'Keep Lines with the One Above',
      options: { missingKey: 'withPrevious' },
    };
    const eachGroup: Remedy = { title: 'Sort Each Group', options: { eachGroup: true } };
    return {
      line: change.block.lines.firstLine + torn[0][0].line,
      breaks: true,
      settledBy: followBlanks ? 'record' : 'missingKey',
      message: `The lines repeat in a pattern, and ${named(change.block, torn[0][0].line)} would be parted from those below it; choose what moves as one.`,
      remedies: followBlanks ? [AS_PARAGRAPHS, eachGroup, AS_LINES] : [attach, AS_LINES],
    };
  }
  return undefined;
}

function kindOfLine(sketch: Sketch): string {
  const marks = /^[^\p{L}\p{N}\p{Sc}+.(−-]*/u.exec(sketch.words[0] ?? '')?.[0];
  return sketch.outline === ''
    ? ''
    : `${marks}${roughly(sketch).slice(0, 2)}${sketch.indent >> 1 > 0 && !isKeyed(sketch) ? ' ' : ''}`;
}

/** Between blank lines two like starts are no chance. Without them it takes three of one length, or eight if all have keys. */
function isPattern(units: Sketch[][], followBlanks: boolean): boolean {
  const long = units.filter(({ length }) => length > 1);
  if (long.length < 2 || long.length < NEARLY_ALL * units.length) return false;
  if (followBlanks) return long.every(([first, second]) => second.line === first.line + 1);
  const least = units.flat().every(isKeyed) ? 8 : 3;
  return (
    units.length >= least && usualOf(units.map((unit) => unit.map(kindOfLine).join())).share >= NEARLY_ALL
  );
}

function isTorn({ targets }: Change, [first, second]: Sketch[]): boolean {
  const [top, next] = [targets[first.line], targets[second?.line]];
  return second !== undefined && top !== EMPTY && next !== EMPTY && next - top !== second.line - first.line;
}

/** A time of day with a message after it. */
const CLOCK = /\d\d:\d\d:\d\d\S*[ |]\S/;
const TRACE = /^\s*(?:Traceback|Caused by|at \S|[\w.]{0,200}(?:Error|Exception)\b)/;

/** A comment that would leave the line below it; a trace, a deeper line or the rest of a log entry the line above. */
export function partedCompanion(change: Change, runs: Sketch[][]): Finding | undefined {
  const { block } = change;
  const { lines } = block;
  const keyed = runs.flat().filter(isKeyed);
  const isLog = keyed.length > 1 && keyed.every(({ line }) => hasClock(lines, line));
  const hasRemarks = !isLog && !keyed.some(({ line }) => isComment(lines, line));
  for (const run of runs) {
    const isRegular = hasRegularSteps(run);
    for (const [at, sketch] of run.entries()) {
      const isRemark = hasRemarks && leadsNext(lines, sketch, run[at + 1]);
      const other = run[at + (isRemark ? 1 : -1)];
      if (!leaves(change, sketch, other)) continue;
      const belongs = isRemark
        ? !headsGroup(change, sketch, run[at - 1])
        : isKeyed(other) && (isDeeper(lines, sketch, other, isRegular) || goesOn(lines, sketch, isLog));
      if (belongs) return partedFinding(block, sketch, isRemark);
    }
  }
  return undefined;
}

function partedFinding(block: Change['block'], sketch: Sketch, isRemark: boolean): Finding {
  const missingKey = isRemark ? 'withNext' : 'withPrevious';
  return {
    line: block.lines.firstLine + sketch.line,
    settledBy: 'missingKey',
    message: `${named(block, sketch.line)} was parted from the line ${isRemark ? 'below' : 'above'} it, but may belong to it; set missingKey or record to choose.`,
    remedies: [
      isKeyed(sketch) ? AS_INDENTED : { title: 'Keep Such Lines Attached', options: { missingKey } },
    ],
  };
}

/** A line moves, and not together with its neighbour. */
function leaves({ targets }: Change, { line, outline }: Sketch, other: Sketch | undefined): boolean {
  if (!other || outline === '' || other.outline === '' || targets[other.line] === EMPTY) return false;
  return targets[line] - targets[other.line] !== line - other.line && targets[line] !== line;
}

export function hasClock(lines: Lines, line: number): boolean {
  return CLOCK.test(lines.slice(line).slice(0, 80));
}

function hasRegularSteps(run: Sketch[]): boolean {
  const steps = run.flatMap(({ indent }, at) =>
    indent > run[at - 1]?.indent + 1 && run[at - 1].outline !== '' ? indent - run[at - 1].indent : [],
  );
  const isOnStep = ({ indent, outline }: Sketch): boolean =>
    outline === '' || (indent - run[0].indent) % steps[0] === 0;
  const isAbove = ({ indent, outline }: Sketch): boolean => outline !== '' && indent < run[0].indent;
  // A run from the middle of a text may start at any level.
  const startsInside = run[0]?.line === 0 && run.some(isAbove);
  return steps.length > 1 && new Set(steps).size === 1 && run.every(isOnStep) && !startsInside;
}

/** A comment that is no deeper than the next line is about that line. */
function leadsNext(lines: Lines, sketch: Sketch, next: Sketch | undefined): boolean {
  return isComment(lines, sketch.line) && !isKeyed(sketch) && sketch.indent <= (next?.indent ?? Infinity) + 1;
}

/** A comment that still follows its blank line heads a group. */
function headsGroup({ targets }: Change, { line }: Sketch, above: Sketch | undefined): boolean {
  return above?.outline === '' && targets[line] - targets[line - 1] === 1;
}

function isDeeper(lines: Lines, sketch: Sketch, above: Sketch, isRegular: boolean): boolean {
  return (
    sketch.indent > above.indent + 1 &&
    roughly(sketch)[0] === 'a' &&
    (isRegular || roughly(sketch) !== roughly(above)) &&
    (!isKeyed(sketch) || !sharesColumn(lines, sketch.line, above.line))
  );
}

/** The rest of a log's entry, or a trace. */
function goesOn(lines: Lines, sketch: Sketch, isLog: boolean): boolean {
  const { line } = sketch;
  return (
    !isKeyed(sketch) && ((isLog && !hasClock(lines, line)) || TRACE.test(lines.slice(line).slice(0, 220)))
  );
}

/** Two rows that end words in the same columns are aligned, and neither is under the other. */
function sharesColumn(lines: Lines, one: number, other: number): boolean {
  const [own, above] = [one, other].map((line) => [...lines.slice(line).slice(0, 200).matchAll(/\S+/g)]);
  const shared = own.filter(({ 0: word, index }) =>
    above.some((next) => next.index === index || next.index + next[0].length === index + word.length),
  );
  return 2 * shared.length > own.length;
}
