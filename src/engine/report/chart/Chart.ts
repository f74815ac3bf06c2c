/** What the panel shows. It is small whatever the size of the input: bins and samples, never all lines. */
export interface Chart {
  /** The type as a sentence names it. */
  noun: string;
  /** What one record is called. */
  record: string;
  withKey: number;
  withoutKey: number;
  distinct: number;
  /** Absent for words, of which they would say nothing. */
  statistics?: Statistics;
  linear: Axis;
  /** Absent where the keys have no positive range. */
  logarithmic?: Axis;
  /** The logarithmic axis shows more than the linear one. */
  startsLogarithmic: boolean;
  /** Each bar is a key with its count, and some key repeats. */
  isCounted: boolean;
  /** The keys look like labels, as 404 does, so their sum and the like would mislead. */
  areCodes: boolean;
  /** What the two ends of the order are called, such as Earliest and Latest. */
  ends: [string, string];
  smallest: Entry[];
  largest: Entry[];
  keyless: Entry[];
  method: Method;
}

export interface Statistics {
  min: string;
  /** Only for keys on a scale: a version or an address in the middle means nothing. */
  median?: string;
  max: string;
  /** Only for amounts, and absent where the records are too few for it to be another than the last. */
  p95?: string;
  p99?: string;
  sum?: string;
  mean?: string;
}

export interface Axis {
  /** `scale` and `keys` have a bar for each key: to scale where all differ, else evenly spaced.
   * `bins` are labelled at their edges. */
  kind: 'scale' | 'keys' | 'bins' | 'groups' | 'words';
  bars: Bar[];
  /** The label of the last bin's upper edge. */
  end?: string;
}

/** Records are named by rank: those with a key in ascending order from 0, then those without. */
export interface Ranks {
  from: number;
  to: number;
}

export interface Bar extends Ranks {
  label: string;
  tick: string;
  sample: string;
  /** It stands for the words that have no bar of their own. */
  isRest?: boolean;
  /** On a `scale`: from 0 for the smallest key to 1 for the largest. */
  position?: number;
}

export interface Entry {
  rank: number;
  /** Absent where the records are in no document. */
  line?: number;
  key: string;
  text: string;
}

export interface Method {
  /** How many integers the keys span, or absent where they have no single range. */
  range?: string;
  maxRange: number;
  counters: number;
  passes: number;
  visits: number;
  /** The first keys of the output, with their counts and start positions. */
  rows: { key: string; count: number; start: number }[];
}

/** Where the charted records are in the document. It stays in the extension host. */
export interface Places extends RecordLines {
  /** The record of each rank. */
  records: Uint32Array;
  /** What the ranks beyond those of `records` stand for: the words without a bar of their own. */
  rest: Ranks[];
}

export interface RecordLines {
  /** The document line that `first` and `last` count from. */
  origin: number;
  /** Each record's lines after the edit. `first` is `EMPTY` for a removed duplicate. */
  first: Uint32Array;
  last: Uint32Array;
}
