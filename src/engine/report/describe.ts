/** The sentences of a report. */
import type { Options } from '../options/Options';
import type { RankedBlock } from '../order/rankBlock';
import type { Result, UnnecessaryReason } from '../Result';
import type { Rewrite } from '../rewrite/rewriteBlock';
import { Value } from '../values/Value';
import { VALUE_TYPES } from '../values/valueTypes';
import { grouped, plural } from '../wording';
import { rangeOf } from './rangeOf';

export const TOO_FEW_LINES = 'Sorting was unnecessary: there are fewer than two lines to sort.';

const KEYLESS_FATES: Record<Options['missingKey'], string> = {
  last: 'went last',
  first: 'went first',
  stay: 'stayed in place',
  withPrevious: 'moved with the line above',
  withNext: 'moved with the line below',
  refuse: 'was found',
};

export function recordNoun(blocks: RankedBlock[], { record }: Options): string {
  if (record !== 'line') return record === 'indent' ? 'record' : 'paragraph';
  return blocks.every(({ layout }) => layout.table && layout.table.dialect.delimiter !== ' ')
    ? 'row'
    : 'line';
}

export function typeNouns(blocks: RankedBlock[]): string {
  return [...new Set(blocks.map(({ keys }) => VALUE_TYPES[keys[0].type].noun))].join(' and ');
}

export function sortedMessage(blocks: RankedBlock[], options: Options, withKey: number): string {
  const where = blocks.length > 1 ? ` in ${plural(blocks.length, 'selection')}` : '';
  const ties = blocks[0].keys.slice(1).map(({ type }) => `, then by ${VALUE_TYPES[type].noun}`);
  const direction = options.order === 'descending' ? ', descending' : '';
  return `Sorted ${plural(withKey, recordNoun(blocks, options))}${where} by ${typeNouns(blocks)}${direction}${ties.join('')}.`;
}

export function whyUnnecessary(
  blocks: RankedBlock[],
  options: Options,
  withKey: number,
): [UnnecessaryReason, string] {
  const busy = blocks.filter(({ keys, held }) => keys[0].forms.length - held.from > 1);
  if (busy.length === 0) return ['tooFewLines', TOO_FEW_LINES];
  if (busy.every(hasEqualKeys)) {
    const { type, column, keyed } = busy[0].keys[0];
    const key = VALUE_TYPES[type].format(column.get(keyed[0], new Value()));
    const cause =
      blocks.length > 1
        ? 'within each selection all keys are equal'
        : `all ${grouped(withKey)} keys equal ${key}`;
    return ['allKeysEqual', `Sorting was unnecessary: ${cause}.`];
  }
  const subject = `${plural(withKey, recordNoun(blocks, options))} ${withKey === 1 ? 'is' : 'are'}`;
  return [
    'alreadySorted',
    `Sorting was unnecessary: the ${subject} already in ${options.order} order by ${typeNouns(blocks)}.`,
  ];
}

function hasEqualKeys({ ranked: { breaks } }: RankedBlock): boolean {
  return breaks.length > 1 && !breaks.includes(1, 1);
}

/** The start of a sentence about a block whose range is too large. */
export function rangeCause(block: RankedBlock, maxRange: number): string {
  const { tooWide } = block.ranked;
  const range = rangeOf(block, tooWide);
  const keys = tooWide === 0 ? 'the keys' : `the values of key ${tooWide} of thenBy`;
  const span = range ? `span ${range} values` : 'have no single integer range';
  return `The range was too large for one pass: ${keys} ${span} and maxRange is ${grouped(maxRange)}`;
}

export function rangeNotice(block: RankedBlock, maxRange: number, outcome: Result['outcome']): string {
  const { passes } = block.ranked.work;
  const how = `${grouped(passes)} radix pass${passes === 1 ? '' : 'es'}`;
  return `${rangeCause(block, maxRange)}, so ${how} ${outcome === 'sorted' ? 'sorted' : 'compared'} them instead.`;
}

export function blockNotes(blocks: RankedBlock[], options: Options): string[] {
  const readings = blocks.flatMap(({ layout, keys }) => [
    ...layout.notes,
    ...keys.flatMap(({ notes, keyed }, index) => {
      if (index === 0) return notes;
      return [...notes, ...(keyed.length === 0 ? ['No line has this key.'] : [])].map(
        (note) => `Key ${index} of thenBy: ${note}`,
      );
    }),
  ]);
  const onTop = blocks.reduce(
    (sum, { block, layout, held }) => sum + (block.marks ? held.from : layout.records.first[held.from]),
    0,
  );
  const header = onTop > 0 && options.header === 'auto' && options.record !== 'indent';
  return [...new Set(readings), ...(header ? [`${plural(onTop, 'header line')} stayed on top.`] : [])];
}

export function keylessNote(count: number, noun: string, { missingKey }: Options, moved: boolean): string {
  return moved
    ? `${plural(count, noun)} without a key ${KEYLESS_FATES[missingKey]}.`
    : `${plural(count, noun)} ${count === 1 ? 'has' : 'have'} no key.`;
}

export function rewriteNotes(rewrites: Rewrite[], noun: string): string[] {
  const removed = rewrites.reduce((sum, { removedRecords }) => sum + removedRecords, 0);
  return [
    ...(removed > 0 ? [`Removed ${plural(removed, noun)} whose key came earlier.`] : []),
    ...(rewrites.some(({ movedComma }) => movedComma)
      ? ['A comma moved, so that the last item still has none.']
      : []),
  ];
}
