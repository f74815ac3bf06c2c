import type { Ordered } from '../../order/OrderedBlock';
import { EMPTY } from '../../text/Lines';
import { Value } from '../../values/Value';
import type { ValueType } from '../../values/ValueType';
import { VALUE_TYPES } from '../../values/valueTypes';
import { recordNoun } from '../describe';
import { rangeOf } from '../rangeOf';
import { spelledType } from '../spelledType';
import { areCounted, linearAxis, logarithmicAxis, showsMore, wordAxis } from './axes';
import type { Chart, Entry, Method, Places, RecordLines } from './Chart';
import { gatherKeys } from './gatherKeys';
import { statistics } from './statistics';

const EXTREMES = 3;
const KEYLESS = 10;
const METHOD_ROWS = 8;

export function buildChart(
  blocks: Ordered[],
  lines: RecordLines | undefined,
  maxRange: number,
): { chart: Chart; places?: Places } {
  const { keys, records } = gatherKeys(blocks);
  const distinct = keys.distinct();
  const entries = (from: number, to: number, step: number, most: number): Entry[] => {
    const found: Entry[] = [];
    for (let rank = from; rank !== to && found.length < most; rank += step) {
      const line = lines?.first[records[rank]] ?? 0;
      if (line !== EMPTY)
        found.push({
          rank,
          line: lines && lines.origin + line,
          key: rank < keys.count ? keys.label(rank) : '',
          text: keys.sample(rank),
        });
    }
    return found;
  };
  // No record is at both ends, and keys that are all equal have no ends.
  const half = distinct > 1 ? keys.count >> 1 : 0;
  const words = keys.type.shape === 'words' ? wordAxis(keys, records.length) : undefined;
  const linear = words?.axis ?? linearAxis(keys, distinct);
  const logarithmic = logarithmicAxis(keys, distinct);
  const isCounted = areCounted(keys, distinct);
  // Plain numbers that are few and come twice each on average are labels more often than amounts.
  const areCodes = isCounted && keys.type === VALUE_TYPES.number && keys.count >= 2 * distinct;
  const chart: Chart = {
    noun: keys.type.noun,
    record: recordNoun(blocks),
    withKey: keys.count,
    withoutKey: records.length - keys.count,
    distinct,
    statistics: statistics(keys),
    linear,
    logarithmic,
    startsLogarithmic: logarithmic !== undefined && showsMore(logarithmic, linear),
    isCounted,
    areCodes,
    ends: namesOfEnds(keys.type),
    smallest: entries(0, half, 1, EXTREMES),
    largest: entries(keys.count - 1, keys.count - 1 - half, -1, EXTREMES),
    keyless: entries(keys.count, records.length, 1, KEYLESS),
    method: methodOf(blocks, maxRange),
  };
  return { chart, places: lines && { ...lines, records, rest: words?.rest ?? [] } };
}

function namesOfEnds({ noun, shape }: ValueType): Chart['ends'] {
  if (noun === VALUE_TYPES.date.noun) return ['Earliest', 'Latest'];
  if (noun === VALUE_TYPES.duration.noun) return ['Shortest', 'Longest'];
  return shape === 'decimal' ? ['Smallest', 'Largest'] : ['First', 'Last'];
}

/** The work is that of all blocks; the range and the rows are of the widest kind, or else the first. */
function methodOf(blocks: Ordered[], maxRange: number): Method {
  const shown = blocks.find(({ ranked }) => ranked.tooWide >= 0) ?? blocks[0];
  const { order, firstBreaks } = shown.ranked;
  const { column } = shown.keys[0];
  const valueType = spelledType(shown, 0);
  const rows: Method['rows'] = [];
  for (let start = 0; start < order.length && rows.length < METHOD_ROWS;) {
    const next = firstBreaks.indexOf(1, start + 1);
    const count = (next < 0 ? order.length : next) - start;
    rows.push({ key: valueType.format(column.get(order[start], new Value())), count, start });
    start += count;
  }
  const works = blocks.map(({ ranked }) => ranked.work);
  return {
    range: rangeOf(shown, 0),
    maxRange,
    counters: works.reduce((most, { counters }) => Math.max(most, counters), 0),
    passes: works.reduce((sum, { passes }) => sum + passes, 0),
    visits: works.reduce((sum, { visits }) => sum + visits, 0),
    rows,
  };
}
