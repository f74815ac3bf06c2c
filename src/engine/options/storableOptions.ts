import { titleOf } from './describeOptions';
import type { KeyOptions, Options } from './Options';
import { DEFAULTS, KEY_DEFAULTS } from './optionTable';

/** The options that differ from the defaults and bear on the order: what a preset or a recent key holds. */
export function storableOptions(options: Options): Partial<Options> {
  const isOwn = ([name, value]: [string, unknown]): boolean =>
    name !== 'showPanel' && JSON.stringify(value) !== JSON.stringify(DEFAULTS[name as keyof Options]);
  return Object.fromEntries(Object.entries(options).filter(isOwn));
}

/** The same for one key of `thenBy`. */
export function storableKey(key: KeyOptions): Partial<KeyOptions> {
  return Object.fromEntries(
    Object.entries(storableOptions({ ...DEFAULTS, ...key })).filter(([name]) => name in KEY_DEFAULTS),
  );
}

/** Whether the options say which key is meant, and do not leave it to be detected. */
export function namesKey(options: KeyOptions): boolean {
  return titleOf(options) !== titleOf(KEY_DEFAULTS);
}
