/**
 * Writes the names of months and weekdays, and the words that join a day to its time, from Unicode's locale
 * data (CLDR), which Node carries.
 */
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');

const LANGUAGES = 'de de-AT fr es it pt nl sv da nb fi pl cs ro ru uk el'.split(' ');

/** A name without its accents too, and in capitals where the engine's table does not fold them. */
function spellingsOf(word) {
  const bare = word
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}/gu, '')
    .normalize();
  const cased = /[\u0100-\uffff]/.test(word)
    ? [word[0].toUpperCase() + word.slice(1), word.toUpperCase()]
    : [];
  return [...new Set([word, ...cased, bare])];
}

/** For each of the days, its names: long and short, alone and within a date. A word with two meanings is left out. */
function namesOf(field, days, languages, shortest) {
  const meanings = new Map();
  for (const language of languages) {
    for (const options of ['long', 'short'].flatMap((width) => [
      { [field]: width },
      { [field]: width, day: 'numeric' },
    ])) {
      const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
      days.forEach((day, index) => {
        const name = format.formatToParts(day).find(({ type }) => type === field).value;
        const word = name.toLowerCase().replace(/\.$|-feira$/, '');
        if (word.length >= shortest && /^\p{L}{2,12}$/u.test(word))
          meanings.set(word, meanings.has(word) && meanings.get(word) !== index ? -1 : index);
      });
    }
  }
  return days.map((_, index) =>
    [...meanings.keys()]
      .filter((word) => meanings.get(word) === index)
      .flatMap(spellingsOf)
      .join(' '),
  );
}

/** The words just ahead of the hour in every language with a two-letter code, as in `3 mei 2031 om 17:20`. */
function joiningWords() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const words = Intl.DateTimeFormat.supportedLocalesOf(codes).flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, {
      dateStyle: 'long',
      timeStyle: 'short',
      hour12: false,
    });
    const parts = format.formatToParts(0);
    const joint = parts[parts.findIndex(({ type }) => type === 'hour') - 1];
    // Chinese, Japanese and Korean have only the mark of the day there, which a layout reads.
    return joint?.value.toLowerCase().match(/(?<=\s)[\p{L}\p{M}]+/gu) ?? [];
  });
  return [...new Set(words)].sort().join(' ');
}

exports.writeCalendarNames = () => {
  const missing = LANGUAGES.filter(
    (language) => Intl.DateTimeFormat.supportedLocalesOf(language).length === 0,
  );
  if (missing.length > 0)
    throw new Error(`This Node has no locale data for ${missing.join(', ')}; use a build with full ICU.`);
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 15));
  const weekdays = Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, 1 + day));
  const names = {
    months: namesOf('month', months, ['en', ...LANGUAGES], 3),
    weekdays: namesOf('weekday', weekdays, ['en', ...LANGUAGES], 2),
    joiningWords: joiningWords(),
  };
  writeFileSync(join(__dirname, '../src/engine/values/time/calendarNames.json'), JSON.stringify(names));
};
