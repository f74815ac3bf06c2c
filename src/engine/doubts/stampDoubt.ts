import type { RecordKeys } from '../keys/RecordKeys';
import type { Doubt } from '../Result';
import { compareKeys } from '../sort/KeyParts';
import { PLAIN_READING, Trait, Value } from '../values/Value';
import { VALUE_TYPES } from '../values/valueTypes';
import { lineName, quoted } from '../wording';
import { unreadClock } from './rivals';
import { type Witness, wordOf } from './Witness';

/** A word of digits and joints, as days are written, on either side of a clock. */
const DAY = String.raw`(?:\d{1,4}(?:[^\s\d:]{1,12}\d{1,4}){1,2}[^\s\d]?|\d{4,8}|\d\d? \p{L}{3,12}\.?(?: \d{4})?|\p{L}{3,12}\.? +\d\d?)`;
const CLOCK = String.raw`(?:\d\d?:\d\d:\d\d|\d\d\.\d\d\.\d\d|\d\d?:\d\d(?![:\d]))`;
const ANY_CLOCK = new RegExp(CLOCK);
const STAMP = new RegExp(
  String.raw`(?<![\d.:])(${DAY})[ ,T_@-]{1,3}${CLOCK}|${CLOCK}[.,]?\d* (\d{1,4}(?:[^\s\d:]\d{1,4}){2})(?![\d.])`,
  'u',
);

function hasClock({ before, read, after }: Witness): boolean {
  return ANY_CLOCK.test(before + read + after);
}

/** Notices time stamps of which only the clock, or only the day, was understood. `isPlain`: no option names the key. */
export function stampDoubt(
  { type, texts, forms, column }: RecordKeys,
  witnesses: Witness[],
  isPlain: boolean,
): Doubt | undefined {
  const doubt = (word: string, { record }: Witness, what: string): Doubt => ({
    message: `In the time stamp ${quoted(word)} on ${lineName(texts.lineOf(record))}, ${what}; set pattern and type to read it, or sort by all of its numbers.`,
    remedy: { title: 'Sort by All Numbers', options: { type: 'sequence' } },
    isPartial: true,
  });
  const has = ({ record }: Witness, trait: number): boolean => (forms[record] & trait) !== 0;
  if (type !== 'date' && !witnesses.some(hasClock)) return undefined;
  const tied = witnesses.find((witness, at) => {
    const previous = witnesses[at - 1] as Witness | undefined;
    const clock = type === 'date' && !has(witness, Trait.hasTime | Trait.timeOnly) && unreadClock(witness);
    return (
      clock &&
      previous &&
      compareKeys(column, previous.record, witness.record) === 0 &&
      unreadClock(previous) !== clock
    );
  });
  if (tied) return doubt(tied.read + unreadClock(tied), tied, 'the time was not understood');

  const yearOf = (witness: Witness): string | undefined =>
    type === 'date' && has(witness, Trait.noYear)
      ? /^[-/.](?:19|2\d)\d\d(?!\d)/.exec(witness.tail)?.[0]
      : undefined;
  const dated = witnesses.filter(yearOf);
  const otherYear = dated.find((witness) => yearOf(witness) !== yearOf(dated[0]));
  if (otherYear) return doubt(wordOf(otherYear), otherYear, 'the year was not read');

  const isClock = (witness: Witness): boolean => type === 'date' && has(witness, Trait.timeOnly);
  const stamps = witnesses.flatMap((witness) => {
    const { before, read, after } = witness;
    const isUnread =
      isClock(witness) || (isPlain && texts.key.type === 'auto' && !has(witness, Trait.hasTime));
    const match = isUnread
      ? STAMP.exec(
          isClock(witness) ? before + read + after.slice(0, 16) : (before + read + after).slice(0, 100),
        )
      : null;
    // A count or a size before a clock is no day.
    const isCount =
      match &&
      !isClock(witness) &&
      /^\d{4,5}$|^\d+[.,]\d+$|\p{L}{3}/u.test(match[1] ?? '') &&
      !/\b[A-Z]\d{4} /.test(before + read + after);
    return match && !isCount ? { witness, word: match[0], day: match[1] ?? match[2] } : [];
  });
  if (2 * stamps.length <= witnesses.length) return undefined;
  const [{ witness, word, day }] = stamps;
  if (isClock(witness))
    return stamps.some((other) => other.day !== day)
      ? doubt(word, witness, 'the clock was read but the day was not')
      : undefined;
  const value = new Value();
  const isKnown =
    VALUE_TYPES.date.find(word, 0, word.length, PLAIN_READING, value) && (value.traits & Trait.hasTime) !== 0;
  return isKnown
    ? undefined
    : doubt(word, witness, 'the day was not understood, so the first number was taken');
}
