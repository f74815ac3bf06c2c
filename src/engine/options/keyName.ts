import { shortened } from '../wording';
import type { KeyOptions } from './Options';

/** What a message calls a key, where the options or the table's `header` give it a name. */
export function keyName(
  { column, field, pattern, delimiter }: Partial<KeyOptions>,
  header?: string,
): string | undefined {
  const label = pattern
    ?.replace(/\(\?<?[!=][^)]*\)|\\[a-zA-Z][*+]?|\(\?<key>/g, ' ')
    .match(/([\p{L}_][\p{L}\d_.\\-]*)["'\]]* *[=:]/u);
  const name =
    field ||
    header?.replace(/^[*_`#\s]+|[*_`]+$/g, '') ||
    (typeof column === 'number' ? placeName(column, delimiter === ' ' ? 'field' : 'column') : column) ||
    label?.[1].replaceAll('\\', '');
  return name ? shortened(name, 60) : undefined;
}

function placeName(place: number, noun: string): string {
  if (place > 0) return `${noun} ${place}`;
  return place === -1 ? `the last ${noun}` : `${noun} ${-place} from the right`;
}
