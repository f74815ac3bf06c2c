import { escaped } from '../../options/compilePattern';
import { POINT, QUOTE } from '../../text/chars';
import { JSON_STRING, SYNTAXES } from '../../text/syntaxes';
import { type FieldStyle, type Visit, walkFields } from './walkFields';

const PLAIN_VALUE = new RegExp(String.raw`${JSON_STRING}|[\w.+-]+(?=[,\r\n}])`, 'y');

/** Finds one field in each record. It makes no strings. */
export class FieldFinder {
  /** The value last found. */
  start = 0;
  end = 0;
  private text = '';
  /** For each name around the one visited, how much of the path it has matched; -1 if it is off the path. */
  private readonly matched: number[] = [];

  /** In JSON, what stands before the value if only plain values come first. Matching it is faster than the walk. */
  private readonly lead: RegExp | undefined;

  private readonly path: string;
  /** `td[2]` is the second cell of a row. */
  private readonly nth: number;
  private met = 0;

  /** With `isAnywhere`, the path need not start at the top of the record. */
  constructor(
    path: string,
    private readonly style: FieldStyle,
    private readonly isAnywhere: boolean,
  ) {
    const [, plain = path, nth = 1] =
      (style.syntax?.brackets === 'tags' && /^(.+)\[(\d+)\]$/.exec(path)) || [];
    [this.path, this.nth] = [plain, Number(nth)];
    const named = (name: string): string => String.raw`\s*${name}[ \t]*:\s*`;
    const other = String.raw`${named(JSON_STRING)}(?:${JSON_STRING}|[\w.+-]+),`;
    if (style.syntax === SYNTAXES.json && /^[\w .-]+$/.test(path))
      this.lead = new RegExp(String.raw`[ \t]*\{(?:${other}){0,100}?${named(`"${escaped(path)}"`)}`, 'y');
  }

  find(text: string, from: number, to: number): boolean {
    const { lead } = this;
    if (!lead) return this.walk(text, from, to);
    lead.lastIndex = from;
    if (!lead.test(text)) return this.walk(text, from, to);
    const start = (PLAIN_VALUE.lastIndex = lead.lastIndex);
    if (!PLAIN_VALUE.test(text) || PLAIN_VALUE.lastIndex > to) return this.walk(text, from, to);
    const quotes = Number(text.charCodeAt(start) === QUOTE);
    this.start = start + quotes;
    this.end = PLAIN_VALUE.lastIndex - quotes;
    return true;
  }

  walk(text: string, from: number, to: number): boolean {
    this.text = text;
    this.met = 0;
    const isFound = walkFields(text, from, to, this.style, this.visit);
    if (isFound && this.end < 0) {
      const inner = /^[[{][^\]}]*|^[^\n]*\n\s*- [^\n]*/.exec(
        text.slice(this.start, Math.min(to, this.start + 1000)),
      );
      this.end = this.start + (inner?.[0].length ?? 0);
    }
    return isFound;
  }

  private readonly visit: Visit = (depth, nameFrom, nameTo, from, to) => {
    let done = this.step(depth === 0 ? 0 : this.matched[depth - 1], nameFrom, nameTo);
    if (done < 0 && this.isAnywhere) done = this.step(0, nameFrom, nameTo);
    this.matched[depth] = done;
    this.start = from;
    this.end = to;
    return done > this.path.length && ++this.met === this.nth;
  };

  /** A name may hold dots itself, as `log.level` does. */
  private step(done: number, nameFrom: number, nameTo: number): number {
    const { path, text } = this;
    const end = done + nameTo - nameFrom;
    if (!(done >= 0) || end > path.length || (end < path.length && path.charCodeAt(end) !== POINT)) return -1;
    for (let at = done; at < end; at++)
      if (path.charCodeAt(at) !== text.charCodeAt(nameFrom + at - done)) return -1;
    return end + 1;
  }
}

export interface Field {
  path: string;
  /** Where its name starts, and where its value stands. */
  nameStart: number;
  start: number;
  end: number;
}

/** The fields of a record that hold no others, in their order, until `isLast` says that one is enough. */
export function fieldsIn(
  text: string,
  from: number,
  to: number,
  style: FieldStyle,
  isLast: (field: Field, count: number) => boolean = (_, count) => count >= 200,
): Field[] {
  const fields: Field[] = [];
  const paths: string[] = [];
  const counts = new Map<string, number>();
  walkFields(text, from, to, style, (depth, nameStart, nameEnd, start, end) => {
    const path = (depth > 0 ? `${paths[depth - 1]}.` : '') + text.slice(nameStart, nameEnd);
    paths[depth] = path;
    const nth = (counts.get(path) ?? 0) + 1;
    counts.set(path, nth);
    const list = end < 0 ? /^\[[^[\]{}\n:]+(?=\])/.exec(text.slice(start, start + 200))?.[0] : undefined;
    if (end < 0 && list === undefined) return false;
    fields.push({
      path: nth > 1 && /^t[dh]$/.test(path) ? `${path}[${nth}]` : path,
      nameStart,
      start,
      end: list === undefined ? end : start + list.length,
    });
    return isLast(fields[fields.length - 1], fields.length);
  });
  return fields;
}
