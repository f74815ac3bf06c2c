import { findCandidates } from '../engine/choose/findCandidates';
import { explainSort, type Explanation } from '../engine/explainSort';
import type { Watch } from '../engine/keys/Locator';
import { previewKey } from '../engine/previewKey';
import { checkDocument } from '../engine/regions/checkDocument';
import { keepSorted } from '../engine/regions/keep/keepSorted';
import type { Report } from '../engine/report/Report';
import { sortText } from '../engine/sortText';
import { forgetBytes } from '../engine/text/asciiBytes';
import type { Disk } from '../files/Disk';
import { keepSpecimens } from './keepSpecimens';
import type { Answers, Job, RegionsJob, Reply, TextJob } from './messages';
import { serveFiles } from './serveFiles';

const HEARTBEAT_MS = 50;

/** Does one job and posts the answer. */
export function serve(job: Job, post: (reply: Reply, transfer?: ArrayBuffer[]) => void, disk?: Disk): void {
  try {
    const watch = heartbeat(post);
    const answer = 'inputs' in job ? serveFiles(job, watch, post, disk) : answerTo(job, watch);
    post({ kind: 'done', answer }, buffersOf(answer));
  } catch (error) {
    post({ kind: 'failed', cause: (error as Error).message, outOfMemory: error instanceof RangeError });
  }
  keepSpecimens();
  // The runtime remembers the subject of the last match, and with it the whole text.
  /./.exec('.');
  forgetBytes();
}

function answerTo(job: TextJob | RegionsJob, watch: Watch): Answers[keyof Answers] {
  if (job.kind === 'candidates') return findCandidates(job);
  if (job.kind === 'preview') return previewKey(job, job.from, job.to, watch);
  if (job.kind === 'explain') return explainSort(job, watch);
  if (job.kind === 'regions') return checkDocument(job, watch);
  if (job.kind === 'keep') return keepSorted(job, watch);
  return sortText(job, watch);
}

export function heartbeat(post: (reply: Reply) => void): Watch {
  let due = 0;
  return {
    tick(line: number): void {
      const now = performance.now();
      if (now < due) return;
      due = now + HEARTBEAT_MS;
      post({ kind: 'matching', line });
    },
    rest(): void {
      due = 0;
      post({ kind: 'resting' });
    },
  };
}

/** The large arrays of an answer, which are handed over and not copied. */
function buffersOf(answer: Answers[keyof Answers]): ArrayBuffer[] {
  const { places, moves = [], bytes, marks } = answer as Partial<Report & Explanation & Answers['files']>;
  const arrays = [
    places?.records,
    places?.first,
    places?.last,
    bytes,
    marks?.flags,
    marks?.keys,
    ...moves.map(({ targets }) => targets),
  ];
  return [...new Set(arrays.flatMap((array) => (array?.buffer as ArrayBuffer | undefined) ?? []))];
}
