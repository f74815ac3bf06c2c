import type { KeyOptions } from '../options/Options';
import type { Refusal } from '../Result';
import { Trait } from '../values/Value';
import { lineName, plural } from '../wording';
import type { KeyReader } from './KeyReader';
import type { KeyTexts } from './Locator';
import { ordersDiffer } from './ordersDiffer';
import { keyedRecords } from './RecordKeys';
import { Tally } from './Tally';

/** Settles whether a bare time is a key, and the order of day and month. Adds what it chose to `notes`. */
export function settleDates(
  reader: KeyReader,
  firstTally: Tally,
  key: KeyOptions,
  texts: KeyTexts,
  notes: string[],
): Refusal | undefined {
  let tally = firstTally;
  const times = tally.count('any', Trait.timeOnly);
  if (times > 0 && 2 * times <= tally.count('any')) {
    reader.change({ bareTimes: false }, (form) => (form & Trait.timeOnly) !== 0);
    tally = new Tally(reader.forms);
  }
  const yearless = tally.count('any', Trait.noYear);
  if (yearless > 0) {
    const place = yearless < tally.count('any') ? ', later than the dates that have one' : '';
    notes.push(`${plural(yearless, 'date')} without a year counted from January to December${place}.`);
  }
  if (key.dateOrder !== 'auto') return undefined;

  const lineWith = (trait: number): number =>
    texts.lineOf(reader.forms.findIndex((form) => (form & trait) !== 0));
  const [dayFirst, monthFirst, either] = [Trait.dayFirst, Trait.monthFirst, Trait.eitherOrder].map((trait) =>
    tally.count('any', trait),
  );
  if (dayFirst > 0 && monthFirst > 0) {
    const line = lineWith(Trait.dayFirst);
    return ambiguous(
      `The date on ${lineName(line)} has its day first and the one on ${lineName(lineWith(Trait.monthFirst))} its month`,
      line,
    );
  }
  if (either === 0) return undefined;
  if (dayFirst > 0) reader.change({ dateOrder: 'dayFirst' }, (form) => (form & Trait.eitherOrder) !== 0);
  else if (
    monthFirst === 0 &&
    ordersDiffer(keyedRecords(reader.forms), reader.column, reader.alternative({ dateOrder: 'dayFirst' }))
  ) {
    const line = lineWith(Trait.eitherOrder);
    return ambiguous(
      `Dates such as the one on ${lineName(line)} may have the day or the month first, which gives different orders`,
      line,
    );
  }
  const evidence = dayFirst + monthFirst > 0 ? '' : '; day first gives the same order';
  notes.push(`Dates were read ${dayFirst > 0 ? 'day' : 'month'} first${evidence}.`);
  return undefined;
}

function ambiguous(cause: string, line: number): Refusal {
  return {
    refused: 'ambiguous',
    line,
    message: `${cause}; set dateOrder.`,
    remedies: [
      { title: 'Day First', options: { dateOrder: 'dayFirst' } },
      { title: 'Month First', options: { dateOrder: 'monthFirst' } },
    ],
  };
}
