import type { Report } from '../engine/report/Report';
import { sortText } from '../engine/sortText';
import { EMPTY, Lines } from '../engine/text/Lines';
import { quoted } from '../engine/wording';
import { bytesOf } from './bytes';
import type { FileWork, Written } from './FileWork';
import { megabytes } from './Limits';
import { checkMemoryForWhole } from './MemoryBudget';
import { Refused } from './Refused';
import type { FileText } from './text/FileText';

/** Sorts a text in one piece, by the very call that the editor makes. */
export function sortWhole(work: FileWork): Written {
  const { file, format, options, sink, origin, watch, limits } = work;
  if (file.size > limits.structured) {
    throw new Refused({
      refused: 'tooLarge',
      message: `${quoted(file.source.name)} has ${megabytes(file.size)}, but its items, sections or drawn table need the whole text at once, which may have ${megabytes(limits.structured)}; split it first.`,
    });
  }
  checkMemoryForWhole(work);
  const lines = new Lines(file.between(0, file.size).text);
  const { text, count } = lines;
  const report = sortText(
    { document: { text, firstLine: 0, format }, scope: [{ first: 0, last: count - 1 }], options },
    watch,
  );
  const pieces = editedPieces(lines, report);
  let end = origin;
  for (const piece of file.codec.verbatim ? [withOwnBreaks(pieces.join(''), file, report)] : pieces) {
    const bytes = file.codec.encode(piece);
    sink.write(bytes, end);
    end += bytes.length;
  }
  return { report, end };
}

function editedPieces(lines: Lines, { edits }: Report): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (const { firstLine, lastLine, text } of edits) {
    pieces.push(lines.text.slice(from, lines.start(firstLine)), text);
    from = lines.end(lastLine);
  }
  return [...pieces, lines.text.slice(from)];
}

/** Gives each line of the result that ends within a quoted cell the line break that it had. */
function withOwnBreaks(
  sorted: string,
  { codec, source, size, eol, lineCount }: FileText,
  report: Report,
): string {
  const targets = targetsOf(report, lineCount);
  const breaks = new Array<string | undefined>(lineCount);
  const original = codec.verbatim?.decode(bytesOf(source, 0, size)) ?? '';
  let line = 0;
  for (const [own] of original.matchAll(/\r\n?|\n/g)) {
    if (own !== eol && targets[line] !== EMPTY) breaks[targets[line]] = own;
    line++;
  }
  line = 0;
  return sorted.replaceAll(eol, () => breaks[line++] ?? eol);
}

/** The line of the result that each line became. */
function targetsOf({ moves = [] }: Report, lineCount: number): Uint32Array {
  const all = new Uint32Array(lineCount);
  let [line, removed] = [0, 0];
  for (const { firstLine, targets } of [...moves, { firstLine: lineCount, targets: [] }]) {
    for (; line < firstLine; line++) all[line] = line - removed;
    const top = firstLine - removed;
    for (const target of targets) {
      all[line++] = target === EMPTY ? EMPTY : top + target;
      if (target === EMPTY) removed++;
    }
  }
  return all;
}
