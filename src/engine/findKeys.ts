import { Locator, type Watch } from './keys/Locator';
import type { OrderedBlock } from './order/OrderedBlock';
import { rawColumn, UNSEEN } from './text/Passage';
import type { LineSpan } from './text/scope';
import { Value } from './values/Value';

/** Is told where keys are, in document lines and characters. */
export interface KeyListener {
  key(line: number, from: number, to: number): void;
  /** The record that starts on this line has no key. */
  keyless(line: number): void;
}

/** The editor draws no more than the start of a very long line. */
const MOST_ITEMS = 5000;

/** Finds the very characters of the first key, in the movable records that reach into `span`. */
export function findKeys(
  { block: { lines, passage, items }, keys, titles }: OrderedBlock,
  span: LineSpan,
  watch: Watch,
  listener: KeyListener,
): void {
  const [{ valueType, reading, forms, texts }] = keys;
  const { place, key } = texts as Locator;
  const exact = new Locator({ ...place, exact: true }, key, watch);
  const value = new Value();
  let record = titles;
  const readText = (text: string, start: number, end: number): boolean => {
    if (!valueType.find(text, start, end, reading, value)) return false;
    if (text.length === lines.text.length) return true;
    // A cell with escapes and a computed constant are read as copies, so all of the original stands for the key.
    const line = exact.headOf(record);
    [value.start, value.end] = place.cells
      ? [place.cells.start, place.cells.end]
      : [lines.contentStart(line), lines.end(line)];
    return true;
  };
  const end = items ? Math.min(forms.length, MOST_ITEMS) : forms.length;
  for (; record < end; record++) {
    if (lines.firstLine + place.records.last[record] < span.first || exact.lineOf(record) > span.last)
      continue;
    if (
      forms[record] === 0 ||
      !exact.locate(record, { readText, wantsName: valueType.shape === 'words' && !key.values })
    ) {
      if (!items) listener.keyless(exact.lineOf(record));
      continue;
    }
    if (value.start === value.end || lines.text.slice(value.start, value.end) === UNSEEN) continue;
    const line = lines.lineAt(value.start);
    const column = (offset: number): number =>
      (items?.spans[line].from ?? 0) + rawColumn(passage, lines.firstLine + line, offset - lines.start(line));
    listener.key(lines.firstLine + (items ? 0 : line), column(value.start), column(value.end - 1) + 1);
  }
  exact.rest();
}
