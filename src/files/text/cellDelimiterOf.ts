import { listOf, wholeBlock } from '../../engine/choose/listOf';
import { isRefusal } from '../../engine/Result';
import { hasDelimiter } from '../../engine/tree/Cells';
import { bytesOf, type ByteSource } from '../bytes';
import type { FileRequest } from '../FileWork';
import type { Codec } from './Codec';
import { countOf } from './sampleOf';

/** What parts a file's cells, if it is a table in which a cell may be quoted. Told from `size` bytes at `start`. */
export function cellDelimiterOf(
  source: ByteSource,
  start: number,
  size: number,
  codec: Codec,
  { format, options }: FileRequest,
): string | undefined {
  const end = Math.min(source.size, start + size - (size % 2));
  const lines = codec.decode(bytesOf(source, start, end)).split(/\r\n?|\n/);
  if (end < source.size) {
    lines.pop();
    let quotes = countOf('"', lines.join(''));
    for (const least = lines.length / 2; quotes % 2 === 1 && lines.length > least;)
      quotes -= countOf('"', lines.pop() as string);
  }
  const list = listOf(wholeBlock({ text: lines.join('\n'), firstLine: 0, format }, options), options);
  const cells = isRefusal(list) ? undefined : list.table?.cells.over('"a"');
  if (cells && hasDelimiter(cells) && cells.seek(0, 3, 1) && cells.content() === 'a') return cells.delimiter;
  return format === 'csv' ? ',' : format === 'tsv' ? '\t' : undefined;
}
