import type { OfferedKey } from '../engine/choose/findCandidates';
import type { ExplainRequest, Explanation } from '../engine/explainSort';
import type { Preview } from '../engine/previewKey';
import type { DocumentReport, DocumentRequest } from '../engine/regions/checkDocument';
import type { Keeping, KeepRequest } from '../engine/regions/keep/KeepRequest';
import type { Report } from '../engine/report/Report';
import type { Refusal } from '../engine/Result';
import type { SortRequest } from '../engine/SortRequest';
import type { FileRequest } from '../files/sortFiles';

export type TextJob = SortRequest &
  (
    | { kind: 'sort' }
    | { kind: 'candidates' }
    | { kind: 'preview'; from: number; to: number }
    | ({ kind: 'explain' } & ExplainRequest)
  );

export type FileJob = FileRequest & {
  /** Each with its path, or its bytes. */
  inputs: { name: string; content: string | Uint8Array }[];
} & (
    | { kind: 'sample' }
    | {
        kind: 'files';
        /** Without one, the answer has the bytes. */
        output?: { name: string; path: string };
      }
  );

export type RegionsJob = ({ kind: 'regions' } & DocumentRequest) | ({ kind: 'keep' } & KeepRequest);

export type Job = TextJob | RegionsJob | FileJob;

export interface Answers {
  sample: string | Refusal;
  files: { report: Report; bytes?: Uint8Array };
  sort: Report;
  candidates: OfferedKey[];
  preview: Preview;
  explain: Explanation;
  regions: DocumentReport;
  keep: Keeping | Refusal;
}

export type Reply =
  /** A user's pattern is being matched, and has got as far as this line. */
  | { kind: 'matching'; line: number }
  | { kind: 'resting' }
  | { kind: 'progress'; share: number }
  | { kind: 'done'; answer: Answers[keyof Answers] }
  | { kind: 'failed'; cause: string; outOfMemory: boolean };

/** A running worker, on either platform. */
export interface Thread {
  post(job: Job): void;
  terminate(): void;
}

/** Starts a worker. Its death reaches `receive` as a failure. Its helpers are threads 1 and up. */
export type Spawn = (receive: (reply: Reply, thread?: number) => void) => Thread;
