import { Locator, UNWATCHED } from '../keys/Locator';
import { readKeys } from '../keys/readKeys';
import type { NamedKey } from '../options/NamedKey';
import type { Options } from '../options/Options';
import { isRefusal } from '../Result';
import type { Block } from '../text/Block';
import { Lines } from '../text/Lines';
import { Kind } from '../values/firstValue';
import { valuesIn } from '../values/valuesIn';
import { VALUE_TYPES } from '../values/valueTypes';
import { quoted, shortened } from '../wording';
import { type Label, labelBefore, LAST_NUMBER } from './keyPatterns';
import { probe } from './probe';
import { columnKey, tableOf } from './tableOf';

export interface Candidate extends NamedKey {
  noun: string;
  samples: string[];
  /** How many of the `total` lines that were looked at have it. */
  count: number;
  total: number;
}

const MOST_COLUMNS = 60;
const MOST_LABELS = 20;
const MOST_VALUES_PER_LINE = 60;

/** The keys that a sample of lines offers: columns, labelled values, the first value and the last. */
export function findCandidates(sample: Block, options: Options): Candidate[] {
  const table = tableOf(sample, options);
  const { labels, kinds } = survey(sample);
  const isTable =
    table &&
    (table.isDeclared ||
      table.names !== undefined ||
      (table.dialect.delimiter !== ' ' && !labels.some(({ isName }) => isName)));
  const columns = table
    ? Array.from({ length: Math.min(table.width, MOST_COLUMNS) }, (_, index) => columnKey(table, index + 1))
    : [];
  const ends: NamedKey[] = [
    { title: 'first number', key: {} },
    { title: 'last number', key: { pattern: LAST_NUMBER } },
  ];
  const others: NamedKey[] = [
    ...(['date', 'duration', 'ip', 'version'] as const)
      .filter((type) => kinds.has(Kind[type]))
      .map((type) => ({ title: `first ${VALUE_TYPES[type].noun}`, key: { type } })),
    ...(isTable ? [] : columns),
  ];
  const labelled = table?.isDeclared
    ? []
    : labels.map(({ text, pattern }) => ({ title: `value after ${quoted(text)}`, key: { pattern } }));

  // A further way to the same values would only lengthen the list.
  const seen = new Set<string>();
  return [
    ...(isTable ? columns : []),
    ...labelled,
    ...(table?.isDeclared ? [] : [...ends, ...others]),
  ].flatMap((named) => {
    const summary = summarise(sample, named, options);
    if (
      !summary ||
      (others.includes(named) &&
        (seen.has(summary.signature) || 2 * summary.candidate.count < summary.candidate.total))
    )
      return [];
    seen.add(summary.signature);
    return summary.candidate;
  });
}

/** The labels that recur, commonest first, and the kinds of value that occur. */
function survey(sample: Block): { labels: Label[]; kinds: Set<Kind> } {
  const lines = new Lines(sample.text);
  const counts = new Map<string, { label: Label; count: number }>();
  const kinds = new Set<Kind>();
  for (let line = 0; line < lines.count; line++) {
    const text = lines.slice(line);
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
    ({ label, count }) => count >= 2 && (label.isName || 2 * count > lines.count),
  );
  return {
    labels: recurring
      .sort((a, b) => b.count - a.count)
      .slice(0, MOST_LABELS)
      .map(({ label }) => label),
    kinds,
  };
}

function summarise(
  sample: Block,
  named: NamedKey,
  options: Options,
): { candidate: Candidate; signature: string } | undefined {
  const probed = probe(sample, named.key, options);
  if (!probed) return undefined;
  const [{ key, place }] = probed.layout.keys;
  // An open question of day and month is asked when the key is used.
  const keys = readKeys(new Locator(place, key, UNWATCHED), key);
  const found = probed.found.flatMap((value, record) =>
    value && (isRefusal(keys) || keys.forms[record] !== 0) ? value : [],
  );
  if (found.length === 0) return undefined;
  const samples = [
    ...new Set(found.slice(0, 50).map(({ start, end }) => shortened(sample.text.slice(start, end), 30))),
  ].slice(0, 3);
  const noun =
    VALUE_TYPES[isRefusal(keys) ? (keys.refused === 'ambiguous' ? 'date' : 'number') : keys.type].noun;
  return {
    candidate: { ...named, noun, samples, count: found.length, total: probed.found.length },
    signature: found.map(({ start }) => start).join(),
  };
}
