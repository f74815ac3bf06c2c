/** Lines that stood round the others, and were sorted among them. */
import type { Remedy } from '../Result';
import { isComment } from '../text/codeLines';
import { EMPTY } from '../text/Lines';
import { isRule, totalLabel } from '../text/marks';
import { spread } from '../text/spread';
import { lineName, plural } from '../wording';
import { type Change, type Finding, isPartOfRow, named, stays } from './Change';
import { isKeyed, NEARLY_ALL, type Sketch, usualOf } from './Sketch';

/** A line would cross a rule that parts two runs of lines. Rules between all the rows part nothing. */
export function crossedRule({ block, targets }: Change, runs: Sketch[][]): Finding | undefined {
  const { lines } = block;
  for (const run of runs) {
    const rules = run.filter(({ line, outline }) => outline !== '' && isRule(lines.slice(line)));
    const keyed = run.filter(isKeyed);
    if (rules.length >= keyed.length - 1 && rules.length > 1) continue;
    for (const { line: rule } of rules) {
      const travels = [-1, 1].some(
        (step) => targets[rule] !== rule && targets[rule + step] === targets[rule] + step,
      );
      const crossing = keyed.find(
        ({ line }) => line < rule !== targets[line] < targets[rule] && targets[line] !== EMPTY,
      );
      const isUnderline = targets[rule - 1] === targets[rule] - 1 && keyed.length < run.length / 2;
      if (travels || isUnderline || !crossing) continue;
      const below = lines.filledCount() - rule;
      const isClosing =
        keyed.filter(({ line }) => line > rule).length <= keyed.length / 2 && run === runs.at(-1);
      return {
        line: lines.firstLine + rule,
        settledBy: isClosing ? 'footer' : 'header',
        message: `${named(block, crossing.line)} crossed the rule on ${lineName(lines.firstLine + rule)}; select the lines on one side of it, or set header or footer.`,
        remedies: [isClosing ? keepAtBottom(below) : keepOnTop(rule + 1)],
      };
    }
  }
  return undefined;
}

/** A line unlike the rest, or labelled as a total, would leave the top or the bottom. */
export function strayedEnd(change: Change, runs: Sketch[][]): Finding | undefined {
  const { block, targets } = change;
  const filled = runs.flat().filter(({ outline }) => outline !== '');
  const keyed = filled.filter(isKeyed);
  // Where records have several lines, a first line is not like a last.
  if (keyed.length < 3 || 2 * keyed.length <= filled.length) return undefined;
  const count = block.lines.filledCount();
  const unlike = (sketch: Sketch): boolean =>
    !(change.isStatedList && isKeyed(sketch)) &&
    !isPartOfRow(block, sketch.line) &&
    isUnlike(
      sketch,
      keyed.filter((other) => other !== sketch),
    );
  const isTotal = (sketch: Sketch): boolean =>
    maySumUp(sketch) && !keyed.some((other) => other !== sketch && maySumUp(other));
  const leaves = ({ line }: Sketch): boolean => !stays(change, line) && targets[line] !== EMPTY;
  const [top, bottom] = [filled.find(leaves), filled.findLast(leaves)];
  const isEnd = (sketch: Sketch, side: number): boolean =>
    !keyed.some(({ line }) => Math.sign(line - sketch.line) === side);
  const finding = (sketch: Sketch, end: string, settledBy: 'header' | 'footer', remedy: Remedy): Finding => ({
    line: block.lines.firstLine + sketch.line,
    settledBy,
    message: `${named(block, sketch.line)} is unlike the other lines, but left the ${end}; set ${settledBy} to choose.`,
    remedies: [remedy],
  });
  if (bottom && isKeyed(bottom) && isEnd(bottom, 1) && (isTotal(bottom) || unlike(bottom)))
    return finding(bottom, 'bottom', 'footer', keepAtBottom(count - bottom.line));
  // Where other lines have comments too, the first one is no title.
  const comments = filled.filter(({ line }) => isComment(block.lines, line));
  if (top && comments[0] === top && comments.some(({ line }) => line > keyed[0].line)) return undefined;
  if (!top || !isEnd(top, -1) || !(unlike(top) || (isKeyed(top) && isTotal(top)))) return undefined;
  const body = filled.find((sketch) => sketch.line > top.line && isKeyed(sketch) && !unlike(sketch));
  return finding(top, 'top', 'header', keepOnTop(body?.line ?? top.line + 1));
}

/** `all` and `All files` are too common to be held as totals, but are worth a warning. */
function maySumUp({ words, outline }: Sketch): boolean {
  return words.some(totalLabel) || /^\W*all(?: \w+)?\W*$/i.test(words[outline.indexOf('a')] ?? '');
}

/** So many words from each end are compared. */
const REACH = 8;

/** Counted from either end, it has a value where nearly all have a word, or the reverse, in half of such places. */
function isUnlike(sketch: Sketch, others: Sketch[]): boolean {
  const { outline } = sketch;
  const sample = spread(0, others.length, 30).map((at) => others[at].outline);
  const differs = (letterAt: (letters: string, place: number) => string | undefined): boolean => {
    let [agreed, against] = [0, 0];
    for (let place = 0; place < REACH; place++) {
      const { usual, share } = usualOf(sample.map((letters) => letterAt(letters, place)?.replace('-', '0')));
      const own = letterAt(outline, place);
      if (share < NEARLY_ALL || (usual === undefined && own === undefined)) continue;
      const weight = usual === '0' ? 2 : usual === undefined ? 0.5 : 1;
      agreed += weight;
      if (own !== usual && own !== '-') against += weight;
    }
    return against >= 1.5 && 2 * against >= agreed;
  };
  const isKnown = others.some((other) => other.outline === outline || isSparse(sketch, other));
  return (
    !isKnown &&
    differs((letters, place) => letters[place]) &&
    differs((letters, place) => letters.at(-1 - place))
  );
}

/** An aligned row with empty cells: it has values, each of them above or below one of the other line's. */
function isSparse(sketch: Sketch, other: Sketch): boolean {
  const valuesOf = ({ columns = [], words, outline }: Sketch): number[][] =>
    columns.flatMap((column, at) => (outline[at] === '0' ? [[column, column + words[at].length]] : []));
  const [own, theirs] = [valuesOf(sketch), valuesOf(other)];
  return (
    2 * own.length >= Math.max(1, theirs.length) &&
    own.every(([left, right]) => theirs.some((edges) => edges[0] === left || edges[1] === right))
  );
}

export function keepOnTop(header: number): Remedy {
  return {
    title: header === 0 ? 'Sort All Lines' : `Keep ${plural(header, 'Line')} on Top`,
    options: { header },
  };
}

export function keepAtBottom(footer: number): Remedy {
  return {
    title: footer === 0 ? 'Sort All Lines' : `Keep ${plural(footer, 'Line')} at the Bottom`,
    options: { footer },
  };
}
