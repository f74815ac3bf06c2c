import type { Doubt, Refusal, Remedy } from '../Result';
import { MONTH_NAMES } from '../values/time/names';
import { FIRST_MONTH_ERA, PLAIN_READING, Trait } from '../values/Value';
import { lineName, plural } from '../wording';
import type { KeyReader } from './KeyReader';
import { ordersDiffer } from './ordersDiffer';
import { keyedRecords } from './RecordKeys';

/** Settles what a column of dates leaves open. Adds what it chose to `notes`, and what it cannot know to `doubts`. */
export function settleDates(reader: KeyReader, notes: string[], doubts: Doubt[]): Refusal | undefined {
  const count = (present: number = 0, absent: number = 0): number =>
    reader.tally.count('any', present, absent);
  const having =
    (trait: number) =>
    (form: number): boolean =>
      (form & trait) !== 0;
  if (count(Trait.unix) > 0) {
    const areKeys = 2 * count(Trait.unix) > count();
    reader.change({ unixTimes: areKeys ? 'first' : 'never' }, having(areKeys ? ~0 : Trait.unix));
  }
  if (count(Trait.timeOnly) > 0 && 2 * count(Trait.timeOnly) <= count())
    reader.change({ bareTimes: false }, having(Trait.timeOnly));

  if (reader.texts.key.dateOrder === 'auto') {
    const showsYear =
      count(Trait.showsYear) > 0 && count(Trait.shortYear, Trait.showsYear | Trait.mayBeYear) === 0;
    if (showsYear && count(Trait.mayBeYear) > 0) reader.change({ dateOrder: 'yearFirst' });
    const isYearFirst = showsYear || needsYearFirst(reader);
    if (isYearFirst && !showsYear) {
      reader.change({ dateOrder: 'yearFirst' });
      notes.push('Dates were read year first, as some of them do not exist otherwise.');
    }
    const refusal = isYearFirst ? undefined : settleOrder(reader, notes, doubts);
    if (refusal) return refusal;
  }
  if (count(Trait.shortYear) > 0 && reader.texts.key.firstYear === PLAIN_READING.firstYear)
    doubts.push(...centuryDoubts(reader));

  const yearless = count(Trait.noYear);
  if (yearless === 0) return undefined;
  const firstMonth =
    count(Trait.noYear | Trait.hasTime) === count()
      ? afterWidestGap(reader.eras.subarray(FIRST_MONTH_ERA), 0) + 1
      : 1;
  const stretch =
    firstMonth > 1 ? `from ${MONTH_NAMES[firstMonth - 1]} on, across New Year` : 'from January to December';
  if (firstMonth > 1) reader.change({ firstMonth });
  notes.push(
    `${plural(yearless, 'date')} without a year counted ${stretch}${yearless < count() ? ', later than the dates that have one' : ''}.`,
  );
  return undefined;
}

/** How many different two-digit years were read. */
function yearsOf({ eras }: KeyReader): number {
  return eras.subarray(0, FIRST_MONTH_ERA).reduce((sum, isMet) => sum + isMet, 0);
}

/** `31-04-11` is no day of April 2011. It is a slip among dates of that year, and a day of 2031 among dates that start with 31. */
function needsYearFirst(reader: KeyReader): boolean {
  const keyed = reader.tally.count('any');
  if (keyed === reader.forms.length || reader.tally.count('any', Trait.mayBeYear) < keyed) return false;
  const other = reader.alternative({ dateOrder: 'yearFirst' });
  return other.tally.count('any') > keyed && yearsOf(other) <= Math.max(1, yearsOf(reader));
}

/** On a circle, the first place that is taken after the widest gap. It is `usual` unless the gap there is narrower. */
function afterWidestGap(taken: Uint8Array, usual: number): number {
  const places = [...taken.keys()]
    .map((step) => (usual + step) % taken.length)
    .filter((place) => taken[place] === 1);
  const gaps = places.map((place, at) => (place - (places.at(at - 1) ?? 0) + taken.length) % taken.length);
  const widest = gaps.indexOf(Math.max(...gaps));
  return widest > 0 ? places[widest] : usual;
}

function centuryDoubts(reader: KeyReader): Doubt[] {
  const usual = PLAIN_READING.firstYear % 100;
  const first = afterWidestGap(reader.eras.subarray(0, FIRST_MONTH_ERA), usual);
  if (first === usual) return [];
  const firstYear = 1900 + first;
  const digits = first < usual ? first : reader.eras.indexOf(1, usual);
  return [
    {
      message: `The two-digit year "${String(digits).padStart(2, '0')}" was read as ${digits + (digits < usual ? 2000 : 1900)}, far from the other years; set firstYear to choose the century.`,
      remedy: { title: `Read Years from ${firstYear} On`, options: { firstYear } },
    },
  ];
}

function settleOrder(reader: KeyReader, notes: string[], doubts: Doubt[]): Refusal | undefined {
  const { tally, texts, forms } = reader;
  const lineWith = (trait: number): number => texts.lineOf(forms.findIndex((form) => (form & trait) !== 0));
  const [dayFirst, monthFirst, either, mayBeYear] = [
    Trait.dayFirst,
    Trait.monthFirst,
    Trait.eitherOrder,
    Trait.mayBeYear,
  ].map((trait) => tally.count('any', trait));
  const fitsYearFirst = mayBeYear > 0 && mayBeYear === tally.count('any');
  if (dayFirst > 0 && monthFirst > 0) {
    const line = lineWith(Trait.dayFirst);
    return ambiguous(
      `The date on ${lineName(line)} has its day first and the one on ${lineName(lineWith(Trait.monthFirst))} its month`,
      line,
      fitsYearFirst,
    );
  }
  const differs = (other: KeyReader): boolean =>
    ordersDiffer(keyedRecords(forms), reader.column, other.column);
  if (either > 0) {
    // Stamps without a year have the month first, unless one shows otherwise.
    const isOpen = dayFirst + monthFirst === 0 && tally.count('any', Trait.eitherOrder, Trait.noYear) > 0;
    if (dayFirst > 0) reader.change({ dateOrder: 'dayFirst' }, (form) => (form & Trait.eitherOrder) !== 0);
    else if (isOpen && differs(reader.alternative({ dateOrder: 'dayFirst' }))) {
      const line = lineWith(Trait.eitherOrder);
      return ambiguous(
        `Dates such as the one on ${lineName(line)} may have the day or the month first, which gives different orders`,
        line,
        fitsYearFirst,
      );
    }
    notes.push(
      `Dates were read ${dayFirst > 0 ? 'day' : 'month'} first${isOpen ? '; day first gives the same order' : ''}.`,
    );
  }
  const other = fitsYearFirst ? reader.alternative({ dateOrder: 'yearFirst' }) : undefined;
  // Read rightly, dates seldom have more years than days of the month.
  if (other && (yearsOf(other) < yearsOf(reader) || tally.count('any', Trait.noYear) > 0) && differs(other)) {
    doubts.push({
      message: `In ${reader.example(Trait.mayBeYear)}, the first number may be the year, which gives another order; set dateOrder to choose.`,
      remedy: YEAR_FIRST,
    });
  }
  return undefined;
}

const YEAR_FIRST: Remedy = { title: 'Year First', options: { dateOrder: 'yearFirst' } };

function ambiguous(cause: string, line: number, fitsYearFirst: boolean): Refusal {
  return {
    refused: 'ambiguous',
    line,
    message: `${cause}; set dateOrder.`,
    remedies: [
      { title: 'Day First', options: { dateOrder: 'dayFirst' } },
      { title: 'Month First', options: { dateOrder: 'monthFirst' } },
      ...(fitsYearFirst ? [YEAR_FIRST] : []),
    ],
  };
}
