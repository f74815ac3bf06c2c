import type { Lines } from '../text/Lines';
import type { Dependency } from './List';
import type { OwnLines } from './Records';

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

/** In YAML, an alias has to stay below its anchor. */
export function anchorsIn(lines: Lines, records: OwnLines[]): Dependency[] {
  if (!lines.slice(records[0].head, records[records.length - 1].last).includes('&')) return [];
  return dependenciesAmong(
    records.map(({ head, last }) => {
      const marked = lines.slice(head, last).match(/(?<=^|[\s[{,])[&*][^\s,[\]{}]+/g) ?? [];
      const named = (mark: string): string[] =>
        marked.filter((word) => word[0] === mark).map((word) => word.slice(1));
      return { line: lines.firstLine + head, declared: named('&'), used: named('*') };
    }),
  );
}
