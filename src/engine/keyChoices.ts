import { findCandidates } from './choose/findCandidates';
import { hasPlace, isSameKey } from './isSameKey';
import type { Locator } from './keys/Locator';
import type { RecordKeys } from './keys/RecordKeys';
import { titleOf } from './options/describeOptions';
import { keyName } from './options/keyName';
import type { NamedKey } from './options/NamedKey';
import type { KeyOptions } from './options/Options';
import { KEY_DEFAULTS } from './options/optionTable';
import type { SortRequest } from './SortRequest';
import { VALUE_TYPES } from './values/valueTypes';

export interface KeyChoices {
  /** The keys that the lines offer, and the one in force if it is none of them. */
  keys: NamedKey[];
  /** The title of the one in force. */
  key: string;
}

/** The choices of the panel's Key control. `read` is the key as the sort found it, and `title` its name so far. */
export function keyChoices(request: SortRequest, read?: RecordKeys, title?: string): KeyChoices {
  const locator = read?.texts as Locator | undefined;
  if (locator?.place.spans) return { keys: [{ title: 'selected text', key: {} }], key: 'selected text' };
  const candidates = findCandidates(request).map(({ title, key }) => ({ title: bare(title), key }));
  const { options } = request;
  // Where the options name no place, the engine may have chosen a column or a field.
  const inForce = locator && read?.name !== undefined && !hasPlace(options) ? locator.key : options;
  const found =
    candidates.find(({ key }) => isSameKey(key, inForce)) ??
    (read && options.pattern === '' ? candidates.find(({ key }) => isPlaceOf(key, read)) : undefined);
  if (found) return { keys: candidates, key: found.title };

  const { pattern, ignoreCase, column, field, delimiter, values, type } = inForce;
  const place = { pattern, ignoreCase, column, field, delimiter, values };
  const key = hasPlace(place) ? place : { ...place, type };
  const name = inForce === options ? title : read?.name;
  const own = { title: bare(name ?? titleFor({ ...KEY_DEFAULTS, ...key })), key };
  return { keys: [own, ...candidates.filter((other) => other.title !== own.title)], key: own.title };
}

/** A column has a number as well as a name. */
function isPlaceOf(key: Partial<KeyOptions>, { name, texts }: RecordKeys): boolean {
  const { place, key: used } = texts as Locator;
  if (name === undefined || key.column === undefined || used.field !== '' || used.values) return false;
  return (
    key.column === place.column || keyName(key, typeof key.column === 'string' ? key.column : '') === name
  );
}

/** `first IP address`, as the candidates have it, and not the option's `ip`. */
function titleFor(key: KeyOptions): string {
  const { type } = key;
  const isFirstOfType = !hasPlace(key) && type !== 'auto' && type !== 'text' && type !== 'length';
  return isFirstOfType ? `first ${VALUE_TYPES[type].noun}` : titleOf(key);
}

function bare(title: string): string {
  return title.replace(/^the /, '');
}
