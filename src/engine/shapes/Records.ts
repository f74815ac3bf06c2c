/** Runs of lines that move as one, in input order. Lines between two records stay where they are. */
export interface Records {
  first: Uint32Array;
  last: Uint32Array;
  /** A record of several lines is one table row, with line breaks in its cells. */
  areRows: boolean;
}

export function lineRecords(from: number, to: number): Records {
  const first = new Uint32Array(Math.max(0, to - from));
  for (let record = 0; record < first.length; record++) first[record] = from + record;
  return { first, last: first, areRows: false };
}

export function recordsOf(first: number[], last: number[]): Records {
  return { first: Uint32Array.from(first), last: Uint32Array.from(last), areRows: false };
}

export function someRecords({ first, last, areRows }: Records, from: number, to?: number): Records {
  return { first: first.subarray(from, to), last: last.subarray(from, to), areRows };
}

/** The records that lie wholly within lines `from` to `to`. */
export function recordsWithin(records: Records, from: number, to: number): Records {
  let [start, end] = [0, records.first.length];
  while (start < end && records.first[start] < from) start++;
  while (end > start && records.last[end - 1] >= to) end--;
  return someRecords(records, start, end);
}

/** Whether each line from the first record's to the last's is a record by itself, as in most sorts. */
export function isDense({ first, last }: Records): boolean {
  const isOneArray = first.buffer === last.buffer;
  return (
    last[last.length - 1] - first[0] === first.length - 1 &&
    (isOneArray || first.every((line, at) => line === last[at]))
  );
}
