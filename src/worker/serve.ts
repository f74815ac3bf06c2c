import type { Watch } from '../engine/keys/Locator';
import { findCandidates } from '../engine/pointing/findCandidates';
import { previewKey } from '../engine/previewKey';
import { sortText } from '../engine/sortText';
import { keepSpecimens } from './keepSpecimens';
import type { Answers, Job, Reply } from './messages';

const HEARTBEAT_MS = 50;

/** Does one job and posts the answer. */
export function serve(job: Job, post: (reply: Reply, transfer?: ArrayBuffer[]) => void): void {
  try {
    keepSpecimens();
    const answer = answerTo(job, heartbeat(post));
    const places = 'places' in answer ? answer.places : undefined;
    const moves = 'moves' in answer ? (answer.moves ?? []) : [];
    const arrays = [
      ...(places ? [places.records, places.first, places.last] : []),
      ...moves.map(({ targets }) => targets),
    ];
    post({ kind: 'done', answer }, [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))]);
  } catch (error) {
    post({ kind: 'failed', cause: (error as Error).message, outOfMemory: error instanceof RangeError });
  }
  // The runtime remembers the subject of the last match, and with it the whole text.
  /./.exec('.');
}

function answerTo(job: Job, watch: Watch): Answers[keyof Answers] {
  if (job.kind === 'candidates') return findCandidates(job);
  if (job.kind === 'preview') return previewKey(job, job.from, job.to, watch);
  return sortText(job, watch);
}

function heartbeat(post: (reply: Reply) => void): Watch {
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
