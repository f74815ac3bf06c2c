/** The one list of keys that the default, the cursor and the picker choose from. */
import { keyName } from '../../options/keyName';
import type { NamedKey } from '../../options/NamedKey';
import type { TypeName } from '../../options/Options';
import { Profile } from '../../profile/Profile';
import { isRefusal } from '../../Result';
import { ALIGNED } from '../../tree/Cells';
import { fieldsIn } from '../../tree/fields/walkFields';
import { hasColumns } from '../../tree/List';
import { isDense, linesOfRecord } from '../../tree/Records';
import { findColumn, type Table } from '../../tree/Table';
import { Kind } from '../../values/firstValue';
import { type Found, valuesIn } from '../../values/valuesIn';
import { VALUE_TYPES } from '../../values/valueTypes';
import { quoted } from '../../wording';
import {
  commasIn,
  fieldAround,
  labelBefore,
  LAST_NUMBER,
  leadPattern,
  nthField,
  nthItem,
  nthNumber,
  numbersBefore,
  unitAfter,
} from './keyPatterns';
import type { Sample } from './Sample';

export interface Candidate extends NamedKey {
  /**
   * What finds the value: a `column`, a `field`, the `lead` of its line, a `name` (`ms=`), a `word` (`took`) or
   * `sign` (`★`) before it, a `unit` after it, its `place` among the fields, its `type`, or its `count` among the numbers.
   */
  by: 'column' | 'field' | 'lead' | 'name' | 'word' | 'sign' | 'unit' | 'place' | 'type' | 'count';
}

const MOST_COLUMNS = 200;
const MOST_VALUES = 60;
const MOST_LINES = 40;

/** Columns, then fields, then the ways to each value in some of the records. Each is worked out when it is asked for. */
export function* candidateKeys(sample: Sample, records: number[]): Generator<Candidate> {
  const { block, list } = sample;
  const { lines } = block;
  const { table } = list;
  for (let column = 1; table && column <= Math.min(table.width, MOST_COLUMNS); column++)
    yield columnKey(table, column);
  yield* fieldKeys(sample);
  const seen = new Set<string>();
  for (const record of records) {
    const { head: first, last } = linesOfRecord(list.records, record);
    for (let line = first, count = 0; line <= Math.min(last, first + MOST_LINES); line++) {
      for (const found of valuesIn(
        lines.text,
        lines.start(line),
        Math.min(lines.end(line), lines.start(line) + 2000),
      )) {
        if (++count > MOST_VALUES) break;
        for (const way of waysToFind(sample, line, found))
          if (seen.size < seen.add(way.title).size) yield way;
      }
    }
  }
}

/** By name where that leads back to the column, since a name still holds when columns are added. */
export function columnKey(table: Table, column: number): Candidate {
  const name = table.names?.[column - 1];
  const found = name ? findColumn(table, name) : undefined;
  const isUsable = name && found && !isRefusal(found) && found.column === column;
  const delimiter = table.cells.delimiter === ALIGNED ? { delimiter: ALIGNED } : {};
  return {
    by: 'column',
    title: name ? `column ${quoted(name)}` : `column ${column}`,
    key: isUsable ? { column: name } : { column, ...delimiter },
  };
}

/** The fields that two or more records have, by their mean place in a record. */
function fieldKeys({ block: { lines }, list: { records, fields }, records: sampled }: Sample): Candidate[] {
  const places = new Map<string, number[]>();
  for (const record of sampled) {
    const { head, last } = linesOfRecord(records, record);
    const all = fields ? fieldsIn(lines.text, lines.start(head), lines.end(last), fields) : [];
    const paths = all
      .filter(({ path, isOwn }) => path !== '' && !isOwn)
      .map(({ path, place }) => (path.endsWith('td') ? place : path));
    [...new Set(paths)].forEach((path, at) => places.get(path)?.push(at) ?? places.set(path, [at]));
  }
  const meanOf = (all: number[]): number => all.reduce((sum, at) => sum + at, 0) / all.length;
  return [...places]
    .filter(([, all]) => all.length > 1)
    .sort(([a, one], [b, other]) => meanOf(one) - meanOf(other) || (a < b ? -1 : 1))
    .slice(0, MOST_COLUMNS)
    .map(([field]) => ({ by: 'field', title: `field ${quoted(field)}`, key: { field } }));
}

const TYPE_OF_KIND: Partial<Record<Kind, Exclude<TypeName, 'text'>>> = {
  [Kind.duration]: 'duration',
  [Kind.date]: 'date',
  [Kind.version]: 'version',
  [Kind.ip]: 'ip',
};

/** The keys that may lead to one value of a line, the most telling first. */
export function waysToFind(
  { block: { lines, passage }, list }: Sample,
  line: number,
  found: Found,
): Candidate[] {
  const text = lines.slice(line);
  const own: Found = {
    kind: found.kind,
    start: found.start - lines.start(line),
    end: found.end - lines.start(line),
  };
  const label = labelBefore(text, own);
  const unit = unitAfter(text, own);
  const type = TYPE_OF_KIND[found.kind];
  const skipped = numbersBefore(text, own.start);
  const isTall = !hasColumns(list) && !isDense(list.records);
  const lead = isTall && leadPattern(text, own, Profile.of(lines, passage.format).lead(line).label);
  const labelled = label && {
    by: label.by,
    title: `value after ${quoted(label.text)}`,
    key: { pattern: label.pattern },
  };
  const ways: (Candidate | false | undefined)[] = [
    labelled?.by === 'name' && labelled,
    lead && { by: 'lead', title: lead.title, key: { pattern: lead.pattern, ignoreCase: true } },
    labelled?.by !== 'name' && labelled,
    ...placeKeys(text, own),
    unit && { by: 'unit', title: `number before ${quoted(unit.text)}`, key: { pattern: unit.pattern } },
    type && { by: 'type', title: `first ${VALUE_TYPES[type].noun}`, key: { type } },
    { by: 'count', title: `number ${skipped + 1} of the line`, key: { pattern: nthNumber(skipped) } },
    { by: 'count', title: 'last number', key: { pattern: LAST_NUMBER } },
  ];
  return ways.filter((way) => way !== false && way !== undefined);
}

/** Its word from either end; its field, where a span in quotes or brackets is one and a unit may follow; its item between commas. */
function placeKeys(text: string, { start }: Found): Candidate[] {
  const count = (part: string): number => part.match(/[^ \t]+/g)?.length ?? 0;
  const [word, fromRight] = [count(text.slice(0, start + 1)), count(text.slice(start))];
  const field = fieldAround(text, start);
  const inside = numbersBefore(text.slice(field.start), start - field.start);
  const commas = commasIn(text).filter((at) => at < start).length;
  const byWord = (column: number): Candidate => {
    const key = { column, delimiter: ' ' };
    return { by: 'place', title: keyName(key) as string, key };
  };
  return [
    byWord(word),
    byWord(-fromRight),
    {
      by: 'place',
      title: `value in field ${field.index + 1}`,
      key: { pattern: nthField(field.index, inside) },
    },
    ...(commas > 1
      ? [{ by: 'place' as const, title: `item ${commas + 1}`, key: { pattern: nthItem(commas) } }]
      : []),
  ];
}
