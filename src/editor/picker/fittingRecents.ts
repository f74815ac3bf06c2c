import { previewScope } from '../../engine/choose/previewScope';
import { NO_KEY } from '../../engine/options/optionTable';
import type { Recent } from '../../engine/options/recents';
import { isRefusal } from '../../engine/Result';
import { hasStructure } from '../../engine/text/scope';
import type { Workers } from '../../worker/Workers';
import { optionsFor } from '../settings';
import { previewOf } from './previewOf';
import type { Subject } from './Subject';

/** The list waits for the earlier keys, so they are tried on fewer lines than the last one. */
const SAMPLE_LINES = 2000;
/** A document with brackets or headings is only read whole. Beyond this length, only the last key is tried on it. */
const MOST_WHOLE_LINES = 50_000;

export interface FittingRecents {
  /** The key used last, if it fits. */
  last?: Recent;
  others: Recent[];
}

/** The recent keys that at least two of the lines have. */
export async function fittingRecents(
  [last, ...earlier]: Recent[],
  subject: Subject,
  workers: Workers,
  signal: AbortSignal,
): Promise<FittingRecents> {
  const fits = async (recent: Recent, mostLines?: number): Promise<boolean> => {
    const options = optionsFor({ ...subject.options, ...NO_KEY, ...recent.options }, subject.about);
    if (isRefusal(options)) return false;
    const { result } = (await previewOf(subject, options, workers, signal, mostLines)).report;
    return result.withKey > 1 || result.reason === 'ambiguous';
  };
  const fitting: FittingRecents = { last: last && (await fits(last)) ? last : undefined, others: [] };
  const sample = previewScope(subject.source, subject.scope, 0, SAMPLE_LINES);
  if (sample === subject.scope && subject.source.lineCount > MOST_WHOLE_LINES && hasStructure(subject.source))
    return fitting;
  for (const recent of earlier) if (await fits(recent, SAMPLE_LINES)) fitting.others.push(recent);
  return fitting;
}
