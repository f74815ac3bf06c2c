/**
 * Each type makes a column, which has:
 * - `names`, from which its header is picked;
 * - `draw()`, which gives a value, and `format(value)`, which gives the cell's text;
 * - `right` if it is aligned right, `plain` if JSON has it as a number, and `sums` if it has a total;
 * - `isClear(cells)` if some draws have no order that a reader could see, and `isKey: false` if none has.
 */
import { pinned } from '../pinned';
import {
  CURRENCIES,
  DATE_PATTERNS,
  DAY,
  DURATIONS,
  HOUR,
  list,
  LOCALES,
  LONG_NOTES,
  NAMES,
  NOTES,
  SECOND,
  SIZES,
  WIDE,
} from './samples';

const dayjs = pinned('dayjs');

// Dates are printed in UTC on every machine, also by the programs that this process starts.
process.env.TZ = 'UTC';

const intl = (locale, options) => new Intl.NumberFormat(locale, options).format;
const signed = (random, n) => (random.chance(0.4) ? -n : n);
export const words = (names, draw) => ({ names, draw, format: String, isKey: false });
const number = (names, draw, format, more) => ({ names: list(names), draw, format, right: true, ...more });

function dates(random, names, style, format) {
  const [start, span] = [
    Date.UTC(random.int(2015, 2025), random.int(0, 11), random.int(1, 28)),
    random.pick([5, 90, 1500]) * DAY,
  ];
  // The Korean `19. 10. 26.` does not show that the year is first, and `03/04/2021` does not show which is the day.
  const showsDayOrder = (cells) =>
    !style.startsWith('ko-KR short') &&
    (!/^\d\d?[/-]\d\d?[/-]/.test(cells[0].text) || cells.some((cell) => new Date(cell.key).getDate() > 12));
  return {
    names: list(names),
    style,
    draw: () => start + random.int(0, span),
    format,
    isClear: showsDayOrder,
  };
}

/** No format may turn the order of two values round. */
export const TYPES = {
  name(random) {
    const name = random.pick(Object.keys(NAMES));
    return {
      names: [name],
      draw: () => random.int(0, NAMES[name].length - 1),
      format: (i) => NAMES[name][i],
    };
  },
  host: (random) =>
    words(list('Host|Node'), () => `${random.pick(list('web|db|cache|eu-api'))}-${random.int(1, 24)}`),
  path: (random) =>
    words(
      list('Path|File'),
      () =>
        random.pick(list('src/|/var/log/|./lib/v2/|docs/User Guide/|C:\\Temp\\')) +
        random.pick(list('index.js|app.log.1|utf8.ts|notes.md|report 2023.pdf|main.c')),
    ),
  wide: (random) => words(list('Office|Label'), () => random.pick(WIDE)),
  note: (random, { multiline }) =>
    words(list('Note|Comment'), () => random.pick(multiline && random.chance(0.3) ? LONG_NOTES : NOTES)),
  integer: (random, { top = random.pick([30, 900, 2e5]) }) =>
    number('Count|Qty|Open files|Hits', () => random.spread(1, top) - 1, String, { plain: true, sums: true }),
  negative: (random, { digits = random.int(0, 2) }) =>
    number(
      'Change|Delta|Offset',
      () => signed(random, random.spread(1, 9000)),
      (n) => (n / 10 ** digits).toFixed(digits),
      { plain: true, sums: true },
    ),
  decimal: (random, { digits = random.int(1, 3) }) =>
    number(
      'Score|Load avg|Weight (kg)|p95',
      () => random.spread(5, 9e4),
      (n) => (n / 10 ** digits).toFixed(digits),
      { plain: true, sums: true },
    ),
  thousands(random) {
    const style = random.pick(list('en-US|en-US|en-US|en-IN|de-DE|fr-FR|de-CH|compact'));
    const format = style === 'compact' ? intl('en-US', { notation: 'compact' }) : intl(style);
    // Without a longer number beside it, 1.234 is a decimal.
    const showsGrouping = (cells) => style !== 'de-DE' || cells.some((cell) => cell.key >= 1e6);
    return number('Views|Downloads|Population', () => random.spread(20, 9e7), format, {
      style,
      sums: true,
      isClear: showsGrouping,
    });
  },
  percent(random) {
    const [style, change] = [random.pick(list('en-US|en-US|en-US|de-DE|fr-FR')), random.chance(0.3)];
    const format = intl(style, {
      style: 'percent',
      minimumFractionDigits: random.int(0, 1),
      signDisplay: change ? 'exceptZero' : 'auto',
    });
    return number(
      'Share|CPU %|Growth',
      () => (change ? signed(random, random.int(1, 400)) : random.spread(1, 1000)),
      (n) => format(n / 1000),
      { style },
    );
  },
  money(random) {
    const [[style, currency], debts] = [random.pick(CURRENCIES).split(' '), random.chance(0.35)];
    const format = intl(style, {
      style: 'currency',
      currency,
      currencySign: random.pick(['standard', 'standard', 'accounting']),
    });
    return number(
      'Amount|Unit price|Balance',
      () => (debts ? signed(random, 1) : 1) * random.spread(50, 5e6),
      (n) => format(n / 100),
      { style, sums: true },
    );
  },
  size(random) {
    const style = random.pick(Object.keys(SIZES));
    // Whether 1010 KB is more than 1 MB is open to dispute.
    const isClear = (cells) => !cells.some((cell) => /^1\.?0\d\d/.test(cell.text));
    return number('Size|Memory|Disk used', () => random.spread(20, 9e10), SIZES[style], {
      style,
      sums: true,
      isClear,
    });
  },
  duration(random) {
    const style = random.pick(Object.keys(DURATIONS));
    // Durations with colons stay short, since 13:02:11 may be a time of day.
    const top = style.endsWith('colons') ? 5 * HOUR : random.pick([9 * SECOND, HOUR, 20 * DAY]);
    // A value that was rounded up to 60s ties with 1m.
    const isClear = (cells) => !cells.some((cell) => /^(60 ?[sm]|24 ?h)/.test(cell.text));
    return number('Time|Elapsed|Uptime', () => random.spread(top / 2000, top), DURATIONS[style], {
      style,
      isClear,
    });
  },
  date: (random, { pattern = random.pick(DATE_PATTERNS) }) =>
    dates(random, 'Date|Created', pattern, (n) => dayjs(n).format(pattern)),
  'Intl date'(random) {
    const [locale, dateStyle, timeStyle] = [
      random.pick(LOCALES),
      random.pick(list('short|medium|long')),
      random.pick([undefined, undefined, 'short', 'medium']),
    ];
    return dates(
      random,
      'Last seen|Due',
      [locale, dateStyle, timeStyle].join(' ').trim(),
      new Intl.DateTimeFormat(locale, { dateStyle, timeStyle }).format,
    );
  },
  version(random) {
    const [prefix, candidates] = [random.pick(['', '', 'v', '^']), random.chance(0.3)];
    const draw = () =>
      random.int(0, 4) * 1e6 +
      random.int(0, 21) * 1e4 +
      random.int(0, 12) * 100 +
      (candidates && random.chance(0.2) ? random.int(1, 3) : 99);
    const format = (n) =>
      prefix +
      [1e6, 1e4, 100].map((unit) => Math.floor(n / unit) % 100).join('.') +
      (n % 100 < 99 ? `-rc.${n % 100}` : '');
    return { names: list('Version|Latest'), draw, format };
  },
  address(random, { suffix = random.pick(['', '', '', '/32', ':8080']) }) {
    const draw = () => random.pick([0x0a000000, 0x0a000b00, 0xac100200, 0xc0a80100]) + random.int(1, 254);
    return {
      names: list('Address|IP'),
      draw,
      format: (n) => [24, 16, 8, 0].map((shift) => (n >>> shift) & 255).join('.') + suffix,
    };
  },
};
