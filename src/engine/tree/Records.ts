import { firstWhere } from '../text/firstWhere';
import type { Lines } from '../text/Lines';

/** Runs of lines that move as one, in input order. Lines between two records stay where they are. */
export interface Records {
  first: Uint32Array;
  last: Uint32Array;
  /** Where each starts itself, if comments or attributes may come first. */
  heads?: Uint32Array;
  /** Records never leave their group. Ascending. */
  groups?: Uint32Array;
  /** A record of several lines is one table row, with line breaks in its cells. */
  areRows: boolean;
}

export function lineRecords(from: number, to: number): Records {
  const first = new Uint32Array(Math.max(0, to - from));
  countFrom(from, first);
  return { first, last: first, areRows: false };
}

function countFrom(from: number, numbers: Uint32Array): void {
  for (let at = 0; at < numbers.length; at++) numbers[at] = from + at;
}

export function recordsOf(first: number[], last: number[]): Records {
  return { first: Uint32Array.from(first), last: Uint32Array.from(last), areRows: false };
}

function mapped(records: Records, pick: (all: Uint32Array) => Uint32Array): Records {
  const { heads, groups, areRows } = records;
  const first = pick(records.first);
  const last = records.last === records.first ? first : pick(records.last);
  return { first, last, heads: heads && pick(heads), groups: groups && pick(groups), areRows };
}

export function someRecords(records: Records, from: number, to?: number): Records {
  return mapped(records, (all) => all.subarray(from, to));
}

export function chosenRecords(records: Records, chosen: number[]): Records {
  return mapped(records, (all) => new Uint32Array(chosen.map((record) => all[record])));
}

/** The record that holds a line, else -1. */
export function recordAt({ first, last }: Records, line: number): number {
  // Where each line is a record, the line says which.
  const guess = line - first[0];
  if (guess >= 0 && guess < first.length && first[guess] === line) return guess;
  const record = firstWhere(0, last.length, (at) => last[at] >= line);
  return first[record] <= line ? record : -1;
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
  const isOneArray = first.buffer === last.buffer && first.byteOffset === last.byteOffset;
  return (
    last[last.length - 1] - first[0] === first.length - 1 &&
    (isOneArray || first.every((line, at) => line === last[at]))
  );
}

/** The lines of one record, from the one on which it starts itself. */
export interface OwnLines {
  head: number;
  last: number;
}

export function linesOfRecord({ first, heads = first, last }: Records, record: number): OwnLines {
  return { head: heads[record], last: last[record] };
}

/** Records that each run from their start to the last filled line above the next, or above `end`. */
export function recordsFrom(lines: Lines, starts: number[], end: number): Records {
  return recordsOf(
    starts,
    starts.map((start, at) => Math.max(start, lines.filledCount(starts[at + 1] ?? end, start) - 1)),
  );
}

/** The same records, counted from another line. */
export function shiftedRecords(records: Records, by: number): Records {
  return by === 0
    ? records
    : { ...mapped(records, (all) => all.map((line) => line + by)), groups: records.groups };
}
