import type { Layout } from '../keys/layOut';
import type { Options } from '../options/Options';
import type { Held } from '../order/heldRecords';
import type { Remedy } from '../Result';
import { isCloser, isComment } from '../text/codeLines';
import type { Lines } from '../text/Lines';
import { Trait } from '../values/Value';
import { plural } from '../wording';

/** A way to redo a sort that did as it was told, but perhaps not as it was meant. */
export interface Suggestion {
  note: string;
  remedy: Remedy;
}

const TRACE = /^(?:Traceback|Caused by|[\w.]{0,200}(?:Error|Exception)\b)/;

/** Notices lines that a plain sort parts from the line they seem to belong to. */
export function suggestAttaching(
  { lines, records, table }: Layout,
  forms: Int32Array,
  { from, to }: Held,
  options: Options,
): Suggestion | undefined {
  if (table || options.record !== 'line' || options.missingKey !== 'last') return undefined;
  const depth = lines.indent(records.first[from]);
  const usualOpening = opening(lines, records.first[from]);
  const counts = { comments: 0, nested: 0, loose: 0, closers: 0 };
  for (let record = nextOdd(forms, from, to); record < to; record = nextOdd(forms, record + 1, to)) {
    const isKeyless = forms[record] === 0;
    const line = records.first[record];
    const isDeeper = lines.indent(line) > depth;
    if (!isKeyless && !isDeeper) continue;
    if (lines.isBlank(line)) continue;
    if (isKeyless && isCloser(lines, line)) counts.closers++;
    else if (isKeyless && isComment(lines, line)) counts.comments++;
    // Numbers aligned to the right are indented too.
    else if (isDeeper && !/[\d$+(.-]/.test(lines.text[lines.contentStart(line)])) counts.nested++;
    else if (
      isKeyless &&
      (isDeeper || opening(lines, line) !== usualOpening || TRACE.test(lines.slice(line)))
    )
      counts.loose++;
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

/** The next record that is indented or has no key. */
function nextOdd(forms: Int32Array, from: number, to: number): number {
  const { indented } = Trait;
  let record = from;
  while (record < to && forms[record] !== 0 && !(forms[record] & indented)) record++;
  return record;
}

/** How a line starts. One that starts like the others is an entry of its own that lacks the key. */
function opening(lines: Lines, line: number): string {
  return lines.text
    .charAt(lines.contentStart(line))
    .replace(/\p{L}/u, 'a')
    .replace(/[\d+-]/, '0');
}
