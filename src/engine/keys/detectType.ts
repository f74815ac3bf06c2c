import type { TypeName } from '../options/Options';
import { Kind } from '../values/firstValue';
import { Trait } from '../values/Value';
import { grouped } from '../wording';
import type { Tally } from './Tally';

/** The type that the first values of a column show. docs/values.md states these rules for users. */
export function detectType(tally: Tally): TypeName {
  if (showsAddresses(tally)) return 'ip';
  if (showsDates(tally)) return 'date';
  if (showsDurations(tally)) return 'duration';
  if (showsVersions(tally)) return 'version';
  return showsSizes(tally) ? 'size' : 'number';
}

/** What detection weighed and set aside, for the report. */
export function detectionNotes(tally: Tally, type: TypeName): string[] {
  const twoFields = tally.count(Kind.clock, Trait.twoFields);
  if (twoFields > 0 && twoFields < tally.count(Kind.clock) && (type === 'date' || type === 'duration')) {
    const [chosen, other] =
      type === 'date' ? ['hours and minutes', 'duration'] : ['minutes and seconds', 'date'];
    return [`Keys such as 04:05 were read as ${chosen}; set type to "${other}" for the other reading.`];
  }
  if (type !== 'number') return [];
  return (['size', 'duration', 'date', 'version', 'ip'] as const).flatMap((name) => {
    const count = tally.count(Kind[name], 0, name === 'size' ? 0 : Trait.weak);
    const which =
      count === 1 ? '1 key that might be of type' : `${grouped(count)} keys that might be of type`;
    return count === 0
      ? []
      : `${which} ${name} ${count === 1 ? 'was read as a plain number' : 'were read as plain numbers'}; set type to change that.`;
  });
}

function isMost(count: number, tally: Tally): boolean {
  return 2 * count > tally.count('any');
}

function isNearlyAll(count: number, tally: Tally): boolean {
  return 4 * count >= 3 * tally.count('any') && count > 0;
}

function clearVersions(tally: Tally): number {
  return tally.count(Kind.version, 0, Trait.weak);
}

function showsAddresses(tally: Tally): boolean {
  const addresses = tally.count(Kind.ip);
  const areAmounts = tally.count(Kind.ip, 0, Trait.weak) === 0 && tally.count(Kind.number, Trait.marked) > 0;
  const wrongAddresses = tally.count(Kind.version, Trait.weak);
  return (
    addresses > 5 * clearVersions(tally) &&
    !areAmounts &&
    isMost(addresses + Math.min(addresses, wrongAddresses), tally)
  );
}

function showsDates(tally: Tally): boolean {
  const clocks = tally.count(Kind.clock);
  const plain = tally.count(Kind.date, 0, Trait.weak);
  const doubtful = clearVersions(tally) > 0 ? 0 : tally.count(Kind.date, Trait.weak);
  const clocksAreTimes =
    plain > 0 || (tally.count(Kind.clock, Trait.padded) === clocks && tally.count(Kind.duration) === 0);
  const wrongDates = Math.min(plain, tally.count(Kind.version, Trait.weak));
  const dates = plain + doubtful + wrongDates + (clocksAreTimes ? clocks : 0);
  // The lines of a stack trace can outnumber the entries of a log.
  const stamps = tally.count(Kind.date, Trait.leading | Trait.hasTime, Trait.weak);
  const outer = tally.count(Kind.date, 0, Trait.indented | Trait.weak);
  return (
    isMost(dates, tally) || stamps >= 2 || (outer >= 2 && 2 * outer > tally.count('any', 0, Trait.indented))
  );
}

function showsDurations(tally: Tally): boolean {
  const durations = tally.count(Kind.duration) + tally.count(Kind.clock);
  const clear = tally.count(Kind.duration, 0, Trait.weak | Trait.lettered) + tally.count(Kind.clock);
  return clear > 0
    ? isMost(durations, tally)
    : tally.count(Kind.duration, Trait.lettered) > 0 && isNearlyAll(durations, tally);
}

function showsVersions(tally: Tally): boolean {
  const versions = tally.count(Kind.version);
  const areAmounts = tally.count(Kind.number, Trait.negative) > 0;
  if (versions === 0 || 20 * versions < tally.count('any') || (areAmounts && !isMost(versions, tally)))
    return false;
  const dotted =
    versions +
    tally.count(Kind.ip) +
    tally.count(Kind.number, Trait.marked) +
    tally.count(Kind.date, Trait.weak);
  // Headings such as 1, 2 and 2.1.3 are versions too.
  return (
    2 * dotted >= tally.count('any') || tally.count(Kind.number, 0, Trait.leading | Trait.indented) === 0
  );
}

function showsSizes(tally: Tally): boolean {
  // Beside seat 12A, 12G is no size.
  const lettersAreUnits = tally.count(Kind.number, Trait.lettered) === 0;
  const clear = tally.count(Kind.size, 0, lettersAreUnits ? Trait.weak : Trait.weak | Trait.lettered);
  // `900.00m` alone is minutes or metres, but beside `6.00g` it is a size, as no other scale has both.
  const small = tally.count(Kind.size, Trait.weak | Trait.marked);
  const doubtful = small > 0 ? tally.count(Kind.duration, Trait.weak) : 0;
  const sizes = tally.count(Kind.size) + doubtful;
  return clear > 0 || (lettersAreUnits && (isNearlyAll(sizes, tally) || (doubtful > 0 && sizes > 1)));
}
