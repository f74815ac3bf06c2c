import { type Edit, edited } from '../rewrite/buildEdit';
import type { Lines } from '../text/Lines';
import type { Report } from './Report';

/** Whether the options of a run found nothing that they could sort. */
export function cannotSort({ result }: Report): boolean {
  return result.outcome === 'refused' || result.reason === 'tooFewLines';
}

/** Turns a sort of lines as they once were into a replacement of the lines that now stand in their place. */
export function asRedo(report: Report, original: Lines, current: Lines): Report {
  const edits = editsBetween(current, edited(original, report.edits));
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
  if (report.result.outcome === 'sorted') return { ...report, edits };
  const message = 'Read this way the lines were in order as they first stood, so that order is back.';
  return { ...report, edits, result: { ...report.result, outcome: 'sorted', reason: undefined, message } };
}

/** One replacement of whole lines that turns a text into another that starts on the same line; none if they are equal. */
export function editsBetween(before: Lines, after: Lines): Edit[] {
  if (before.text === after.text) return [];
  // One line is always left to replace, so that lines that come or go take their line breaks along.
  const most = Math.min(before.count, after.count) - 1;
  let [above, below] = [0, 0];
  while (above < most && before.slice(above) === after.slice(above)) above++;
  while (
    above + below < most &&
    before.slice(before.count - 1 - below) === after.slice(after.count - 1 - below)
  )
    below++;
  const { firstLine } = before;
  const text = after.slice(above, after.count - 1 - below);
  return [{ firstLine: firstLine + above, lastLine: firstLine + before.count - 1 - below, text }];
}
