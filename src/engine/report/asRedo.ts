import type { Lines } from '../text/Lines';
import type { Report } from './Report';

/** Turns a sort of blocks as they once were into a replacement of the lines that now stand in their place. */
export function asRedo(report: Report, originals: Lines[], current: Lines[]): Report {
  if (report.result.outcome === 'refused')
    return { ...report, chart: undefined, places: undefined, line: undefined };
  const removedLines: number[] = [];
  const edits = originals.flatMap((lines, index) => {
    const { text: original, firstLine } = lines;
    const edit = report.edits.find(
      (other) => other.firstLine >= firstLine && other.firstLine < firstLine + lines.count,
    );
    const text = edit
      ? original.slice(0, lines.start(edit.firstLine - firstLine)) +
        edit.text +
        original.slice(lines.end(edit.lastLine - firstLine))
      : original;
    const now = current[index];
    removedLines.push(now.count - (lines.count - (report.removedLines?.[index] ?? 0)));
    return text === now.text
      ? []
      : { firstLine: now.firstLine, lastLine: now.firstLine + now.count - 1, text };
  });
  if (edits.length === 0) {
    const message = 'Sorting was unnecessary: read this way, the lines are in the same order.';
    return {
      ...report,
      edits,
      result: {
        ...report.result,
        outcome: 'unnecessary',
        reason: 'alreadySorted',
        algorithm: 'none',
        message,
      },
    };
  }
  if (report.result.outcome === 'sorted') return { ...report, edits, removedLines };
  const message = 'Read this way the lines were in order as they first stood, so that order is back.';
  return {
    ...report,
    edits,
    removedLines,
    result: { ...report.result, outcome: 'sorted', reason: undefined, message },
  };
}
