import type { DocumentReport } from '../engine/regions/checkDocument';
import { type Format, isDelimited } from '../engine/text/Format';

/** A text with the edits of its regions. Every line outside them keeps its own line end. */
export function fixedText(text: string, format: Format, { edits, origins }: DocumentReport): string {
  if (edits.length === 0) return text;
  const lines = text.split(/\r?\n/);
  const ends = [...(text.match(/\r?\n/g) ?? []), ''];
  const pieces = lines.map((line, at) => line + ends[at]);
  for (const { firstLine, lastLine, text: own } of edits) {
    pieces.fill('', firstLine, lastLine);
    pieces[lastLine] = own + ends[lastLine];
  }
  return isDelimited(format) ? withOwnEnds(pieces.join(''), ends, origins) : pieces.join('');
}

/** A line break in a quoted cell is data, and may be of another kind than the rows' ends. So each goes with its line. */
function withOwnEnds(fixed: string, ends: string[], origins: Uint32Array): string {
  let line = 0;
  // A last row without an end takes that of the row which is last now.
  return fixed.replace(/\r?\n/g, () => ends[origins[line++]] || ends[origins[origins.length - 1]]);
}
