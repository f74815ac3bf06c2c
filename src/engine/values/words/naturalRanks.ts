/** Natural order: digit runs by value, and case and accents only to break ties. */

import { Ranking } from '../../sort/Ranking';
import { firstWhere } from '../../text/firstWhere';
import { AsciiKeys } from './AsciiKeys';

/** The collator reads no more digits than 254 as one number. */
const LONGEST_RUN = 200;
const LONG_RUN = new RegExp(`\\d{${LONGEST_RUN + 1},}`, 'g');

/** A longer run becomes one above all others, its length, and its digits in pieces. */
function comparable(text: string): string {
  if (text.length <= LONGEST_RUN) return text;
  return text.replace(LONG_RUN, (run) => {
    const digits = run.replace(/^0+(?=\d)/, '');
    if (digits.length <= LONGEST_RUN) return digits;
    return `${'9'.repeat(LONGEST_RUN + 1)}.${digits.length}${digits.replace(/\d{1,200}/g, '.1$&')}`;
  });
}

/** The rank of each of these distinct texts, from 0 and without gaps. */
export function naturalRanks(texts: string[]): Uint32Array {
  const keys = new AsciiKeys(texts, LONGEST_RUN);
  const spelled = texts.map(comparable);
  // Not made ahead: the first use of `Intl` takes a fifth of a worker's start.
  const collator = new Intl.Collator('en', { numeric: true });
  const compare = (a: number, b: number): number => collator.compare(spelled[a], spelled[b]);
  const { order, breaks } = inOrder(keys, compare);
  const others = keys.others.sort(compare);
  const ranks = new Uint32Array(texts.length);
  let [rank, at, last] = [-1, 0, -1];
  const place = (number: number, isNew: boolean): void => {
    ranks[(last = number)] = isNew ? ++rank : rank;
  };
  const placeUpTo = (end: number): void => {
    if (at < end) place(order[at], last < 0 || compare(last, order[at]) !== 0);
    if (at < end) for (at++; at < end; at++) place(order[at], breaks[at] === 1);
  };
  for (const other of others) {
    let reach = 1;
    while (at + reach < order.length && compare(order[at + reach], other) <= 0) reach *= 2;
    placeUpTo(
      firstWhere(at, Math.min(order.length, at + reach), (index) => compare(order[index], other) > 0),
    );
    place(other, last < 0 || compare(last, other) !== 0);
  }
  placeUpTo(order.length);
  return ranks;
}

/** The ASCII texts by counting passes. Only those that differ in case or in leading zeros alone meet the collator. */
function inOrder(keys: AsciiKeys, compare: (a: number, b: number) => number): Ranking {
  const ranking = new Ranking(keys.covered, Infinity);
  ranking.byRadix(keys, false);
  const { order, breaks } = ranking;
  for (let from = 0, to = 1; to <= order.length; to++) {
    if (to < order.length && breaks[to] === 0) continue;
    if (to - from > 1) order.subarray(from, to).sort(compare);
    for (let at = from + 1; at < to; at++) breaks[at] = Number(compare(order[at - 1], order[at]) !== 0);
    from = to;
  }
  return ranking;
}
