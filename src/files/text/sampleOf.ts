import { givenLines } from '../../engine/options/optionTable';
import type { Options } from '../../engine/options/Options';
import { Lines } from '../../engine/text/Lines';
import { spread } from '../../engine/text/spread';
import { lineName, quoted } from '../../engine/wording';
import { type Limits, megabytes } from '../Limits';
import { Refused } from '../Refused';
import type { FileText, Stretch } from './FileText';

/** Lines from the start of a file, from all over it and from its end, as one text. */
export interface FileSample {
  text: string;
  /** Both are all of a small file. */
  head: Stretch;
  tail: Stretch;
}

const PIECES = 128;
const LEAST_LINES = 4;

export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

export function recordTooLarge({ source }: FileText, line: number, { record }: Limits): Refused {
  return new Refused({
    refused: 'tooLarge',
    message: `In ${quoted(source.name)}, the record on ${lineName(line)} is longer than ${megabytes(record)}; split it, or close its quote.`,
  });
}

/** The start of a file, down to a line that is in no quoted cell if there is one near. */
export function headOf(file: FileText, leastLines: number, limits: Limits): Stretch {
  for (let size = limits.sample; ; size *= 2) {
    const head = file.linesFrom(0, size);
    if (head?.to === file.size) return head;
    const count = head ? countOf('\n', head.text) + 1 : 0;
    if (size - (head?.to ?? 0) > limits.record) throw recordTooLarge(file, count, limits);
    if (!head || count < 2 * leastLines) continue;
    const lines = new Lines(head.text);
    let [end, quotes] = [count, countOf('"', head.text)];
    while (quotes % 2 === 1 && end > count / 2) quotes -= countOf('"', lines.slice(--end));
    return quotes % 2 === 1 ? head : file.between(0, file.positionOf(head, end));
  }
}

/** The same for its end. Nothing if that would reach up to `after`. */
function tailOf(file: FileText, leastLines: number, after: number, limits: Limits): Stretch | undefined {
  for (let size = limits.sample / 8; file.size - size > after; size *= 2) {
    const tail = file.linesAfter(file.size - size, 2 * size);
    const lines = tail && new Lines(tail.text);
    if (size - (tail ? tail.to - tail.from : 0) > 2 * limits.record)
      throw recordTooLarge(file, file.lineCount - (lines?.count ?? 0) - 1, limits);
    if (!tail || !lines || lines.filledCount() < 2 * leastLines) continue;
    let [start, quotes] = [0, countOf('"', tail.text)];
    while (quotes % 2 === 1 && start < lines.filledCount() / 2) quotes -= countOf('"', lines.slice(start++));
    return quotes % 2 === 1 ? tail : file.between(file.positionOf(tail, start), file.size);
  }
  return undefined;
}

/** `wanted` are lines that it should have too. */
export function sampleOf(
  file: FileText,
  { header, footer }: Options,
  limits: Limits,
  wanted?: string,
): FileSample {
  const head = headOf(file, givenLines(header) + LEAST_LINES, limits);
  const tail = tailOf(file, givenLines(footer) + LEAST_LINES, head.to + limits.sample, limits);
  if (!tail) {
    const all = file.between(0, file.size);
    return { text: all.text, head: all, tail: all };
  }
  const size = Math.max(64, limits.sample / PIECES);
  const pieces = spread(head.to, tail.from - size, limits.sample / size).map(
    (near) => file.linesAfter(near, size)?.text,
  );
  // A piece may start inside a quoted cell, if any of its lines leaves a quote open.
  const closed = [...pieces, wanted].filter((text) =>
    text?.split('\n').every((line) => countOf('"', line) % 2 === 0),
  );
  return { text: [head.text, ...closed, tail.text].join(file.eol), head, tail };
}
