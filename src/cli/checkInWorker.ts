import type { DocumentReport, DocumentRequest } from '../engine/regions/checkDocument';
import { fileReportOf } from '../files/guards/fileReportOf';
import { fileError } from '../files/Refused';
import type { Workers } from '../worker/Workers';

/** Runs the editor's own job. A pattern that stalls costs its worker, so the other regions get a new try without it. */
export async function checkInWorker(
  request: DocumentRequest,
  workers: Workers,
  signal: AbortSignal,
): Promise<DocumentReport> {
  for (const stalled: number[] = []; ;) {
    const outcome = await workers.run({ kind: 'regions', ...request, stalled }, signal);
    if ('answer' in outcome) return outcome.answer;
    const { line, result } = fileReportOf(outcome);
    if (line === undefined || stalled.includes(line)) throw fileError(result.message);
    stalled.push(line);
  }
}
