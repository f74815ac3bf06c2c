/** Generated texts whose true order is known: lists, tables, logs and records of several lines. */
import fc from 'fast-check';

export const NAMES = [
  'ash',
  'birch',
  'cedar',
  'elm',
  'fir',
  'hazel',
  'larch',
  'maple',
  'oak',
  'pine',
  'rowan',
  'yew',
];

export interface Entry {
  name: string;
  key: number;
  other: number;
}

/** Entries with different names and keys, not yet in order. */
export function entries(least = 4) {
  return fc
    .tuple(
      fc.shuffledSubarray(NAMES, { minLength: least, maxLength: 9 }),
      fc.uniqueArray(fc.integer({ min: 1, max: 1800 }), { minLength: 9, maxLength: 9 }),
      fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 9, maxLength: 9 }),
    )
    .map(([names, keys, others]): Entry[] =>
      names.map((name, at) => ({ name, key: keys[at], other: others[at] })),
    )
    .filter((all) => byKey(all).some((entry, at) => entry !== all[at]));
}

export function byKey<Keyed extends { key: number }>(all: Keyed[]) {
  return all.toSorted((a, b) => a.key - b.key);
}

/** In a generated line, this stands just before the key. */
export const CURSOR = '‸';

/** The text without its cursor marks, and a cursor at the nth of them. */
export function pointed(marked: string, nth: number) {
  const places = marked
    .split('\n')
    .flatMap((line, at) => (line.includes(CURSOR) ? [[at, line.indexOf(CURSOR)]] : []));
  const place = places[nth % places.length];
  return { text: unmarked(marked), command: 'sortAtCursor', selections: [[...place, ...place]] };
}

export function unmarked(marked: string) {
  return marked.replaceAll(CURSOR, '');
}

export function stampOf(seconds: number) {
  return new Date(Date.UTC(2031, 4, 2, 10, 0, seconds)).toISOString().slice(0, 19).replace('T', ' ');
}
