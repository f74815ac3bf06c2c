/** The Gregorian calendar in UTC, by arithmetic alone. */

/**
 * Dates without a year are put in this leap year, after every dated one, which is where the recent
 * files of `ls -l` belong. Those before a New Year go in the year before. Times without a date are put later still.
 */
export const NO_YEAR = 10_004;
export const NO_DATE = 10_008;

const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function isDate(year: number, month: number, day: number): boolean {
  if (year < 0 || month < 1 || month > 12 || day < 1) return false;
  return day <= DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (month === 2 && isLeap(year) ? 1 : 0);
}

/** Days from 1 January 1970. */
export function dayNumber(year: number, month: number, day: number): number {
  const leapDays = ((year + 3) >> 2) - (((year + 99) / 100) | 0) + (((year + 399) / 400) | 0);
  return (
    year * 365 + leapDays + DAYS_BEFORE[month - 1] + (month > 2 && isLeap(year) ? day : day - 1) - 719_528
  );
}

/** The day of an ISO week date, else NaN. Week 1 holds 4 January, and a week's Thursday decides its year. */
export function weekDayNumber(year: number, week: number, weekday: number): number {
  const fourth = dayNumber(year, 1, 4);
  const monday = fourth - ((((fourth + 3) % 7) + 7) % 7) + 7 * (week - 1);
  const exists = week >= 1 && weekday >= 1 && weekday <= 7 && monday + 3 < dayNumber(year + 1, 1, 1);
  return exists ? monday + weekday - 1 : NaN;
}
