/** Lines that look like the records, and were not sorted as records. */
import type { Remedy } from '../Result';
import { isRuleOrBanner, totalLabel } from '../text/marks';
import { spread } from '../text/spread';
import { AS_LINES, type Change, type Finding, isPartOfRow, named, stays } from './Change';
import { keepAtBottom, keepOnTop } from './movedFrame';
import { isKeyed, NEARLY_ALL, type Sketch, sketchOf, usualOf, wordsIn } from './Sketch';

/** A line like those with a key, with a value where they have theirs, in which none was read. */
export function overlookedValue(change: Change, runs: Sketch[][]): Finding | undefined {
  const { block, keyless } = change;
  const all = runs.flat();
  const keyed = all.filter(isKeyed);
  if (keyless.length === 0 && keyed.length === all.length) return undefined;
  const isLike = likenessTo(keyed);
  const missed = keyless
    .map((line) => sketchOf(block.lines, line, wordsIn(block.lines)))
    .find((sketch) => isLike(sketch));
  if (missed && keyed[0].line < missed.line) {
    return {
      line: block.lines.firstLine + missed.line,
      message: `${named(block, missed.line)} has a value where the others have their key, but none was read in it; set column, pattern or type to choose.`,
      remedies: [],
    };
  }
  // Where records have several lines, those may well resemble each other; so may a line of a quoted cell or a fence.
  const between = all.filter(
    ({ line, outline }) => outline !== '' && line >= keyed[0]?.line && line <= keyed[keyed.length - 1].line,
  );
  if (2 * keyed.length < between.length) return undefined;
  const fences = all.filter(({ words }) => words[0]?.startsWith('```'));
  const isQuoted = ({ line }: Sketch): boolean =>
    isPartOfRow(block, line) || fences.filter((fence) => fence.line < line).length % 2 === 1;
  const unread = all.filter((sketch) => !isKeyed(sketch) && isLike(sketch) && !isQuoted(sketch));
  const isDense = keyed.length >= NEARLY_ALL * between.length;
  const nested = isOutline(all, unread) ? [] : unread;
  const depth = usualOf(keyed.map(({ indent }) => indent)).usual ?? 0;
  const level = unread.filter(
    (sketch) => Math.abs(sketch.indent - depth) <= 1 && (isDense || between.includes(sketch)),
  );
  const sketch = level.at(0) ?? nested.find(({ line, indent }) => line > keyed[0].line && indent > depth);
  return sketch && unreadFinding(change, sketch, keyed);
}

function unreadFinding(change: Change, sketch: Sketch, keyed: Sketch[]): Finding | undefined {
  const { block } = change;
  const { lines, passage, offset } = block;
  const { line } = sketch;
  const finding = (fate: string, settledBy: Finding['settledBy'], remedy: Remedy): Finding => ({
    line: lines.firstLine + line,
    settledBy,
    message: `${named(block, line)} is like the lines that were sorted, but ${fate}; set ${settledBy} to choose.`,
    remedies: [remedy],
  });
  const last = keyed[keyed.length - 1].line;
  const isRuledOff = spread(line + 1, keyed[0].line).some((at) => isRuleOrBanner(lines.slice(at)));
  if (line < keyed[0].line)
    return isRuledOff ? undefined : finding('stayed on top', 'header', keepOnTop(line));
  // One that stays while those round it move is nobody's continuation.
  if (line < last && stays(change, line) && !stays(change, line - 1)) return undefined;
  if (line < last || !stays(change, line) || sketch.indent > keyed[keyed.length - 1].indent + 1)
    return finding('was kept under the one above it', 'record', AS_LINES);
  const isSetOff = spread(last + 1, line + 1).some(
    (at) =>
      isRuleOrBanner(lines.slice(at)) ||
      lines
        .slice(at)
        .split(/[\s,;|]+/, 50)
        .some(totalLabel),
  );
  const goesOn = offset + lines.count < passage.lines.count && !passage.lines.isBlank(offset + lines.count);
  if (isSetOff || goesOn) return undefined;
  return finding('stayed at the bottom', 'footer', keepAtBottom(lines.filledCount() - line - 1));
}

/** Deeper lines are an outline if several records have them, one step in. A list's bullets say so themselves. */
function isOutline(all: Sketch[], unread: Sketch[]): boolean {
  const steps = all.flatMap((sketch, at) =>
    at > 0 && isKeyed(all[at - 1]) && !isKeyed(sketch) && sketch.indent > all[at - 1].indent
      ? sketch.indent - all[at - 1].indent
      : [],
  );
  const isMarked = unread.every(({ words }) => /^(?:[-*+]|\d+[.)])$|^["<]|:$/.test(words[0]));
  return isMarked || (steps.length > 1 && new Set(steps).size === 1);
}

/** Whether a line has the outline of a keyed one, and the name before the key and the unit after it that they all have. */
function likenessTo(keyed: Sketch[]): (sketch: Sketch) => boolean {
  const affixesOf = ({ words }: Sketch, at: number): string[] => [
    /^\D*/.exec(words[at] ?? '')?.[0].replace(/^[-+$(]+/, '') ?? '',
    /[:=]$/.test(words[at - 1] ?? '')
      ? words[at - 1] + (words[at - 1].length === 1 ? words[at - 2] : '')
      : '',
    /^\D+$/.test(words[at + 1] ?? '') ? words[at + 1] : '',
    (words[at] ?? '').replace(/[\d.,$+()%−-]/g, ''),
    String(/^(?:19|20)\d\d$/.test(words[at])),
  ];
  const affixes = keyed.map((sketch) => affixesOf(sketch, sketch.keyWord ?? 0));
  const usual = [0, 1, 2, 3, 4].map((side) => usualOf(affixes.map((own) => own[side])));
  // What follows the key may be free text, so the outline counts up to the word after it.
  const startOf = ({ outline }: Sketch, at: number): string => outline.slice(0, at + 2);
  const models = new Map(keyed.map((sketch) => [startOf(sketch, sketch.keyWord ?? 0), sketch]));
  const isSteady = usualOf(keyed.map(({ keyWord }) => keyWord)).share >= NEARLY_ALL;
  const outlines = new Set(keyed.map(({ outline }) => outline));
  const fits = (sketch: Sketch, [start, model]: [string, Sketch]): boolean => {
    const at = model.keyWord ?? 0;
    if (startOf(sketch, at) !== start || !/\d/.test(sketch.words[at] ?? '')) return false;
    if (!outlines.has(sketch.outline) && !(isSteady && at > 2)) return false;
    const edgesOf = ({ columns = [], words }: Sketch): number[] => [
      columns[at],
      columns[at] + words[at].length,
    ];
    const isAligned = !model.columns || edgesOf(sketch).some((edge, side) => edge === edgesOf(model)[side]);
    return (
      isAligned &&
      affixesOf(sketch, at).every((affix, side) => usual[side].share < 1 || affix === usual[side].usual)
    );
  };
  return (sketch) => keyed.length > 1 && [...models].some((model) => fits(sketch, model));
}

/** At the cursor: its own line was no record, or the sorted lines are a scrap of a longer run of like ones. */
export function scrap({ block, cursorLine, keyCount }: Change, runs: Sketch[][]): Finding | undefined {
  if (cursorLine === undefined) return undefined;
  const { passage, offset, lines } = block;
  const all = runs.flat();
  const keyed = all.filter(isKeyed);
  const isLike = likenessTo(keyed);
  const depths = new Set(keyed.map(({ indent }) => indent));
  const isRecord = (line: number): boolean => {
    const sketch =
      line >= 0 && line < passage.lines.count ? sketchOf(passage.lines, line, wordsIn(lines)) : undefined;
    return (
      sketch !== undefined && depths.has(sketch.indent) && isLike(sketch) && !sketch.words.some(totalLabel)
    );
  };
  const isDense = keyed.length === all.filter(({ outline }) => outline !== '').length;
  const left = isDense ? [offset - 1, offset + lines.count].find(isRecord) : undefined;
  if (left !== undefined) {
    return {
      line: passage.lines.firstLine + left,
      message: `${named({ ...block, lines: passage.lines }, left)} is like the lines that were sorted, but was left out; select all the lines to sort.`,
      remedies: [],
    };
  }
  const own = cursorLine - lines.firstLine;
  if (own < 0 || own >= lines.count || keyCount > 1) return undefined;
  return {
    line: cursorLine,
    message: `Only ${named(block, keyed[0]?.line ?? own)} has the value that was pointed at; select the lines to sort, or point at a value that they share.`,
    remedies: [],
  };
}
