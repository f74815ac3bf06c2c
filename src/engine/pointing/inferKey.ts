import type { NamedKey } from '../options/NamedKey';
import type { Options, TypeName } from '../options/Options';
import type { Refusal } from '../Result';
import { Cells } from '../shapes/table/Cells';
import type { Block, Mark } from '../text/Block';
import { Lines } from '../text/Lines';
import { Kind } from '../values/firstValue';
import { type Found, valueAround, valuesIn } from '../values/valuesIn';
import { VALUE_TYPES } from '../values/valueTypes';
import { lineName, quoted } from '../wording';
import { labelBefore, LAST_NUMBER, nthNumber, numbersBefore, unitAfter } from './keyPatterns';
import { plainestPattern, probe } from './probe';
import { sampleOf } from './sampleOf';
import { columnKey, type SampleTable, tableOf } from './tableOf';

const TYPE_OF_KIND: Partial<Record<Kind, TypeName>> = {
  [Kind.duration]: 'duration',
  [Kind.date]: 'date',
  [Kind.version]: 'version',
  [Kind.ip]: 'ip',
};

/** The key meant by pointing at a value: its column, label or position, whichever fits the most lines. */
export function inferKey(block: Block, mark: Mark, options: Options): NamedKey | Refusal {
  const sample = sampleOf(block, mark.line);
  const lines = new Lines(sample.text, sample.firstLine);
  const line = mark.line - sample.firstLine;
  const [lineStart, lineEnd] = [lines.start(line), lines.end(line)];
  const offset = lineStart + mark.from;
  const table = tableOf(sample, options);
  const cell = table && cellAround(lines, table, line, offset);
  if (table && cell && line < table.heldLines) return columnKey(table, cell.column);

  const isDelimited = cell && table.dialect.delimiter !== ' ';
  const [from, to] = isDelimited ? [cell.start, cell.end] : [lineStart, lineEnd];
  const values = [...valuesIn(lines.text, from, to)];
  const pointed = pointedValue(values, offset, lineStart + mark.to);
  const isFirstInCell = pointed === values[0];
  if (isDelimited && (table.isDeclared ? isFirstInCell : !pointed)) return columnKey(table, cell.column);
  if (!pointed) {
    return {
      refused: 'noKeys',
      line: mark.line,
      message: `There is no value at the cursor on ${lineName(mark.line)}; put it on the number to sort by.`,
    };
  }

  const text = lines.slice(line);
  const own: Found = { kind: pointed.kind, start: pointed.start - lineStart, end: pointed.end - lineStart };
  const score = ({ key }: NamedKey): number => {
    const found = probe(sample, key, options)?.found ?? [];
    const findsPointed = found.some(
      (other) =>
        other && other.start < pointed.end && other.end >= pointed.end && other.start <= pointed.start + 1,
    );
    return findsPointed ? found.filter((other) => other && areAlike(other.kind, pointed.kind)).length : 0;
  };
  const label = labelBefore(text, own);
  const labelled = label && {
    title: `the value after ${quoted(label.text)}`,
    key: { pattern: plainestPattern(label, sample, sample.text.length === block.text.length, options) },
  };
  // Where most lines name their values, one under another name is not a like value.
  const hasOthers = [...valuesIn(lines.text, lineStart, lineEnd)].length > 1;
  if (labelled && label.isName && hasOthers && 2 * score(labelled) > lines.count) return labelled;

  const unit = unitAfter(text, own);
  const type = TYPE_OF_KIND[pointed.kind];
  const skipped = numbersBefore(text, own.start);
  const candidates: (NamedKey | false | undefined)[] = [
    label?.isName && labelled,
    isDelimited && columnKey(table, cell.column),
    skipped === 0 && { title: 'the first value', key: {} },
    labelled,
    ...blankColumns(text, own, table),
    unit && { title: `the number before ${quoted(unit.text)}`, key: { pattern: unit.pattern } },
    type && { title: `the first ${VALUE_TYPES[type].noun}`, key: { type } },
    { title: `number ${skipped + 1} of the line`, key: { pattern: nthNumber(skipped) } },
    { title: 'the last number', key: { pattern: LAST_NUMBER } },
  ];
  const scored = candidates.flatMap((candidate) => (candidate ? { candidate, score: score(candidate) } : []));
  const best = scored.reduce((leader, next) => (next.score > leader.score ? next : leader));
  return best.score > 0 ? best.candidate : scored[scored.length - 2].candidate;
}

/** `512` is like `4.0K`, `1.9` like `1.9.2`, and `4:05` like `45s`. */
function areAlike(one: Kind, other: Kind): boolean {
  const pairs: [Kind, Kind][] = [
    [Kind.number, Kind.size],
    [Kind.number, Kind.version],
    [Kind.clock, Kind.duration],
    [Kind.clock, Kind.date],
  ];
  return one === other || pairs.some((pair) => pair.includes(one) && pair.includes(other));
}

/** The first value in the selection, else the one under the cursor, else the next, else the last. */
function pointedValue(values: Found[], offset: number, selectionEnd: number): Found | undefined {
  const selected = values.find(
    ({ start, end }) => end > offset && start < selectionEnd && offset < selectionEnd,
  );
  return (
    selected ?? valueAround(values, offset) ?? values.find(({ start }) => start > offset) ?? values.at(-1)
  );
}

function cellAround(
  lines: Lines,
  { dialect, rows }: SampleTable,
  line: number,
  offset: number,
): { column: number; start: number; end: number } | undefined {
  const row = rows.last.findIndex((last) => last >= line);
  if (row < 0) return undefined;
  const cells = new Cells(lines.text, dialect);
  let cell;
  cells.open(lines.start(rows.first[row]), lines.end(rows.last[row]));
  for (let column = 1; cells.next(); column++) {
    cell = { column, start: cells.start, end: cells.end };
    if (cells.outerEnd >= offset) break;
  }
  return cell;
}

function blankColumns(text: string, { start }: Found, table: SampleTable | undefined): NamedKey[] {
  const count = (part: string): number => part.match(/[^ \t]+/g)?.length ?? 0;
  const column = count(text.slice(0, start + 1));
  const fromRight = count(text.slice(start));
  const delimiter = table && table.dialect.delimiter !== ' ' ? { delimiter: ' ' } : {};
  return [
    { title: `field ${column}`, key: { column, ...delimiter } },
    {
      title: fromRight === 1 ? 'the last field' : `field ${fromRight} from the right`,
      key: { column: -fromRight, ...delimiter },
    },
  ];
}
