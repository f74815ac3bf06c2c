import { isSameKey } from '../../engine/isSameKey';
import { titleOf } from '../../engine/options/describeOptions';
import type { NamedKey } from '../../engine/options/NamedKey';
import type { KeyOptions, Options } from '../../engine/options/Options';
import { KEY_DEFAULTS, OPTIONS } from '../../engine/options/optionTable';
import type { Control } from '../../webview/protocol';

type Ties = Options['thenBy'];

export const ORDERS: Control['choices'] = [
  { value: 'ascending', label: 'Ascending' },
  { value: 'descending', label: 'Descending' },
];

/** A "Then by" row for each key that breaks ties, and an empty one for the next. `keys` are those on offer. */
export function tieControls(ties: Ties, keys: NamedKey[] | undefined): Control[] {
  const rows = OPTIONS.thenBy.accepts([...ties, {}]) ? [...ties, undefined] : ties;
  return rows.flatMap((tie, index) => {
    const value = tie ? tieTitle(tie, keys) : '';
    const titles = new Set(['', ...(keys ?? []).map(({ title }) => title), value]);
    const number = index === 0 ? '' : ` (${index + 1})`;
    const key: Control = {
      name: `then-${index}`,
      label: `Then by${number}`,
      value,
      choices: keys ? Array.from(titles, (title) => ({ value: title, label: title || 'Nothing' })) : [],
      isFolded: !tie && index > 0,
    };
    const direction: Control = {
      name: `thenOrder-${index}`,
      label: `Direction${number}`,
      value: tie?.order ?? 'ascending',
      choices: ORDERS,
      isOff: !tie,
    };
    return key.isFolded ? key : [key, direction];
  });
}

export function tieTitle(tie: Partial<KeyOptions>, keys: NamedKey[] = []): string {
  return keys.find(({ key }) => isSameKey(key, tie))?.title ?? titleOf({ ...KEY_DEFAULTS, ...tie });
}

/** The keys that break ties after a change of one of their controls; nothing for a value that it does not offer. */
export function changedTies(ties: Ties, control: string, value: string, keys: NamedKey[]): Ties | undefined {
  const [name, place] = control.split('-');
  const index = Number(place);
  const tie = ties.at(index);
  if (name === 'thenOrder')
    return tie && OPTIONS.order.accepts(value)
      ? ties.with(index, { ...tie, order: value as Options['order'] })
      : undefined;
  if (value === '') return ties.toSpliced(index, 1);
  const key = keys.find(({ title }) => title === value)?.key;
  return key && ties.toSpliced(index, 1, { ...key, ...(tie?.order && { order: tie.order }) });
}
