/**
 * Every spelling of a day and of a time that is read. The first row that fits wins. A test reads each
 * sample, and holds docs/values.md to these tables.
 *
 * In a layout, `YYYY` `YY` `M` `D` `h` `m` `s` are fields, of fixed width where the letter is doubled;
 * `A` and `B` are day and month in either order; `Mon` is a month's name; `~` is one of `-/.`, the same
 * each time; a space is up to three; `[…]` may be missing; `'…'` is literal. See `layouts.ts`.
 */

import { COLON, HYPHEN, isAsciiDigit, isLetterOrDigit, isUpperCase, POINT } from '../../text/chars';
import { Trait } from '../Value';
import { NO_YEAR } from './calendar';
import type { DateScanner } from './DateScanner';

export interface Spelling {
  layout: string;
  sample: string;
  /** The sample as a report writes it. */
  means: string;
  /** What it shows besides its fields. */
  traits?: number;
  /** A last word, once the layout has fitted. */
  holds?: (scanner: DateScanner) => boolean;
}

export interface ClockSpelling extends Spelling {
  /**
   * What may join it to its day. `^` is no day at all, `#` a space after a day of digits alone, and `w` a word
   * such as "at", which may also stand wherever a space may.
   */
  after: string;
}

const exists = (scanner: DateScanner): boolean => !Number.isNaN(scanner.days);
const digitAfter = (scanner: DateScanner, joint: number): boolean =>
  scanner.peek() === joint && isAsciiDigit(scanner.peek(1));
/** Dotted numbers that are no day, or that go on, are a version or an address. */
const isWhole = (scanner: DateScanner): boolean =>
  scanner.joint !== POINT || (exists(scanner) && !digitAfter(scanner, POINT));
const endsDay = (scanner: DateScanner): boolean =>
  !isLetterOrDigit(scanner.peek()) && !digitAfter(scanner, POINT);
/** Without a year or a time, `may` and `out` are only words. */
const isMonth = ({ name, nameStart, nameEnd, text }: DateScanner): boolean =>
  name?.isEnglish ? isUpperCase(text.charCodeAt(nameStart)) : nameEnd - nameStart > 3;
/** In `25 Mar  3 09:10`, as ls writes, the day follows the month. */
const isSizeOfLs = (scanner: DateScanner): boolean =>
  /^\.? {1,2}\d\d? +(?:\d\d:\d\d|\d{4})(?!\S)/.test(scanner.ahead(14));
const isDayOfMonth = (scanner: DateScanner): boolean =>
  !isAsciiDigit(scanner.peek()) &&
  !isSizeOfLs(scanner) &&
  (isMonth(scanner) || /^\.?,? +\d\d:\d\d/.test(scanner.ahead(10)));
const isRecent = ({ year }: DateScanner): boolean => year >= 1900 && year < 2200;

/** Those that start with a digit. */
export const DAY_SPELLINGS: Spelling[] = [
  { layout: 'YYYY~M~D', sample: '2031-05-02', means: '2031-05-02', holds: isWhole },
  { layout: 'YYYY~Mon~D', sample: '2031-May-02', means: '2031-05-02', holds: isWhole },
  { layout: "YYYY-'W'ww[-d]", sample: '2031-W18-5', means: '2031-05-02' },
  {
    layout: 'YYYY-DDD',
    sample: '2031-122',
    means: '2031-05-02',
    traits: Trait.weak,
    holds: (scanner) => exists(scanner) && scanner.peek() !== HYPHEN,
  },
  {
    layout: 'YYYY~MM',
    sample: '2031-05',
    means: '2031-05-01',
    holds: (scanner) => exists(scanner) && scanner.joint !== POINT && scanner.peek() !== scanner.joint,
  },
  {
    layout: 'YYYY~Mon',
    sample: '2031-May',
    means: '2031-05-01',
    holds: (scanner) => scanner.joint !== POINT && scanner.peek() !== scanner.joint,
  },
  {
    layout: 'YYYY Mon D <time>',
    sample: '2031 May  2 10:00:09',
    means: '2031-05-02 10:00:09',
    holds: isRecent,
  },
  { layout: 'YYYY. M. D.', sample: '2031. 5. 2.', means: '2031-05-02', holds: exists },
  { layout: 'YYYY[ ]<year>[ ]M[ ]<month>[[ ]D[ ]<day>]', sample: '2031年5月2日', means: '2031-05-02' },
  { layout: 'YYYYMMDD<time>', sample: '20310502T100009', means: '2031-05-02 10:00:09', holds: exists },
  {
    layout: 'YYYYMMDDhhmmss[<fraction>]',
    sample: '20310502100009',
    means: '2031-05-02 10:00:09',
    traits: Trait.weak | Trait.hasTime,
    holds: (scanner) => exists(scanner) && isRecent(scanner),
  },
  { layout: 'YYYYMMDD', sample: '20310502', means: '2031-05-02', traits: Trait.weak, holds: exists },
  {
    layout: 'YYMMDD<time>',
    sample: '310502 100009',
    means: '2031-05-02 10:00:09',
    traits: Trait.weak,
    holds: (scanner) => exists(scanner) && scanner.hasSeconds,
  },
  {
    layout: '<level>MMDD <clock>',
    sample: 'I0502 10:00:09',
    means: 'May 2 10:00:09',
    holds: (scanner) => exists(scanner) && scanner.hasSeconds,
  },
  {
    layout: 'MMDD/hhmmss[<fraction>]',
    sample: '0502/100009.25',
    means: 'May 2 10:00:09.25',
    traits: Trait.hasTime,
    holds: exists,
  },
  { layout: 'A~B~YYYY', sample: '02.05.2031', means: '2031-05-02', holds: isWhole },
  { layout: 'D. M. YYYY', sample: '2. 5. 2031', means: '2031-05-02', holds: exists },
  { layout: 'A/B/YY', sample: '5/2/31', means: '2031-05-02' },
  { layout: 'AA~BB~YY<time>', sample: '02.05.31 10:00', means: '2031-05-02 10:00', holds: exists },
  { layout: 'AA~BB~YY', sample: '02.05.31', means: '2031-05-02', traits: Trait.weak, holds: isWhole },
  {
    layout: 'AA~BB <clock>',
    sample: '05-02 10:00:09',
    means: 'May 2 10:00:09',
    holds: (scanner) => exists(scanner) && scanner.hasSeconds,
  },
  { layout: 'DD.MM. <clock>', sample: '02.05. 10:00', means: 'May 2 10:00', holds: exists },
  { layout: 'D[<th>]~Mon[.]~YYYY', sample: '02/May/2031', means: '2031-05-02' },
  { layout: 'D[<th>]~Mon[.]~YY', sample: '02-May-31', means: '2031-05-02' },
  { layout: "D[<th>][.][ ['of ']['de ']]Mon[.][,][ ['de ']]YYYY", sample: '2 May 2031', means: '2031-05-02' },
  { layout: 'D[<th>]~Mon', sample: '2-May', means: 'May 2', holds: isDayOfMonth },
  { layout: "D[<th>][.][ ['of ']['de ']]Mon", sample: '2nd of May', means: 'May 2', holds: isDayOfMonth },
];

/** Those that start with a month's name. */
export const NAMED_SPELLINGS: Spelling[] = [
  {
    layout: "Mon[~][ ['de ']]YYYY",
    sample: 'May 2031',
    means: '2031-05-01',
    holds: (scanner) => scanner.name?.isEnglish === true || isRecent(scanner),
  },
  {
    layout: 'Mon[~][ ]D[<th>][,][<joint>][ ]YYYY',
    sample: 'May 2, 2031',
    means: '2031-05-02',
    holds: (scanner) => scanner.text[scanner.at - 5] !== '.' || scanner.joint === POINT,
  },
  {
    layout: 'Mon[~][ ]D[<th>]<time> YYYY[<zone>]',
    sample: 'May  2 10:00:09 UTC 2031',
    means: '2031-05-02 10:00:09',
    // In `Mar 30 09:00 2024.txt` and `09:00:00 4711 started`, the digits are not the year.
    holds: (scanner) => isRecent(scanner) && !/^[-/._]?[\p{L}\d]/u.test(scanner.ahead(2)),
  },
  { layout: 'Mon[~][ ]D[<th>]<time>', sample: 'May  2 10:00:09', means: 'May 2 10:00:09' },
  {
    layout: 'Mon-<yearOrDay>',
    sample: 'Nov-99',
    means: '1999-11-01',
    holds: (scanner) => endsDay(scanner) && (isMonth(scanner) || scanner.year < NO_YEAR),
  },
  {
    layout: 'Mon[~][ ]D[<th>]',
    sample: 'May 2',
    means: 'May 2',
    holds: (scanner) => endsDay(scanner) && scanner.name?.isEnglish === true && isMonth(scanner),
  },
];

const endsClock = (scanner: DateScanner): boolean => !digitAfter(scanner, COLON);

export const CLOCK_SPELLINGS: ClockSpelling[] = [
  { layout: 'h:m:s:<millis>', after: 'T #_-', sample: '10:00:09:250', means: '10:00:09.25' },
  { layout: 'h:mm:ss[<fraction>][<half>]', after: '^T #_-:', sample: '10:00:09,25', means: '10:00:09.25' },
  { layout: 'h:m:s[<fraction>][<half>]', after: 'T #_-', sample: '10:0:9', means: '10:00:09' },
  { layout: 'h:mm[<half>]', after: '^T #_-:', sample: '1:15 PM', means: '13:15', holds: endsClock },
  { layout: 'hh.mm.ss[<fraction>][<half>]', after: 'T #_-', sample: '10.00.09', means: '10:00:09' },
  { layout: 'h.mm.ss', after: 'w', sample: '9.05.30', means: '09:05:30' },
  { layout: 'h.mm[<half>]', after: 'w', sample: '17.20', means: '17:20' },
  { layout: 'hh-mm-ss[<fraction>]', after: 'T #_-', sample: '10-00-09', means: '10:00:09' },
  { layout: 'hh_mm_ss[<fraction>]', after: '_-', sample: '10_00_09', means: '10:00:09' },
  {
    layout: 'hh~mm',
    after: '_-',
    sample: '10-05',
    means: '10:05',
    holds: (scanner) => scanner.peek() !== scanner.joint || !isAsciiDigit(scanner.peek(1)),
  },
  {
    layout: "h'h'mm",
    after: ' _',
    sample: '10h05',
    means: '10:05',
    holds: (scanner) => !isLetterOrDigit(scanner.peek()),
  },
  { layout: 'h<hour>m<minute>[s<second>]', after: ' ', sample: '10時05分', means: '10:05' },
  { layout: 'hhmmss[<fraction>]', after: 'T#_-', sample: '100009', means: '10:00:09' },
  { layout: 'hhmm', after: 'T_', sample: '1005', means: '10:05' },
  { layout: 'h<half>', after: '^T #_:', sample: '5 pm', means: '17:00' },
  { layout: 'h', after: 'T', sample: '10', means: '10:00', holds: (scanner) => scanner.peek() !== COLON },
];
