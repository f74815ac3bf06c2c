import type { KeyOptions } from './options/Options';
import { KEY_DEFAULTS } from './options/optionTable';

/** Whether a key says where in a record it is, and not only what type it has. */
export function hasPlace({ pattern = '', column = null, field = '' }: Partial<KeyOptions>): boolean {
  return pattern !== '' || column !== null || field !== '';
}

/** Whether two keys are found in the same place; or, having none, are the first value of the same type. */
export function isSameKey(one: Partial<KeyOptions>, other: Partial<KeyOptions>): boolean {
  const identity = (key: Partial<KeyOptions>): string => {
    const { pattern, column, field, type, values } = { ...KEY_DEFAULTS, ...key };
    return JSON.stringify([
      pattern,
      column,
      field,
      values,
      hasPlace(key) || type === 'number' ? 'auto' : type,
    ]);
  };
  return identity(one) === identity(other);
}
