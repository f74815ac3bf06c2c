import type { Alternatives } from '../../engine/explainSort';

/**
 * Keeps the lists in the order that the user has seen, since arrow keys step through them. Every reading of the
 * records stays on offer, and so does the key that the first sort had.
 */
export function mergeChoices(seen: Alternatives, found: Alternatives, firstKey: string): Alternatives {
  const keys = seen.keys.flatMap(
    (choice) =>
      found.keys.find(({ title }) => title === choice.title && title !== firstKey) ??
      (choice.title === firstKey ? choice : []),
  );
  return { ...found, records: withOthers(seen.records, found.records), keys: withOthers(keys, found.keys) };
}

function withOthers<Choice extends { title: string }>(choices: Choice[], others: Choice[]): Choice[] {
  return [...choices, ...others.filter((other) => !choices.some(({ title }) => title === other.title))];
}
