import type { Candidate } from '../engine/pointing/findCandidates';
import type { Preview } from '../engine/previewKey';
import type { Report } from '../engine/report/Report';
import type { SortRequest } from '../engine/SortRequest';

export type Job = SortRequest &
  ({ kind: 'sort' } | { kind: 'candidates' } | { kind: 'preview'; from: number; to: number });

export interface Answers {
  sort: Report;
  candidates: Candidate[];
  preview: Preview;
}

export type Reply =
  /** A user's pattern is being matched, and has got as far as this line. */
  | { kind: 'matching'; line: number }
  | { kind: 'resting' }
  | { kind: 'done'; answer: Answers[keyof Answers] }
  | { kind: 'failed'; cause: string; outOfMemory: boolean };

/** A running worker, on either platform. */
export interface Thread {
  post(job: Job): void;
  terminate(): void;
}

/** Starts a worker. Its death reaches `receive` as a failure. */
export type Spawn = (receive: (reply: Reply) => void) => Thread;
