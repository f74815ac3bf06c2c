import type { Syntax } from '../../text/syntaxes';

export interface FieldStyle {
  syntax: Syntax;
  /** As in YAML, deeper lines are inside the name above them. */
  isIndented?: boolean;
  /** A record such as `"Ash": {…}` has its fields inside, and its own name is no part of their paths. */
  areNamed?: boolean;
}

/** One value that holds no others. */
export interface Field {
  /** The names that lead to it, as in `db.ms`. */
  path: string;
  /** The same with its place in each list, as in `ports[2]` or `td[3]`. */
  place: string;
  /** It is the value of the record's own name. */
  isOwn: boolean;
  /** Where its name starts, or else the value itself. */
  nameStart: number;
  /** Where the value stands, without its quotes. */
  start: number;
  end: number;
}

/** Returning true ends the walk. */
export type Visit = (field: Field) => boolean;

/** A bracket, an element or an indented block that the walk is in. */
export interface Level {
  path: string;
  place: string;
  /** How many of its values have been met. */
  count: number;
}

/** Paths are no longer than this, so that deep nesting costs no more than its text. */
export const LONGEST_PATH = 400;

/** The level of a value in another: by its name, or else by its count. */
export function levelIn(outer: Level, name: string | undefined): Level {
  const { path, place, count } = outer;
  if (place.length > LONGEST_PATH) return { path, place, count: 0 };
  return name === undefined
    ? { path, place: count > 0 ? `${place}[${count}]` : place, count: 0 }
    : { path: path ? `${path}.${name}` : name, place: place ? `${place}.${name}` : name, count: 0 };
}

export function isQuoted(text: string, from: number, to: number): boolean {
  return to - from > 1 && text[from] === text[to - 1] && `"'\``.includes(text[from]);
}
