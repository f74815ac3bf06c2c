import { type Candidate, candidateKeys } from '../keys/candidates/candidateKeys';
import { LAST_NUMBER } from '../keys/candidates/keyPatterns';
import { Sample } from '../keys/candidates/Sample';
import { readKeys } from '../keys/readKeys';
import type { NamedKey } from '../options/NamedKey';
import { isRefusal } from '../Result';
import type { SortRequest } from '../SortRequest';
import { spread } from '../text/spread';
import { hasDelimiter } from '../tree/Cells';
import { NOUNS } from '../tree/List';
import { Value } from '../values/Value';
import { shortened } from '../wording';
import { aimOf } from './aimOf';
import { listWithColumns } from './listOf';
import { wordFields } from './wordFields';

/** A key as the picker lists it. */
export interface OfferedKey extends NamedKey {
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
/** The labels are those of this many records. */
const MODEL_RECORDS = 60;
const SAMPLE_RECORDS = 2000;

/** The keys that the first block offers: columns, fields, labelled values, the first value and the last, and then words. */
export function findCandidates(request: SortRequest): OfferedKey[] {
  const aim = aimOf(request);
  const block = isRefusal(aim) ? undefined : aim.blocks.at(0);
  const list = block && listWithColumns(block, request.options);
  if (!list || isRefusal(list)) return [];
  const sample = new Sample(block, list, request.options, SAMPLE_RECORDS);
  const { table } = list;
  const models = spread(0, sample.records.length, MODEL_RECORDS).map((at) => sample.records[at]);
  const all = [...candidateKeys(sample, models)];
  const of = (...ways: Candidate['by'][]): Candidate[] =>
    all.filter(({ by }) => ways.includes(by)).slice(0, MOST_COLUMNS);
  const [columns, fields] = [of('column'), of('field')];
  const hasOwnNames = table?.isStated || fields.length > 0;
  const labels = hasOwnNames
    ? []
    : commonLabels(
        new Sample(block, list, request.options, MODEL_RECORDS),
        of('name', 'sign', 'word', ...(list.hasLabelledLines ? ['lead' as const] : [])),
      );
  const isTable =
    table &&
    (table.isStated ||
      table.names !== undefined ||
      (hasDelimiter(table.cells) && !labels.some(({ by }) => by === 'name')));
  const ends: NamedKey[] = [
    { title: list.ownKey?.type === 'date' ? 'time stamp' : 'first number', key: {} },
    { title: 'last number', key: { pattern: LAST_NUMBER } },
  ];
  const words = isTable || fields.length > 0 ? [] : wordFields(sample, request.options);
  const others: NamedKey[] = [...of('type'), ...(isTable ? [] : columns)];
  // A further way to the same values would only lengthen the list.
  const seen = new Set<string>();
  const found = [
    ...(isTable ? columns : []),
    ...fields,
    ...labels,
    ...(hasOwnNames ? [] : [...ends, ...others]),
    ...words,
    ...(isTable || (fields.length > 0 && !list.fields?.areNamed)
      ? []
      : [{ title: list.isEnclosed || list.inner ? 'name' : 'whole line', key: { type: 'text' as const } }]),
    { title: 'line length', key: { type: 'length' as const } },
  ].flatMap((named) => {
    const summary = summarise(sample, named);
    if (!summary) return [];
    const { candidate, signature } = summary;
    const isIdle =
      seen.has(signature) ||
      2 * candidate.count < candidate.total ||
      (isWords(candidate) && candidate.samples.length < 2);
    if ((others.includes(named) || words.includes(named)) && isIdle) return [];
    seen.add(signature);
    return candidate;
  });
  return [...found.filter((candidate) => !isWords(candidate)), ...found.filter(isWords)];
}

/** Those that several records have, the commonest first. A mere word has to be in most. */
function commonLabels(few: Sample, labels: Candidate[]): Candidate[] {
  return labels
    .map((label) => ({ label, count: few.probe(label.key).filter(Boolean).length }))
    .filter(({ label, count }) => count > 1 && (label.by !== 'word' || 2 * count > few.records.length))
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_LABELS)
    .map(({ label }) => label);
}

function isWords({ noun }: OfferedKey): boolean {
  return noun === 'text' || noun === 'length';
}

function summarise(
  sample: Sample,
  named: NamedKey,
): { candidate: OfferedKey; signature: string } | undefined {
  const { block, list, records } = sample;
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
      title: named.title,
      key: named.key,
      noun,
      samples,
      count: found.length,
      total: records.length,
      record: NOUNS[list.kind],
      isSample: list.records.first.length > SAMPLE_RECORDS,
    },
    signature: found.map(({ start }) => start).join(),
  };
}
