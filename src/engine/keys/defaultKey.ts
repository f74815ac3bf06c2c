/** One column or field for all records, where the options name none. */
import type { KeyOptions } from '../options/Options';
import { fieldsIn } from '../shapes/fields/FieldFinder';
import type { FieldStyle } from '../shapes/fields/walkFields';
import { nextDigit } from '../text/chars';
import { isComment } from '../text/codeLines';
import { spread } from '../text/spread';
import { afterNames } from '../values/afterNames';
import { Kind } from '../values/firstValue';
import { PLAIN_READING, Value } from '../values/Value';
import { loneValue } from '../values/valuesIn';
import { valueTypeOf } from '../values/valueTypes';
import type { Place } from './Locator';

const MOST_COLUMNS = 200;
const value = new Value();

/** 2 if a text starts with a value, 1 if it has one further on, ½ if its only digits are those of names, else 0. */
function holding(text: string, from: number, to: number, { type }: KeyOptions): number {
  if (type !== 'auto') return valueTypeOf(type).find(text, from, to, PLAIN_READING, value) ? 2 : 0;
  if (loneValue(text, from, to, value) === Kind.none) return 0;
  const isHash =
    /^[\da-f]{7}|^\d+[a-f]+\d+[a-f]/.test(text.slice(from, to)) &&
    /^[\da-f]*[a-f][\da-f]{3}/.test(text.slice(from, to));
  if (isHash || (nextDigit(text, from, to) < to && afterNames(text, from, to) !== from)) return 0.5;
  return /\p{L}{2}/u.test(
    text.slice(from, value.start).replace(/[A-Z]{3}|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)\w*/, ''),
  )
    ? 1
    : 2;
}

/** The leftmost column in which most rows hold a value; else the one in which the most do. */
export function leftmostColumn(
  { lines, records, cells }: Place,
  width: number,
  key: KeyOptions,
): number | undefined {
  if (!cells) return undefined;
  const rows = spread(0, records.first.length).filter((row) => !lines.isBlank(records.first[row]));
  const counts = Array.from({ length: Math.min(width, MOST_COLUMNS) }, () => ({ values: 0, digits: 0 }));
  for (const row of rows) {
    cells.open(lines.start(records.first[row]), lines.end(records.last[row]));
    for (let column = 0; column < counts.length && cells.next(); column++) {
      const held = holding(lines.text, cells.start, cells.end, key);
      if (held >= 1) counts[column].values++;
      if (held > 0) counts[column].digits++;
    }
  }
  const most = counts.findIndex(({ values }) => 2 * values > rows.length);
  const weights = counts.map(({ values, digits }) => values + digits / (rows.length + 1));
  const best = Math.max(...weights);
  return most >= 0 ? most + 1 : best > 0 ? weights.indexOf(best) + 1 : undefined;
}

/** The first field that is a value in most records; else the first that has one in most. */
export function firstField(
  { lines, records }: Place,
  style: FieldStyle,
  key: KeyOptions,
): string | undefined {
  const sample = spread(0, records.first.length, 300);
  const found = new Map<string, { values: number; holders: number; position: number }>();
  for (const record of sample) {
    const from = lines.contentStart((records.heads ?? records.first)[record]);
    const fields = fieldsIn(lines.text, from, lines.end(records.last[record]), style);
    const seen = new Set<string>();
    fields.forEach(({ path, start, end, nameStart }, position) => {
      // In `a: 5` and `const a = 5`, the name is the record's own and no field of it.
      const isOwn = style.unwraps && position === 0 && !/[[{(<-]/.test(lines.text.slice(from, nameStart));
      const held = seen.has(path) || isOwn ? 0 : holding(lines.text, start, end, key);
      seen.add(path);
      if (held < 1) return;
      const tally = found.get(path) ?? { values: 0, holders: 0, position: 0 };
      found.set(path, {
        ...tally,
        values: tally.values + held - 1,
        holders: tally.holders + 1,
        position: tally.position + position,
      });
    });
  }
  const common = [...found]
    .filter(([, { holders }]) => 2 * holders > sample.length && holders > 1)
    .sort(
      ([a, one], [b, other]) =>
        one.position / one.holders - other.position / other.holders || (a < b ? -1 : 1),
    );
  return (common.find(([, { values }]) => 2 * values > sample.length) ?? common.at(0))?.[0];
}

/**
 * Where lines are names and then a value, and only some names have digits, as `l2tp 115` among `tcp 6`:
 * the word, from 1, that is a value in all of them.
 */
export function columnAfterNames({ lines, records }: Place): number | undefined {
  const wordsOf = (most?: number): string[][] =>
    spread(0, records.first.length, most)
      .map((record) => records.first[record])
      .filter((line) => !isComment(lines, line))
      .map((line) => lines.slice(line).slice(0, 400).trim().split(/\s+/))
      .filter((words) => words.some(hasDigit));
  if (wordsOf(9).every(([first]) => isValue(first))) return undefined;
  const rows = wordsOf();
  const firsts = rows.map((words) => words.findIndex(hasDigit));
  const usual = firsts.toSorted((a, b) => a - b)[firsts.length >> 1];
  const named = firsts.filter((first) => first < usual).length;
  const fits = (words: string[]): boolean =>
    isValue(words[usual] ?? '') &&
    words.slice(0, usual).every((word) => /\p{L}{2}|^\p{L}/u.test(word) || !hasDigit(word));
  return named > 0 && 2 * named < rows.length && rows.every(fits) ? usual + 1 : undefined;
}

function hasDigit(word: string): boolean {
  return /\d/.test(word);
}

function isValue(word: string): boolean {
  return /^[^\p{L}\d]{0,2}\d/u.test(word);
}
