import type { Options } from '../engine/options/Options';
import type { Candidate } from '../engine/pointing/findCandidates';
import type { Preview } from '../engine/pointing/previewKey';
import type { Report } from '../engine/report/Report';
import type { Block, Mark } from '../engine/text/Block';

interface Input {
  blocks: Block[];
  options: Options;
}

export type Job =
  | (Input & { kind: 'sort'; inspect: boolean; point?: Mark })
  | (Input & { kind: 'candidates' })
  | (Input & { kind: 'preview'; from: number; to: number });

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
