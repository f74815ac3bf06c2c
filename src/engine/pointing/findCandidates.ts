import { readKeys } from '../keys/readKeys';
import type { NamedKey } from '../options/NamedKey';
import { isRefusal } from '../Result';
import { fieldsIn } from '../shapes/fields/FieldFinder';
import { NOUNS } from '../shapes/Shape';
import { hasDelimiter } from '../shapes/table/Cells';
import type { SortRequest } from '../SortRequest';
import { Kind } from '../values/firstValue';
import { Value } from '../values/Value';
import { valuesIn } from '../values/valuesIn';
import { VALUE_TYPES } from '../values/valueTypes';
import { quoted, shortened } from '../wording';
import { aimOf } from './aimOf';
import { type Label, labelBefore, LAST_NUMBER } from './keyPatterns';
import { columnKey, Sample, shapeWithColumns } from './Sample';

export interface Candidate extends NamedKey {
  noun: string;
  samples: string[];
  /** How many of the `total` records that were looked at have it, and what one of them is called. */
  record: string;
  isSample: boolean;
  count: number;
  total: number;
}

const MOST_COLUMNS = 60;
const MOST_LABELS = 20;
const MOST_VALUES_PER_LINE = 60;

const SAMPLE_RECORDS = 2000;

/** The keys that the first block offers: columns, fields, labelled values, the first value and the last, and then words. */
export function findCandidates(request: SortRequest): Candidate[] {
  const aim = aimOf(request);
  const block = isRefusal(aim) ? undefined : aim.blocks.at(0);
  const shape = block && shapeWithColumns(block, request.options);
  if (!shape || isRefusal(shape)) return [];
  const sample = new Sample(block, shape, request.options, SAMPLE_RECORDS);
  const { table } = shape;
  const fields = fieldKeys(sample);
  const { labels, kinds } = survey(sample);
  const isTable =
    table &&
    (table.isDeclared ||
      table.names !== undefined ||
      (hasDelimiter(table.cells) && !labels.some(({ isName }) => isName)));
  const columns = table
    ? Array.from({ length: Math.min(table.width, MOST_COLUMNS) }, (_, index) => columnKey(table, index + 1))
    : [];
  const ends: NamedKey[] = [
    { title: shape.name === 'entry' ? 'time stamp' : 'first number', key: {} },
    { title: 'last number', key: { pattern: LAST_NUMBER } },
  ];
  const others: NamedKey[] = [
    ...(['date', 'duration', 'ip', 'version'] as const)
      .filter((type) => kinds.has(Kind[type]))
      .map((type) => ({ title: `first ${VALUE_TYPES[type].noun}`, key: { type } })),
    ...(isTable ? [] : columns),
  ];
  const labelled =
    table?.isDeclared || fields.length > 0
      ? []
      : labels.map(({ text, pattern }) => ({ title: `value after ${quoted(text)}`, key: { pattern } }));

  // A further way to the same values would only lengthen the list.
  const seen = new Set<string>();
  const found = [
    ...(isTable ? columns : []),
    ...fields,
    ...labelled,
    ...(table?.isDeclared || fields.length > 0 ? [] : [...ends, ...others]),
    ...(isTable || fields.length > 0 ? [] : [{ title: 'whole line', key: { type: 'text' as const } }]),
    { title: 'line length', key: { type: 'length' as const } },
  ].flatMap((named) => {
    const summary = summarise(sample, named);
    if (!summary) return [];
    const { candidate, signature } = summary;
    const isIdle =
      seen.has(signature) ||
      2 * candidate.count < candidate.total ||
      (isWords(candidate) && candidate.samples.length < 2);
    if (others.includes(named) && isIdle) return [];
    seen.add(signature);
    return candidate;
  });
  return [...found.filter((candidate) => !isWords(candidate)), ...found.filter(isWords)];
}

function isWords({ noun }: Candidate): boolean {
  return noun === 'text' || noun === 'length';
}

/** The fields that two or more records have, in the order in which they first show. */
function fieldKeys({ block: { lines }, shape: { records, fields }, records: sampled }: Sample): NamedKey[] {
  const counts = new Map<string, number>();
  for (const record of sampled) {
    const from = lines.start((records.heads ?? records.first)[record]);
    if (!fields && lines.text[from] !== '{') continue;
    for (const path of new Set(
      fieldsIn(lines.text, from, lines.end(records.last[record]), fields ?? {}).map((field) => field.path),
    ))
      counts.set(path, (counts.get(path) ?? 0) + 1);
  }
  return [...counts]
    .filter(([, count]) => count > 1)
    .slice(0, MOST_COLUMNS)
    .map(([field]) => ({ title: `field ${quoted(field)}`, key: { field } }));
}

/** The labels that recur, commonest first, and the kinds of value that occur. */
function survey({ block: { lines }, shape, records }: Sample): { labels: Label[]; kinds: Set<Kind> } {
  const counts = new Map<string, { label: Label; count: number }>();
  const kinds = new Set<Kind>();
  for (const record of records) {
    const text = lines.slice(shape.records.first[record], shape.records.last[record]).slice(0, 5000);
    let values = 0;
    for (const found of valuesIn(text, 0, text.length)) {
      if (++values > MOST_VALUES_PER_LINE) break;
      kinds.add(found.kind);
      const label = labelBefore(text, found);
      if (label)
        counts.set(label.text, {
          label: counts.get(label.text)?.label ?? label,
          count: (counts.get(label.text)?.count ?? 0) + 1,
        });
    }
  }
  const recurring = [...counts.values()].filter(
    ({ label, count }) => count >= 2 && (label.isName || 2 * count > records.length),
  );
  return {
    labels: recurring
      .sort((a, b) => b.count - a.count)
      .slice(0, MOST_LABELS)
      .map(({ label }) => label),
    kinds,
  };
}

function summarise(sample: Sample, named: NamedKey): { candidate: Candidate; signature: string } | undefined {
  const { block, shape, records } = sample;
  // An open question of day and month is asked when the key is used.
  const isNamed = named.key.column !== undefined || named.key.field !== undefined;
  const keys = readKeys({ texts: sample.textsOf(named.key), isNamed });
  const isWorded = !isRefusal(keys) && (keys.valueType.shape === 'words' || keys.type === 'length');
  const found = sample
    .probe(isWorded ? { ...named.key, type: 'text' } : named.key)
    .flatMap((value, record) =>
      value && (isRefusal(keys) || keys.forms[record] !== 0) ? { ...value, record } : [],
    );
  if (found.length === 0) return undefined;
  const spelled = found
    .slice(0, 50)
    .map(({ start, end, record }) =>
      isWorded
        ? keys.valueType.format(keys.column.get(record, new Value()))
        : block.lines.text.slice(start, end),
    );
  const samples = [...new Set(spelled.map((text) => shortened(text, 30)))].slice(0, 3);
  const noun = isRefusal(keys) ? (keys.refused === 'ambiguous' ? 'date' : 'number') : keys.valueType.noun;
  return {
    candidate: {
      ...named,
      noun,
      samples,
      count: found.length,
      total: records.length,
      record: NOUNS[shape.name],
      isSample: shape.records.first.length > SAMPLE_RECORDS,
    },
    signature: found.map(({ start }) => start).join(),
  };
}
