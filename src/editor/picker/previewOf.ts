import { previewScope } from '../../engine/choose/previewScope';
import type { Options } from '../../engine/options/Options';
import type { Preview } from '../../engine/previewKey';
import { excerptFor } from '../../engine/text/scope';
import { grouped } from '../../engine/wording';
import type { Workers } from '../../worker/Workers';
import { reportOf } from '../performTask';
import type { Subject } from './Subject';

const MOST_LINES = 20_000;
/** Keys are highlighted this far above and below the visible lines. */
const MARGIN = 300;

/** What a key finds in the lines around those in view. */
export async function previewOf(
  subject: Subject,
  options: Options,
  workers: Workers,
  signal: AbortSignal,
  mostLines: number = MOST_LINES,
): Promise<Preview> {
  const { source } = subject;
  const visible = subject.editor()?.visibleRanges ?? [];
  const [from, to] = [(visible[0]?.start.line ?? 0) - MARGIN, (visible.at(-1)?.end.line ?? 0) + MARGIN];
  const scope = previewScope(source, subject.scope, from, mostLines);
  const isWhole = scope === subject.scope;
  // Counts of header and footer lines mean the ends of the whole selection.
  const ends = {
    header: scope[0].first === subject.scope[0].first ? options.header : 0,
    footer: isWhole ? options.footer : 0,
  };
  const document = excerptFor(source, scope);
  const outcome = await workers.run(
    { kind: 'preview', document, scope, options: { ...options, ...ends }, from, to },
    signal,
  );
  const preview =
    'answer' in outcome ? outcome.answer : { report: reportOf(outcome), highlights: [], keyless: [] };
  const extent = `This preview covers lines ${grouped(scope[0].first + 1)} to ${grouped(scope[scope.length - 1].last + 1)}; the sort takes all.`;
  if (subject.sampleNote || !isWhole) preview.report.result.notes.unshift(subject.sampleNote ?? extent);
  return preview;
}
