import { EMPTY, type Lines } from '../text/Lines';
import { spread } from '../text/spread';
import { type Counter, counterOf, type Counters } from '../tree/counters';
import { linesOfRecord, type Records } from '../tree/Records';

/** Adds to `patches` the new text of each line that gets another number, and of its children if the number's width changes. */
export function renumber(
  lines: Lines,
  records: Records,
  { records: numbered }: Counters,
  targets: Uint32Array,
  patches: Map<number, string>,
): void {
  const { first, heads = first, last, groups } = records;
  const counters = new Map(
    numbered.map((record) => [record, counterOf(lines, linesOfRecord(records, record)) as Counter]),
  );
  const widthOf = (record: number): number => (counters.get(record) as Counter).text.length;
  const childrenOf = (record: number): number[] =>
    spread(heads[record] + 1, last[record] + 1, Infinity).filter(
      (line) => lines.slice(line).startsWith(' ') && !lines.isBlank(line),
    );
  // How deep the author indents under a number of each width.
  const indents = new Map(
    numbered.flatMap((record) =>
      childrenOf(record)
        .slice(0, 1)
        .map((line) => [widthOf(record), lines.indent(line)]),
    ),
  );
  const recordOn = new Int32Array(targets.length).fill(-1);
  for (const record of numbered)
    if (targets[heads[record]] !== EMPTY) recordOn[targets[heads[record]]] = record;
  const patch = (line: number, cut: number, text: string): void =>
    void patches.set(line, text + (patches.get(line) ?? lines.slice(line)).slice(cut));
  let next = 0;
  for (const record of recordOn.filter((some) => some >= 0)) {
    // What `unique` removed leaves the last numbers of a group unused.
    while (groups && groups[numbered[next]] < groups[record]) next++;
    const place = numbered[next++];
    if (place === record) continue;
    patch(heads[record], widthOf(record), (counters.get(place) as Counter).text);
    const children = widthOf(place) === widthOf(record) ? [] : childrenOf(record);
    if (children.length === 0) continue;
    const own = lines.indent(children[0]);
    const shift = (indents.get(widthOf(place)) ?? own + widthOf(place) - widthOf(record)) - own;
    for (const line of children)
      patch(line, lines.indent(line), ' '.repeat(Math.max(1, lines.indent(line) + shift)));
  }
}
