import type { Options } from '../options/Options';
import type { Remedy } from '../Result';
import { plural } from '../wording';
import { isCloser, isComment } from './codeLines';
import type { Held } from './heldRecords';
import type { Layout } from './layOut';

/** Notices lines that a plain sort parts from the line they seem to belong to. */
export function suggestAttaching(
  { lines, records, table }: Layout,
  marks: Int32Array,
  { from, to }: Held,
  options: Options,
): { note: string; remedy: Remedy } | undefined {
  if (table || options.record !== 'line' || options.missingKey !== 'last') return undefined;
  const depth = lines.indent(records.first[from]);
  const counts = { comments: 0, nested: 0, loose: 0, closers: 0 };
  for (let record = from; record < to; record++) {
    const line = records.first[record];
    const isKeyless = marks[record] === 0;
    const isDeeper = lines.indent(line) > depth;
    if (!isKeyless && !isDeeper) continue;
    if (lines.isBlank(line)) continue;
    if (isKeyless && isCloser(lines, line)) counts.closers++;
    else if (isKeyless && isComment(lines, line)) counts.comments++;
    // Numbers aligned to the right are indented too.
    else if (isDeeper && !/[\d$+(.-]/.test(lines.text[lines.contentStart(line)])) counts.nested++;
    else if (isKeyless) counts.loose++;
  }
  const parts = counts.comments + counts.nested + counts.loose + counts.closers;
  if (parts === 0) return undefined;
  const attach: Partial<Options> =
    counts.nested + counts.closers > 0 && counts.loose === 0
      ? { record: 'indent' }
      : { missingKey: 2 * counts.comments > parts ? 'withNext' : 'withPrevious' };
  const [[name, value]] = Object.entries(attach);
  return {
    note: `${plural(parts, 'indented or keyless line')} may be part of a neighbouring record; set ${name} to "${value as string}" to keep them attached.`,
    remedy: { title: 'Redo with Lines Attached', options: attach },
  };
}
