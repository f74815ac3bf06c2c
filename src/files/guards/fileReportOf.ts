import { bareReport, refusalReport } from '../../engine/report/Report';
import { bareResult } from '../../engine/Result';
import type { Outcome } from '../../worker/Workers';
import type { FileReport } from '../FileWork';

/** What there is to say of a worker's sort of files, however it ended. */
export function fileReportOf(outcome: Outcome<{ report: FileReport }>): FileReport {
  if ('answer' in outcome) return outcome.answer.report;
  if ('refusal' in outcome) return refusalReport(outcome.refusal);
  if ('aborted' in outcome) return cancelledReport();
  const message = `Sorting stopped unexpectedly (${outcome.failure}) and nothing changed; try again.`;
  return { ...bareReport(bareResult('cancelled', message)), failed: true };
}

export function cancelledReport(): FileReport {
  return bareReport(bareResult('cancelled', 'Sorting was cancelled; nothing changed.'));
}
