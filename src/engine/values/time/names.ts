/** The names of months and weekdays. The build takes them from Unicode's locale data. */
import names from './calendarNames.json';
import { codeSince, HYPHEN, isSpace, isWordLetter, POINT, skipBlanks, SLASH } from '../../text/chars';
import type { WordType } from '../ValueType';
import { setWord } from '../words/setWord';
import { WordTable } from '../WordTable';

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export interface Name {
  /** From 1: January, or Monday. */
  number: number;
  isEnglish: boolean;
}

function tableOf(all: string[], english: string[]): WordTable<Name> {
  return new WordTable(
    all.flatMap((words, index): [string, Name][] => [
      [words, { number: index + 1, isEnglish: false }],
      [
        `${english[index]} ${english[index].slice(0, 3)}${index === 8 ? ' sept' : ''}`.toLowerCase(),
        { number: index + 1, isEnglish: true },
      ],
    ]),
  );
}

export const months = tableOf(names.months, MONTH_NAMES);
export const weekdays = tableOf(names.weekdays, WEEKDAY_NAMES);

/** Where a month's name starts just ahead of the digit at `at`, else -1. */
export function monthBefore(text: string, at: number, from: number): number {
  let end = at;
  while (at - end < 3 && isSpace(codeSince(text, end - 1, from))) end--;
  const joint = codeSince(text, end - 1, from);
  if (joint === POINT || (end === at && (joint === HYPHEN || joint === SLASH))) end--;
  if (end === at) return -1;
  if (joint === 101 && end - 4 > from && text.startsWith(' de', end - 3)) end -= 3;
  let start = end;
  while (end - start <= 12 && isWordLetter(codeSince(text, start - 1, from))) start--;
  return end - start >= 3 && months.at(text, start, end) !== undefined ? start : -1;
}

/** A type whose key text is one name and nothing else. */
function nameType(noun: string, table: WordTable<Name>, english: string[]): WordType {
  return {
    shape: 'words',
    noun,
    find(text, from, to, _reading, value): boolean {
      const start = skipBlanks(text, from, to);
      const name = table.at(text, start, to);
      if (!name || !/^(?:\.|-feira)?\s*$/.test(text.slice(table.end, to))) return false;
      return setWord(value, name.number, start, table.end);
    },
    format: ({ low }) => english[low - 1],
  };
}

export const NAME_TYPES = [
  nameType('month', months, MONTH_NAMES),
  nameType('weekday', weekdays, WEEKDAY_NAMES),
];
