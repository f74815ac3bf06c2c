import { isRefusal, type Refusal } from '../Result';
import type { Block } from '../text/Block';
import type { LineSpan } from '../text/scope';
import { spread } from '../text/spread';
import { lineName, plural, pluralOf } from '../wording';
import { FIXED, IMPORT, type List, NOUNS, wouldBreak } from './List';
import { chosenRecords, linesOfRecord, shiftedRecords } from './Records';
import { listsInside, type Run } from './walk';

/** The part of a list that a block sorts: its whole records within some document lines, counted in the block's lines. */
export function partOf({ list, from, to }: Run, block: Block, span: LineSpan): List | Refusal {
  const { records, lines, roleOf, inner, separators } = list;
  const isWhole = (record: number): boolean =>
    lines.firstLine + linesOfRecord(records, record).head >= span.first &&
    lines.firstLine + records.last[record] <= span.last;
  const [start, end] = [from + Number(!isWhole(from)), to - Number(!isWhole(to - 1))];
  const { chosen, groups } = movableRecords(roleOf, start, end);
  const lineOf = (record: number): number => lines.firstLine + linesOfRecord(records, record).head;
  if (chosen.length < 2 && to - from > 1) {
    const cut = [from, to - 1].find((record) => !isWhole(record));
    const line = lineOf(cut ?? (chosen[0] === from ? from + 1 : from));
    return wouldBreak(
      line,
      cut === undefined
        ? `The code on ${lineName(line)} has to stay in its place, which leaves no two ${pluralOf(NOUNS[list.kind])} to sort; select other lines.`
        : `The selection has only a part of the ${NOUNS[list.kind]} on ${lineName(line)}, and no two whole ones; select whole ${pluralOf(NOUNS[list.kind])}.`,
    );
  }
  const dependencies =
    chosen.length > 0 ? list.limits?.(chosen, block.isWhole && chosen.length > 1) : undefined;
  if (isRefusal(dependencies)) return dependencies;

  const own = shiftedRecords(chosenRecords(records, chosen), lines.firstLine - block.lines.firstLine);
  // A comment that starts above the selection stays there.
  if (chosen.length > 0 && lines.firstLine + records.first[chosen[0]] < span.first)
    own.first[0] = linesOfRecord(own, 0).head;
  const partly = to - from - (end - start);
  const fixed = Math.max(0, end - start - chosen.length);
  return {
    ...list,
    lines: block.lines,
    records: { ...own, groups: groups ?? own.groups },
    dependencies,
    inner: inner && ((record): List[] => listsInside(list, chosen[record])),
    roleOf: roleOf && ((record): string => roleOf(chosen[record])),
    limits: undefined,
    separators: separators && { ...separators, goesOn: to < records.first.length },
    notes: [
      ...(partly > 0 && to - from > 1
        ? [`${plural(partly, NOUNS[list.kind])} that the selection covers only partly stayed in place.`]
        : []),
      ...(fixed > 0 && (groups || !block.isWhole)
        ? [
            `${plural(fixed, 'line')} of another sort, such as a header, an import or a directive, stayed in place.`,
          ]
        : []),
    ],
  };
}

/** The records that may move. Those that may not part the others into groups. */
function movableRecords(
  roleOf: List['roleOf'],
  from: number,
  to: number,
): { chosen: number[]; groups?: Uint32Array } {
  const all = spread(from, to, Infinity);
  const roles = roleOf ? all.map(roleOf) : [];
  const onlyImports = roles.every((role) => role === IMPORT || role === FIXED);
  const [chosen, groups]: number[][] = [[], []];
  let group = 0;
  for (const [at, record] of all.entries()) {
    if (roles[at] === FIXED || (roles[at] === IMPORT && !onlyImports)) group++;
    else groups[chosen.push(record) - 1] = group;
  }
  return { chosen, groups: groups[0] === groups.at(-1) ? undefined : Uint32Array.from(groups) };
}
