import { readKeys } from '../keys/readKeys';
import type { NamedKey } from '../options/NamedKey';
import { isRefusal } from '../Result';
import { fieldsIn } from '../shapes/fields/FieldFinder';
import { compareKeys } from '../sort/KeyParts';
import type { Found } from '../values/valuesIn';
import { quoted } from '../wording';
import { Sample } from './Sample';

/**
 * The key for a word that is pointed at. Beside a value, a cursor on a word still means the value,
 * unless the word is selected or is itself the value of a name.
 */
export function wordKey(
  sample: Sample,
  line: number,
  offset: number,
  selectionEnd: number,
  values: Found[],
): NamedKey | undefined {
  const { lines } = sample.block;
  const [from, to] = [lines.start(line), lines.end(line)];
  const field = fieldsIn(lines.text, from, to, {}).find(({ start, end }) => start <= offset && offset < end);
  const ahead = lines.text.slice(from, offset + 1).match(/[^ \t]+/g) ?? [];
  const isOnValue = values.some(
    ({ start, end }) => start <= Math.max(offset, selectionEnd - 1) && offset <= end,
  );
  if (isOnValue || ahead.length === 0) return undefined;
  const isNamed = field !== undefined && /=["']?$/.test(lines.text.slice(field.nameStart, field.start));
  if (!isNamed && values.length > 0 && offset === selectionEnd) return undefined;
  const named = isNamed
    ? { title: `field ${quoted(field.path)}`, key: { field: field.path } }
    : { title: `word ${ahead.length}`, key: { column: ahead.length, delimiter: ' ' } };
  const keys = readKeys({ texts: sample.textsOf(named.key), isNamed: true });
  if (isRefusal(keys) || keys.valueType.shape !== 'words') return undefined;
  // A word that all lines share is a label.
  return keys.keyed.some((record) => compareKeys(keys.column, record, keys.keyed[0]) !== 0)
    ? named
    : undefined;
}
