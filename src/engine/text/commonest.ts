/** The item that occurs most often. Among equally common ones, the first by `prefer`, or else the earliest. */
export function commonest<Item>(
  items: Item[],
  prefer: (a: Item, b: Item) => number = () => 0,
): { item: Item | undefined; count: number } {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  const [item, count = 0] =
    [...counts].sort(([a, first], [b, second]) => second - first || prefer(a, b))[0] ?? [];
  return { item, count };
}
