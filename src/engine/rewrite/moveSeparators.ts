/** A separator belongs to the place, and not to the record: a comma, a semicolon, a closing backslash or a leading comma. */
import { isBlank, trimBlanks } from '../text/chars';
import { EMPTY, type Lines } from '../text/Lines';
import { codeEnd } from '../text/Scanner';
import type { List, Separators } from '../tree/List';
import { linesOfRecord } from '../tree/Records';
import type { Arrangement } from './arrange';

type Patches = Map<number, string>;

/** The new text of the lines that have to change, so that the separators of some records stay in their places. */
export function moveSeparators(
  list: List,
  lines: Lines,
  { units, places, placed }: Arrangement,
  isKeyed: (record: number) => boolean,
): Patches {
  const patches: Patches = new Map();
  const { separators, isStated } = list;
  if (!separators) return patches;
  const ends = new Map<number, number>();
  const endOf = (record: number): number => {
    const { head, last } = linesOfRecord(units, record);
    // A record that ends in a bracket alone on its line need not be scanned from its start.
    const from = last > head && /^\s*[\]})],?$/.test(lines.slice(last)) ? last : head;
    if (!ends.has(record))
      ends.set(record, codeEnd(lines.text, separators.syntax, lines.start(from), lines.end(last)));
    return ends.get(record) as number;
  };
  const markOf = (record: number): string => {
    const end = endOf(record);
    return [...separators.marks, ';'].find((mark) => mark !== '-' && lines.text.endsWith(mark, end)) ?? '';
  };
  // Among plain lines, one without a key and without a separator is no item.
  const isItem = (record: number): boolean =>
    record !== EMPTY && (isStated || isKeyed(record) || markOf(record) !== '');
  const [oldLast, newLast] = [places.findLast(isItem), placed.findLast(isItem)];
  if (oldLast === undefined || newLast === undefined) return patches;
  const patchEnd = (record: number, mark: string): void => {
    const end = endOf(record);
    const line = lines.lineAt(end - 1);
    const start = trimBlanks(lines.text, lines.start(line), end - markOf(record).length);
    patches.set(
      line,
      lines.text.slice(lines.start(line), start) + mark + lines.text.slice(end, lines.end(line)),
    );
  };

  const model =
    isStated && markOf(newLast) === ''
      ? (places.find((record) => markOf(record) !== '') ?? newLast)
      : newLast;
  const [usual, final] = [markOf(model), markOf(oldLast)];
  // A block needs no separator, so its lack of one says nothing about its place.
  const isBlock =
    final === '' && lines.text[endOf(oldLast) - 1] === '}' && (separators.goesOn || usual === ';');
  const differs = oldLast !== newLast && usual !== final && separators.marks.includes(usual) && !isBlock;
  if (
    differs &&
    ((isStated && usual === ',') ||
      places.every((record) => record === oldLast || !isItem(record) || markOf(record) === usual))
  ) {
    const gap = isBlank(lines.text.charCodeAt(endOf(model) - usual.length - 1)) && usual !== ',' ? ' ' : '';
    if (placed.includes(oldLast)) patchEnd(oldLast, gap + usual);
    patchEnd(newLast, final);
  }
  swapLeads(
    lines,
    separators,
    linesOfRecord(units, places[0]).head,
    linesOfRecord(units, placed[0]).head,
    patches,
  );
  return patches;
}

/** The first place has no leading comma where the others have one, or the dash that the others lack. */
function swapLeads(
  lines: Lines,
  { marks }: Separators,
  oldFirst: number,
  newFirst: number,
  patches: Patches,
): void {
  const lead = marks.includes('-') ? /^\s*(?:- +)*/ : /^\s*(?:,\s*)?/;
  const texts = [oldFirst, newFirst].map((line) => patches.get(line) ?? lines.slice(line));
  const leads = texts.map((text) => lead.exec(text)?.[0] ?? '');
  if (leads[0].trim() === leads[1].trim()) return;
  patches.set(oldFirst, leads[1] + texts[0].slice(leads[0].length));
  patches.set(newFirst, leads[0] + texts[1].slice(leads[1].length));
}
