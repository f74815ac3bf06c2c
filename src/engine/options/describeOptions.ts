import { isRefusal } from '../Result';
import { grouped, plural, quoted, shortened } from '../wording';
import type { KeyOptions, Options } from './Options';
import { KEY_DEFAULTS, keysOf } from './optionTable';
import { resolveOptions } from './resolveOptions';

/** Options in words, for the picker and for presets. */

export const KEYLESS_PLACES: Record<Options['missingKey'], string> = {
  last: 'go last',
  first: 'go first',
  stay: 'stay in place',
  withPrevious: 'move with the line above',
  withNext: 'move with the line below',
  refuse: 'stop the sort',
};

const DATE_ORDERS = { dayFirst: 'day first', monthFirst: 'month first', yearFirst: 'year first' };

export function describeOptions(options: Options): string {
  const { header, footer, missingKey, record, fixCommas, unique, maxRange, onRangeTooLarge } = options;
  return [
    keysOf(options).map(describeKey).join(', then '),
    record !== 'auto' && `moving each ${record === 'indent' ? 'indented block' : record}`,
    header !== 'auto' && plural(header, 'header line'),
    footer !== 'auto' && plural(footer, 'footer line'),
    missingKey !== 'last' && `lines without a key ${KEYLESS_PLACES[missingKey]}`,
    options.eachGroup && 'each group on its own',
    options.renumber && 'list numbers kept in place',
    unique && 'duplicates removed',
    !fixCommas && 'commas left alone',
    onRangeTooLarge === 'refuse' && `a range of at most ${grouped(maxRange)}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Where a key is and what it is, without how it is read. */
export function titleOf({ pattern, column, field, type, values }: KeyOptions): string {
  const place = [
    pattern !== '' && `regex ${pattern}`,
    field !== '' && `field ${quoted(field)}`,
    column !== null && `column ${typeof column === 'number' ? column : quoted(column)}`,
  ]
    .filter(Boolean)
    .join(' in ');
  if (values) return `${place || 'words'} in the order ${shortened(values.join(', '), 60)}`;
  if (place !== '') return type === 'auto' ? place : `${place} as ${type}`;
  if (type === 'text' || type === 'length') return type === 'text' ? 'whole line' : 'line length';
  return `first ${type === 'auto' ? 'value' : type}`;
}

function describeKey(key: KeyOptions): string {
  const { ignoreCase, delimiter, decimalSeparator, dateOrder, firstYear, min, max, order } = key;
  return [
    titleOf(key),
    ignoreCase && 'in any case',
    delimiter !== 'auto' &&
      `split ${delimiter === 'aligned' ? 'by position' : `at ${delimiterName(delimiter)}`}`,
    decimalSeparator !== 'auto' && `decimal ${decimalSeparator === ',' ? 'comma' : 'point'}`,
    dateOrder !== 'auto' && DATE_ORDERS[dateOrder],
    firstYear !== KEY_DEFAULTS.firstYear && `years from ${firstYear}`,
    min !== null && `at least ${min}`,
    max !== null && `at most ${max}`,
    order === 'descending' && order,
  ]
    .filter(Boolean)
    .join(', ');
}

const DELIMITER_NAMES = new Map([
  [',', 'commas'],
  [';', 'semicolons'],
  ['\t', 'tabs'],
  ['|', 'pipes'],
  [':', 'colons'],
  [' ', 'blanks'],
]);

export function delimiterName(delimiter: string): string {
  return DELIMITER_NAMES.get(delimiter) ?? quoted(delimiter);
}

/** Stored options, which may be wrong. */
export function describeStored(stored: unknown): string {
  const options = resolveOptions(stored ?? 'nothing');
  return isRefusal(options) ? options.message : describeOptions(options);
}
