/** What makes a cell look like the name of a column, in any kind of table. */

/** A value in a value's place speaks more against a header than a word there speaks for one. */
export const VALUE_WEIGHT = 1.5;

const USUAL_NAME =
  /^(?:id|name|item|product|team|country|region|state|city|category|type|label|key|month|metric|title|email|description|(?:first|last)[ _]?name)$/i;
/** `(ms)`, `%`, `kB`, `MB/s`. */
const UNIT =
  /^(?:[[(]\D{1,20}[\])]|%|°[CF]?|(?:[kKMGTmµunc]?(?:i?B|[smgVAWJNlL]|Hz|Pa|bps)|h|min|sec|USD|EUR|GBP|bytes|count)(?:[/²³].{0,5})?)$/;

export function isUsualName(cell: string): boolean {
  return USUAL_NAME.test(cell);
}

export function isUnitName(cell: string): boolean {
  return UNIT.test(cell);
}

export function isYear(cell: string): boolean {
  return /^(?:19|20)\d\d$/.test(cell);
}

/** `2030, 2031, 2032`: years in small even steps name columns. */
export function isSeries(years: number[]): boolean {
  const step = years[1] - years[0];
  return step !== 0 && Math.abs(step) <= 10 && years.every((year, at) => year === years[0] + at * step);
}
