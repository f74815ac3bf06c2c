import { escaped } from '../../options/compilePattern';
import { QUOTE } from '../../text/chars';
import { JSON_STRING, PLAIN_LINE, SYNTAXES } from '../../text/syntaxes';
import type { Field, FieldStyle, Visit } from './Field';
import { walkFields } from './walkFields';

const PLAIN_VALUE = new RegExp(String.raw`${JSON_STRING}|[\w.+-]+(?=[,\r\n}])`, 'y');

/** Finds one field in each record. */
export class FieldFinder {
  /** The value last found. */
  start = 0;
  end = 0;

  /** In JSON, what stands before the value if only plain values come first. Matching it is faster than the walk. */
  private readonly lead: RegExp | undefined;
  private readonly isWanted: (field: Field) => boolean;

  /** With `isAnywhere`, the path need not start at the top of the record. */
  constructor(
    path: string,
    readonly style: FieldStyle,
    isAnywhere: boolean,
  ) {
    // Without a language, `Year` and `year` are one name.
    const comparable = (name: string): string => (style.syntax === PLAIN_LINE ? name.toLowerCase() : name);
    const wanted = comparable(style.syntax.brackets === 'tags' ? path.replaceAll('[1]', '') : path);
    const matches = (own: string): boolean => own === wanted || (isAnywhere && own.endsWith(`.${wanted}`));
    const hasPlaces = path.includes('[');
    this.isWanted = (field): boolean =>
      matches(comparable(field.path)) || (hasPlaces && matches(comparable(field.place)));

    const named = (name: string): string => String.raw`\s*${name}[ \t]*:\s*`;
    const other = String.raw`${named(JSON_STRING)}(?:${JSON_STRING}|[\w.+-]+),`;
    if (style.syntax === SYNTAXES.json && !isAnywhere && /^[\w .-]+$/.test(path))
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
    return walkFields(text, from, to, this.style, this.visit);
  }

  private readonly visit: Visit = (field) => {
    this.start = field.start;
    this.end = field.end;
    return this.isWanted(field);
  };
}
