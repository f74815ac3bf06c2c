import { approximate } from '../../values/exact/decimal';
import type { Value } from '../../values/Value';
import type { DecimalType, Tick, TupleType } from '../../values/ValueType';
import { plural } from '../../wording';
import type { Axis, Bar, Ranks } from './Chart';
import type { Distribution } from './Distribution';
import { linearPositions, logarithmicPositions } from './positionsOf';

/** More bars than this are too thin to point at in a narrow column. */
const MOST_BARS = 32;

/** Few keys that repeat, such as status codes, are counted one by one. */
export function areCounted(keys: Distribution, distinct: number): boolean {
  return distinct < keys.count && (distinct <= MOST_BARS || keys.type.shape === 'words');
}

export function linearAxis(keys: Distribution, distinct: number): Axis {
  const { type } = keys;
  if (distinct <= MOST_BARS) {
    const scaled = areCounted(keys, distinct) ? undefined : toScale(keys, linearPositions);
    return scaled ?? { kind: 'keys', bars: groups(keys, 1) };
  }
  const axis =
    type.shape === 'decimal'
      ? bins(keys, type, false)
      : type.shape === 'tuple'
        ? families(keys, type)
        : undefined;
  return axis ?? { kind: 'groups', bars: groups(keys, Math.ceil(distinct / 20)) };
}

const MOST_WORDS = 20;

/**
 * A bar for each of the most frequent words, and one for the rest. The rest is no run of ranks, so its bar gets those from `end` on.
 */
export function wordAxis(keys: Distribution, end: number): { axis: Axis; rest: Ranks[] } {
  const frequent: Ranks[] = [];
  let distinct = 0;
  const sizeOf = ({ from, to }: Ranks): number => to - from;
  for (let from = 0, to = 0; from < keys.count; from = to, distinct++) {
    to = keys.nextKey(from);
    if (frequent.length === MOST_WORDS && to - from <= sizeOf(frequent[MOST_WORDS - 1])) continue;
    frequent.splice(frequent.findLastIndex((other) => sizeOf(other) >= to - from) + 1, 0, { from, to });
    frequent.length = Math.min(frequent.length, MOST_WORDS);
  }
  frequent.sort((a, b) => a.from - b.from);
  const bars = frequent.map(({ from, to }) => bar(keys, from, to, keys.label(from)));
  const rest = [...frequent, { from: keys.count }]
    .map(({ from }, at) => ({ from: frequent[at - 1]?.to ?? 0, to: from }))
    .filter((run) => sizeOf(run) > 0);
  if (rest.length > 0) {
    const label = plural(distinct - MOST_WORDS, 'other key');
    bars.push({
      from: end,
      to: end + rest.reduce((sum, run) => sum + sizeOf(run), 0),
      label,
      tick: label,
      isRest: true,
      sample: keys.sample(rest[0].from),
    });
  }
  return { axis: { kind: 'words', bars }, rest };
}

export function logarithmicAxis(keys: Distribution, distinct: number): Axis | undefined {
  if (keys.type.shape !== 'decimal' || !keys.type.logTicks || areCounted(keys, distinct)) return undefined;
  return distinct > MOST_BARS ? bins(keys, keys.type, true) : toScale(keys, logarithmicPositions);
}

/** A linear axis is crowded if one bar has more than this share of the records. */
const CROWDED = 0.4;
/** The logarithmic one is better if its fullest bar is at most this share of that one. */
const RELIEVED = 0.7;
/** On an axis to scale, keys within this share of the width count as one bar. */
const NEAR = 1 / 20;

/** Whether a long tail presses most keys together, and the logarithmic axis spreads them. */
export function showsMore(logarithmic: Axis, linear: Axis): boolean {
  const crowding = fullestShare(linear);
  return crowding > CROWDED && fullestShare(logarithmic) <= RELIEVED * crowding;
}

function fullestShare({ bars }: Axis): number {
  const sizes = bars.map(({ from, to, position }) => {
    if (position === undefined) return to - from;
    return (bars.findLast((other) => (other.position ?? 0) < position + NEAR)?.to ?? to) - from;
  });
  return Math.max(...sizes) / bars[bars.length - 1].to;
}

/** A bar for each key, where its value puts it, so that gaps and outliers show. */
function toScale(
  keys: Distribution,
  positionsOf: (values: Value[]) => number[] | undefined,
): Axis | undefined {
  if (keys.type.shape !== 'decimal') return undefined;
  const bars = groups(keys, 1);
  const positions = bars.length > 1 ? positionsOf(bars.map(({ from }) => keys.value(from))) : undefined;
  return positions && { kind: 'scale', bars: bars.map((one, at) => ({ ...one, position: positions[at] })) };
}

function bar(keys: Distribution, from: number, to: number, label: string, tick: string = label): Bar {
  return { from, to, label, tick, sample: from < to ? keys.sample(from) : '' };
}

/** A bar named for the keys at its two ends. */
function span(keys: Distribution, from: number, to: number): Bar {
  const first = keys.label(from);
  return bar(keys, from, to, keys.nextKey(from) >= to ? first : `${first} to ${keys.label(to - 1)}`, first);
}

function groups(keys: Distribution, keysEach: number): Bar[] {
  const bars: Bar[] = [];
  for (let from = 0, to = 0; from < keys.count; from = to) {
    for (let taken = 0; taken < keysEach && to < keys.count; taken++) to = keys.nextKey(to);
    bars.push(span(keys, from, to));
  }
  return bars;
}

/** Keys that the scale has no place for, such as infinities or 0 on a logarithmic one, get a bar at its end. */
function bins(keys: Distribution, type: DecimalType, logarithmic: boolean): Axis | undefined {
  const from = keys.search(0, (value) => approximate(value) > (logarithmic ? 0 : -Infinity));
  const to = keys.search(from, (value) => approximate(value) === Infinity);
  if (from === to) return undefined;
  const [min, max] = [approximate(keys.value(from)), approximate(keys.value(to - 1))];
  const ticks: Tick[] = (logarithmic ? type.logTicks?.(min, max) : type.ticks(min, max)) ?? [];
  if (ticks.length < 3) return undefined;

  const bars = from > 0 ? [span(keys, 0, from)] : [];
  let start = from;
  for (const [index, upper] of ticks.slice(1).entries()) {
    const end = keys.search(start, (value) => approximate(value) >= upper.at);
    bars.push(bar(keys, start, end, `${ticks[index].label} to under ${upper.label}`, ticks[index].label));
    start = end;
  }
  if (to === keys.count) return { kind: 'bins', bars, end: ticks[ticks.length - 1].label };
  return {
    kind: 'bins',
    bars: [...bars, { ...span(keys, to, keys.count), tick: ticks[ticks.length - 1].label }],
    end: keys.label(keys.count - 1),
  };
}

/** A bar for each major version, say, or each subnet: the finest division that fits. */
function families(keys: Distribution, type: TupleType): Axis | undefined {
  let best: Bar[] = [];
  for (let level = 1; level <= type.familyLevels; level++) {
    const bars: Bar[] = [];
    for (let from = 0; from < keys.count && bars.length <= MOST_BARS;) {
      const family = type.family(keys.value(from), level);
      const to = keys.search(from, (value) => type.family(value, level) !== family);
      bars.push(bar(keys, from, to, family));
      from = to;
    }
    if (bars.length > MOST_BARS) break;
    if (bars.length > best.length) best = bars;
  }
  return best.length > 1 ? { kind: 'groups', bars: best } : undefined;
}
