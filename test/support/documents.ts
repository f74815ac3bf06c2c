import fc from 'fast-check';
import { runEngine } from './runEngine';

/** No selection, a cursor, a selection of any two places, or several cursors. */
export const gesture = fc.record({
  kind: fc.constantFrom('none', 'cursor', 'cursor', 'selection', 'marks'),
  places: fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 3, maxLength: 3 }),
  options: fc.record(
    {
      order: fc.constant('descending'),
      missingKey: fc.constantFrom('first', 'stay', 'withPrevious', 'withNext'),
    },
    { requiredKeys: [] },
  ),
});

export type Gesture = typeof gesture extends fc.Arbitrary<infer Value> ? Value : never;

export function sortedBy({ kind, places, options }: Gesture, text: string, file: string) {
  const lines = text.split(/\r?\n/);
  const [one, two, three] = places.map(([row, column]) => [
    row % lines.length,
    column % (lines[row % lines.length].length + 1),
  ]);
  const selections = {
    none: undefined,
    cursor: [[...one, ...one]],
    selection: [[...one, ...two]],
    marks: [one, two, three].map((place) => [...place, ...place]),
  }[kind];
  return runEngine({ text, file, options, selections, command: kind === 'cursor' ? 'sortAtCursor' : 'sort' });
}

/** The same for any two values that differ only in the order of their lists and properties. */
export function unordered(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(unordered).sort().join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  const entries = Object.entries(value).map(([name, inner]) => `${JSON.stringify(name)}:${unordered(inner)}`);
  return `{${entries.sort().join()}}`;
}
