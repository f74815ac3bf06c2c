import { shortened } from '../wording';
import type { KeyOptions } from './Options';

/** What a message calls a key, where the options or the table's `header` give it a name. */
export function keyName(
  { column, field, pattern }: Partial<KeyOptions>,
  header?: string,
): string | undefined {
  const label = pattern
    ?.replace(/\(\?<?[!=][^)]*\)|\\[a-zA-Z][*+]?|\(\?<key>/g, ' ')
    .match(/([\p{L}_][\p{L}\d_.\\-]*)["'\]]* *[=:]/u);
  const name =
    field ||
    header?.replace(/^[*_`#\s]+|[*_`]+$/g, '') ||
    (typeof column === 'number' ? (column === -1 ? 'the last column' : `column ${column}`) : column) ||
    label?.[1].replaceAll('\\', '');
  return name ? shortened(name, 60) : undefined;
}
