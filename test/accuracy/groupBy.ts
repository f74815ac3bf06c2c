/** The groups keep the order in which their keys first occur. */
export function groupBy<T>(values: T[], keyOf: (value: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(value);
  }
  return groups;
}

export const groupsOf = <T>(values: T[], keyOf: (value: T) => string) => [...groupBy(values, keyOf).values()];

export const sortedGroups = <T>(values: T[], keyOf: (value: T) => string) =>
  [...groupBy(values, keyOf)].sort(([a], [b]) => (a < b ? -1 : 1));
