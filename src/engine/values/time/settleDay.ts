/** From the fields that a spelling has to the day that they name, and to what they show of the column. */

import { POINT } from '../../text/chars';
import { Trait } from '../Value';
import { dayNumber, isDate, NO_YEAR, weekDayNumber } from './calendar';
import { type DateScanner, SLOT } from './DateScanner';

export function settleDay(scanner: DateScanner): void {
  const { fields, reading } = scanner;
  if (fields[SLOT.first] >= 0) orderFields(scanner);
  if (scanner.shortYear >= 0) scanner.traits |= Trait.shortYear;
  const month = fields[SLOT.month];
  const day = fields[SLOT.day] < 0 ? 1 : fields[SLOT.day];
  if (scanner.year < 0) {
    scanner.traits |= Trait.noYear;
    fields[SLOT.year] = month >= reading.firstMonth ? NO_YEAR - 1 : NO_YEAR;
  }
  const { year } = scanner;
  if (fields[SLOT.week] >= 0) scanner.days = weekDayNumber(year, fields[SLOT.week], day);
  else if (fields[SLOT.dayOfYear] >= 0) {
    const days = dayNumber(year, 1, 1) + fields[SLOT.dayOfYear] - 1;
    scanner.days = fields[SLOT.dayOfYear] > 0 && days < dayNumber(year + 1, 1, 1) ? days : NaN;
  } else scanner.days = isDate(year, month, day) ? dayNumber(year, month, day) : NaN;
  // `3 mars` may be a count of something.
  if (
    scanner.name?.isEnglish === false &&
    !(scanner.traits & Trait.hasTime) &&
    (year >= NO_YEAR - 1 || fields[SLOT.day] < 0)
  )
    scanner.traits |= Trait.weak;
}

/** Decides what the first two of `05/02/31` are. */
function orderFields(scanner: DateScanner): void {
  const { fields, reading, joint, shortYear } = scanner;
  const [first, second] = [fields[SLOT.first], fields[SLOT.second]];
  const year = scanner.year < 0 ? NO_YEAR : scanner.year;
  const fitsDayFirst = isDate(year, second, first);
  const fitsMonthFirst = isDate(year, first, second);
  const isDotted = joint === POINT && scanner.year >= 0;
  if (shortYear >= 0 && isDate(2000 + first, second, shortYear)) {
    const isShown =
      (first > 31 || first === 0) && (joint !== POINT || (scanner.traits & Trait.hasTime) !== 0);
    scanner.traits |= isShown ? Trait.showsYear : Trait.mayBeYear;
  }
  if (
    shortYear >= 0 &&
    (reading.dateOrder === 'yearFirst' || (!reading.dateOrder && scanner.traits & Trait.showsYear))
  ) {
    scanner.setShortYear(first);
    fields[SLOT.month] = second;
    fields[SLOT.day] = shortYear;
    return;
  }
  if (!isDotted && first !== second) {
    if (fitsDayFirst) scanner.traits |= fitsMonthFirst ? Trait.eitherOrder : Trait.dayFirst;
    else if (fitsMonthFirst) scanner.traits |= Trait.monthFirst;
  }
  const isChosen = reading.dateOrder === 'dayFirst' || reading.dateOrder === 'monthFirst';
  const dayFirst = isChosen ? reading.dateOrder === 'dayFirst' : isDotted || !fitsMonthFirst;
  fields[SLOT.month] = dayFirst ? second : first;
  fields[SLOT.day] = dayFirst ? first : second;
}
