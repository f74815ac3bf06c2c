import type { Block } from '../text/Block';
import { Lines } from '../text/Lines';
import { blocksOf, type Source } from '../text/selectBlocks';
import { excerptOf } from './excerptOf';

/** Enough lines to tell which key fits best, and few enough to try dozens of keys at once. */
export const SAMPLE_LINES = 2000;
const LINES_ABOVE = 100;

/** The block, or of a large one an excerpt that includes a document line. */
export function sampleOf(block: Block, documentLine: number): Block {
  const lines = new Lines(block.text);
  const source: Source = {
    lineCount: lines.count,
    format: block.format,
    text: (first, last) => lines.slice(first, last),
  };
  const line = documentLine - block.firstLine;
  const excerpt = excerptOf(
    source,
    [{ first: 0, last: lines.count - 1 }],
    Math.max(0, line - LINES_ABOVE),
    SAMPLE_LINES,
  );
  const [sample] = blocksOf(source, [
    { first: Math.min(line, excerpt[0].first), last: Math.max(line, excerpt[0].last) },
  ]);
  return { ...sample, firstLine: block.firstLine + sample.firstLine, above: block.above ?? sample.above };
}
