/** The sentences of a report. */
import type { RecordKeys } from '../keys/RecordKeys';
import { delimiterName } from '../options/describeOptions';
import type { Options } from '../options/Options';
import type { Ordered } from '../order/OrderedBlock';
import type { UnnecessaryReason } from '../Result';
import type { Effect } from '../rewrite/plan';
import { ALIGNED } from '../tree/Cells';
import { NOUNS } from '../tree/List';
import type { Table } from '../tree/Table';
import { Value } from '../values/Value';
import { grouped, plural, pluralOf } from '../wording';
import { endsOf, rangeOf } from './rangeOf';
import { spelledType } from './spelledType';

export function tooFewMessage(noun: string = 'line'): string {
  return `Sorting was unnecessary: there are fewer than two ${pluralOf(noun)} to sort.`;
}

const KEYLESS_FATES: Record<Options['missingKey'], string> = {
  last: 'went last',
  first: 'went first',
  stay: 'stayed in place',
  withPrevious: 'moved with the line above',
  withNext: 'moved with the line below',
  refuse: 'was found',
};

export function recordNoun(blocks: Ordered[]): string {
  return blocks.every(({ list }) => list.kind === blocks[0].list.kind)
    ? NOUNS[blocks[0].list.kind]
    : 'record';
}

function keyPhrase({ name, valueType: { noun } }: RecordKeys): string {
  return name === undefined || name === noun ? noun : `${name} (${noun})`;
}

export function keyPhrases(blocks: Ordered[]): string {
  return [...new Set(blocks.map(({ keys }) => keyPhrase(keys[0])))].slice(0, 3).join(' and ');
}

export function sortedMessage(blocks: Ordered[], withKey: number, removal: string): string {
  const where =
    blocks.length > 1
      ? ` in ${plural(blocks.length, blocks.every(({ list }) => list.kind === 'table') ? 'table' : 'selection')}`
      : '';
  const direction = ({ descending }: RecordKeys): string => (descending ? ', descending' : '');
  const [first, ...others] = blocks[0].keys;
  const ties = others.map((key) => `, then by ${keyPhrase(key)}${direction(key)}`);
  return `Sorted ${plural(withKey, recordNoun(blocks))}${where} by ${keyPhrases(blocks)}${direction(first)}${ties.join('')}.${removal}`;
}

/** The headline's second sentence, where records were removed. */
export function removalSentence(
  effects: Effect[],
  records: number,
  noun: string,
  { unique }: Options,
): string {
  const removed = effects.reduce((sum, { removedRecords }) => sum + removedRecords, 0);
  if (removed === 0) return '';
  const which = unique === 'records' ? 'identical to an earlier one' : 'whose key came earlier';
  return ` Removed ${plural(removed, noun)} ${which}, leaving ${grouped(records - removed)}.`;
}

export function whyUnnecessary(
  blocks: Ordered[],
  options: Options,
  withKey: number,
): [UnnecessaryReason, string] {
  const busy = blocks.filter(({ keys, titles }) => keys[0].forms.length - titles > 1);
  if (busy.length === 0) return ['tooFewLines', tooFewMessage(recordNoun(blocks))];
  if (busy.every(hasEqualKeys)) {
    const { column, keyed } = busy[0].keys[0];
    const key = spelledType(busy[0], 0).format(column.get(keyed[0], new Value()));
    const cause =
      blocks.length > 1
        ? 'within each selection all keys are equal'
        : `all ${grouped(withKey)} keys equal ${key}`;
    return ['allKeysEqual', `Sorting was unnecessary: ${cause}.`];
  }
  const subject = `${plural(withKey, recordNoun(blocks))} ${withKey === 1 ? 'is' : 'are'}`;
  return [
    'alreadySorted',
    `Sorting was unnecessary: the ${subject} already in ${options.order} order by ${keyPhrases(blocks)}.`,
  ];
}

function hasEqualKeys({ ranked: { breaks } }: Ordered): boolean {
  return breaks.length > 1 && !breaks.includes(1, 1);
}

/** The start of a sentence about a block whose range is too large. */
export function rangeCause(block: Ordered, maxRange: number): string {
  const { tooWide } = block.ranked;
  const range = rangeOf(block, tooWide);
  const keys = tooWide === 0 ? 'the keys' : `the values of ${laterKeyName(block.keys[tooWide], tooWide)}`;
  const span = range ? `span ${range} values` : 'have no single integer range';
  return `The range was too large for one pass: ${keys} ${span} and maxRange is ${grouped(maxRange)}`;
}

/** What a key that breaks ties is called. */
function laterKeyName({ name }: RecordKeys, index: number): string {
  return name ?? `key ${index + 1}`;
}

export function rangeNotice(block: Ordered): string {
  const { tooWide } = block.ranked;
  const key = block.keys[tooWide];
  const type = spelledType(block, tooWide);
  const [least, most] = endsOf(block, tooWide).map((record) =>
    type.format(key.column.get(record, new Value())),
  );
  const whose = tooWide === 0 ? '' : ` of ${laterKeyName(key, tooWide)}`;
  return `The range${whose}, ${least} to ${most}, was too large for one pass, so it took several.`;
}

export function blockNotes(blocks: Ordered[], options: Options): string[] {
  const readings = blocks.flatMap(({ list, keys }) => [
    ...(list.table && list.kind !== 'inline' && options.delimiter === 'auto'
      ? tableNotes(list.table, options)
      : []),
    ...(list.notes ?? []),
    ...(list.linesBelow ? [`${plural(list.linesBelow, 'footer line')} stayed at the bottom.`] : []),
    ...keys.flatMap((key, index) => {
      const { notes, keyed } = key;
      if (index === 0) return notes;
      return [...notes, ...(keyed.length === 0 ? ['No line has this key.'] : [])].map(
        (note) => `Then by ${laterKeyName(key, index)}: ${note}`,
      );
    }),
  ]);
  const onTop = blocks.reduce(
    (sum, { isMarked, list, linesOnTop }) => sum + (isMarked || list.isEnclosed ? 0 : linesOnTop),
    0,
  );
  const header = onTop > 0 && options.header === 'auto';
  const held =
    blocks[0].list.kind === 'inline'
      ? `${plural(onTop, 'word')} stayed in front.`
      : `${plural(onTop, 'header line')} stayed on top.`;
  return [...new Set(readings), ...(header ? [held] : [])];
}

/** Anyone sees columns that these part, so they get no note. */
const USUAL_DELIMITERS = [',', '\t', '|', ' ', ALIGNED];

function tableNotes({ cells, numbered, width }: Table, { column }: Options): string[] {
  const { delimiter } = typeof column === 'number' ? (numbered ?? cells) : cells;
  if (USUAL_DELIMITERS.includes(delimiter)) return [];
  return width > 1 || column !== null ? [`Columns are separated by ${delimiterName(delimiter)}.`] : [];
}

export function keylessNote(count: number, noun: string, { missingKey }: Options, moved: boolean): string {
  return moved
    ? `${plural(count, noun)} without a key ${KEYLESS_FATES[missingKey]}.`
    : `${plural(count, noun)} ${count === 1 ? 'has' : 'have'} no key.`;
}

export function effectNotes(effects: Effect[]): string[] {
  return effects.some(({ movedComma }) => movedComma)
    ? ['A comma moved, so that the last item still has none.']
    : [];
}
