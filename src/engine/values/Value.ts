/** What the spelling of a value says, as bits. The whole column's traits settle how it is read. */
export const Trait = {
  tooLarge: 1 << 0,
  /** Its value depends on the decimal mark. */
  marked: 1 << 1,
  pointDecimal: 1 << 2,
  commaDecimal: 1 << 3,
  /** Well formed under both marks, as `1,200` is. */
  eitherMark: 1 << 4,
  /** The whole key text is this number in parentheses or before a minus, as accounts write a debit. */
  bracketed: 1 << 5,
  dayFirst: 1 << 6,
  monthFirst: 1 << 7,
  eitherOrder: 1 << 8,
  noYear: 1 << 9,
  timeOnly: 1 << 10,
  hasTime: 1 << 11,
  /** It could well be something else, so it does not show the column's type by itself. */
  weak: 1 << 12,
  /** Digits and colons, which may be a duration or a time of day. */
  clock: 1 << 13,
  /** A clock that starts with two digits and is a possible time of day. */
  padded: 1 << 14,
  /** A clock of two fields: hours and minutes, or minutes and seconds. */
  twoFields: 1 << 15,
  /** A single letter follows, which may be a unit or a mere tag: `4K`, `12A`, `2 d`. */
  lettered: 1 << 16,
  /** Nothing but a bracket stands before it in the key text. */
  leading: 1 << 17,
  indented: 1 << 18,
  negative: 1 << 19,
  /** Something other than a blank follows it. */
  joined: 1 << 20,
  shortYear: 1 << 21,
  /** Its first number can only be a year, as in `99/05/02` and `Nov-99`; or it might be one. */
  showsYear: 1 << 22,
  mayBeYear: 1 << 23,
  unix: 1 << 24,
  /** A prefix and a unit follow, as in `47uF`. */
  prefixed: 1 << 25,
  /** A version that only Debian's rules explain. */
  debian: 1 << 26,
} as const;

/** Eras below this are two-digit years, and from it on months. */
export const FIRST_MONTH_ERA = 100;
export const MOST_DIGITS = 10_000;
export const MOST_EXPONENT = 1_000_000;

/** The choices that are made once for a whole column. */
export interface Reading {
  commaDecimal: boolean;
  /** Unset: month first where that fits, but dotted dates day first. */
  dateOrder: 'dayFirst' | 'monthFirst' | 'yearFirst' | undefined;
  /** Two digits mean one of the hundred years from this one. */
  firstYear: number;
  /** Without a year, months from this one on belong to the year before. */
  firstMonth: number;
  /** Whether a Unix time is a date, and whether it counts before a spelled date further on. */
  unixTimes: 'never' | 'last' | 'first';
  /** The key text is one cell, in which ordinary spaces group digits. */
  spacesGroup: boolean;
  /** The unit that the column's quantities have. */
  baseUnit: string;
  bracketsNegative: boolean;
  /** Whether a time of day without a date is a key. */
  bareTimes: boolean;
}

export const PLAIN_READING: Reading = {
  commaDecimal: false,
  dateOrder: undefined,
  bracketsNegative: false,
  bareTimes: true,
  firstYear: 1969,
  firstMonth: 13,
  unixTimes: 'never',
  spacesGroup: false,
  baseUnit: '',
};

/** The value that a reader has just found. One is reused for every line, so reading allocates nothing. */
export class Value {
  /** Where it stands in the text. */
  start = 0;
  end = 0;
  traits = 0;
  /** Of a date, its two-digit year, or its month if it has no year. */
  era = 0;

  /** A decimal is ±(high × 10^15 + low) × 10^exponent. An infinite one has an infinite `low`. */
  negative = false;
  // -0 makes them doubles from the start. If they became so later, V8 would discard the readers' code.
  high = -0;
  low = -0;
  exponent = 0;
  /** All the digits, where there are more than `high` and `low` hold. `low` still has the last 15. */
  digits = '';

  /** A tuple, in the form that `KeyParts` asks for. */
  parts: number[] = [];
}
