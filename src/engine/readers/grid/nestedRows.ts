import { spread } from '../../text/spread';
import type { List } from '../../tree/List';
import { isDense } from '../../tree/Records';
import { hasEvenLevels, Indentation } from '../indentation/Indentation';
import type { PlainText } from '../PlainText';

/** A table whose first column is an outline, as in a report of folders and their files. Nothing for a flat one. */
export function nestedRows(text: PlainText, list: List): List | undefined {
  const { lines, records, table } = list;
  const range = { from: records.first[0], to: (records.last.at(-1) ?? 0) + 1 };
  if (!table?.names || !isDense(records) || new Set(records.first.map((line) => lines.indent(line))).size < 2)
    return undefined;
  const { cells } = table;
  const ends = new Set<number>();
  for (const line of spread(range.from, range.to)) {
    if (!cells.seek(lines.start(line), lines.end(line), 1) || !/^\D/.test(cells.content())) return undefined;
    ends.add(cells.end - lines.start(line));
  }
  const indentation = new Indentation(lines, (line) => 2 * lines.depth(line));
  // Names that are aligned on the right or centred are indented by their length.
  const depths = records.first.map((line) => lines.indent(line));
  if (ends.size === 1 || !hasEvenLevels(indentation, range) || depths.some((depth) => depth < depths[0]))
    return undefined;
  let own = indentation.siblings(range);
  while (own.first.length === 1 && own.last[0] > own.first[0])
    own = indentation.siblings({ from: own.first[0] + 1, to: range.to });
  return {
    ...list,
    records: own,
    readPiece: undefined,
    inner: (record) => text.listsIn({ from: own.first[record] + 1, to: own.last[record] + 1 }),
  };
}
