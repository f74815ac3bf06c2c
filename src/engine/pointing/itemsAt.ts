/** Which items of data or code a cursor means. */
import type { Options } from '../options/Options';
import { isRefusal, type Refusal } from '../Result';
import { kindOfStatement } from '../shapes/items/declarations';
import { sharedRefusal } from '../shapes/items/itemShape';
import { descend, type Item, type List, touching } from '../shapes/items/List';
import { type Outline, outlineOf } from '../shapes/items/Outline';
import { wouldBreak } from '../shapes/Shape';
import type { Passage } from '../text/Passage';
import { runAround } from '../text/spread';
import { SYNTAXES } from '../text/syntaxes';
import { afterNames } from '../values/afterNames';
import { lineName } from '../wording';
import { plainListAt } from './plainListAt';
import { type PointedList, spanOf } from './PointedList';
import { sharedField } from './fieldAt';

/** Each step outwards reads all of the list again. */
const MOST_STEPS = 16;

export function itemsAt(
  passage: Passage,
  line: number,
  offset: number,
  options: Options,
): PointedList | Refusal | undefined {
  const outline = outlineOf(
    passage,
    options.record === 'item',
    plainListAt(passage, line, { ...options, record: 'line' }),
  );
  if (!outline || isRefusal(outline)) return options.record === 'indent' ? undefined : outline;
  const { lines, scan } = outline;
  const here = { first: line, last: line };
  const path = descend(outline.root, here);
  const lists = [path.list, ...path.outer.reverse()];
  const [item] = touching(lists[0], here);
  if (!item) return undefined;
  // Inside a comment or a text of several lines, the lines are no items.
  if (scan?.inside[line] === 1 && scan.inside[line + 1] === 1 && scan.codeEnd[line] > 0) return undefined;

  for (const list of lists.slice(0, MOST_STEPS)) {
    if (!outline.isData && list.kind !== 'commas') break;
    // The cells of a row are its fields, and no list.
    if (/^<t[dh][\s>]/.test(lines.text.substr(lines.contentStart(touching(list, here)[0]?.head ?? line), 4)))
      continue;
    const field = sharedField(lines, list, line, offset, outline.fields);
    if (field !== undefined) return whole(outline, list, line, field);
    if (isElement(outline, list, line)) break;
  }
  const inner = listOpenedAt(outline, lists[0], item, line, offset);
  if (!inner) return whole(outline, lists[0], item.head);
  return whole(outline, inner, (inner.items.find(({ role }) => role !== 'fixed') ?? inner.items[0]).head);
}

/** On the line that opens or closes a list, with no value there, the cursor means that list. */
function listOpenedAt(
  outline: Outline,
  list: List,
  item: Item,
  line: number,
  offset: number,
): List | undefined {
  const { lines, scan } = outline;
  const inner = list.inner(item, item);
  if (!inner || inner.items.length < 2) return undefined;
  const hasValue = afterNames(lines.text, lines.start(line), lines.end(line)) >= 0;
  const opensObject = isElement(outline, list, line) && list.items.length > 1;
  // So does a value that shares such a line with the bracket of a literal, rather than the statements around.
  const isInLiteral =
    list.kind === 'statements' &&
    inner.kind === 'commas' &&
    /[[{]$/.test(inner.opening ?? '') &&
    [scan?.within[line], scan?.within[line + 1]].some(
      (bracket) => bracket && bracket.first >= item.head && bracket.from <= offset && offset <= bracket.to,
    );
  return isInLiteral || (!hasValue && !opensObject) ? inner : undefined;
}

/** All of a list; of statements, the run of like ones around a line. */
function whole(
  { lines, scan, isData }: Outline,
  list: List,
  line: number,
  field?: string,
): PointedList | Refusal {
  const { items } = list;
  const stuck = items.find(({ role }) => role === 'stuck');
  if (stuck && (items.length > 1 || list.isShared)) return sharedRefusal(lines, stuck);
  const at = items.findIndex(({ last }) => last >= line);
  let isLike = ({ role }: Item): boolean => role !== 'fixed' || list.kind === 'commas';
  if (scan && !isData && list.kind === 'statements' && !/\benum\b|const\s*\($/.test(list.opening ?? '')) {
    const kindOf = (item: Item): string => kindOfStatement(scan, item).replace('constant', 'declaration');
    const kind = kindOf(items[at]);
    if (kind === 'control') {
      const head = lines.firstLine + items[at].head;
      return wouldBreak(
        head,
        `The cursor is in a statement (${lineName(head)}) and not in a list; put it on an item of a list, an enum or a run of constants.`,
      );
    }
    isLike = (item): boolean => item.role === 'fixed' || kindOf(item) === kind;
  } else if (scan?.syntax === SYNTAXES.toml || scan?.syntax === SYNTAXES.ini) {
    isLike = ({ head }): boolean => list.kind === 'commas' || lines.text[lines.contentStart(head)] !== '[';
  } else if (scan) isLike = (): boolean => true;
  const { from, to } = runAround({ from: 0, to: items.length }, at, (other) => isLike(items[other]));
  const run = items.slice(from, to);
  return run.filter(({ role }) => role === 'movable').length > 1
    ? spanOf(run, field)
    : { first: line, last: line };
}

/** Whether the item on a line is one of many without names, so that no path leads through it. */
function isElement({ lines, scan }: Outline, list: List, line: number): boolean {
  const [item] = touching(list, { first: line, last: line });
  const startOf = ({ head }: Item): string => lines.text.substr(lines.contentStart(head), 200);
  if (!item) return false;
  if (!scan) return (item.role !== 'fixed' && /^-\s/.test(startOf(item))) || list.opening === '[';
  if (scan.syntax.brackets !== 'tags') return list.opening?.endsWith('[') ?? /^[[{]/.test(startOf(item));
  const tagOf = (other: Item): string | undefined => /^<[^\s/>]+/.exec(startOf(other))?.[0];
  return list.items.filter((other) => tagOf(other) === tagOf(item)).length > 1;
}
