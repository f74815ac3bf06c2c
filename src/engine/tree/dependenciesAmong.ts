import type { Dependency } from './List';

/** The names that the record on a document line declares, and those that it uses. */
export interface Names {
  line: number;
  declared: string[];
  used: string[];
}

/** Each use of a name stays below the record that declares it, and above one that declares it anew. */
export function dependenciesAmong(records: Names[]): Dependency[] {
  const dependencies: Dependency[] = [];
  /** For each name, the line of its last declaration and then those of its uses since. */
  const linesOf = new Map<string, number[]>();
  for (const { line, declared, used } of records) {
    for (const name of new Set([...used, ...declared])) {
      const earlier = linesOf.get(name) ?? [];
      const declares = declared.includes(name);
      for (const above of declares ? earlier : earlier.slice(0, 1))
        dependencies.push({ above, below: line, name });
      if (declares) linesOf.set(name, [line]);
      else if (earlier.length > 0) earlier.push(line);
    }
  }
  return dependencies;
}
