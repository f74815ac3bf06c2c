import type { Refusal } from '../engine/Result';
import { lineName, quoted } from '../engine/wording';
import type { Answers, Job, Reply, Spawn, Thread } from './messages';

const PATTERN_DEADLINE_MS = 2000;
const IDLE_MS = 60_000;
/** After a longer text the worker ends at once, since an idle one may not collect its garbage. */
const MOST_KEPT_LENGTH = 8_000_000;

export type Outcome<Answer> =
  { answer: Answer } | { refusal: Refusal } | { failure: string } | { aborted: true };

interface Slot {
  thread: Thread;
  receive: (reply: Reply, thread?: number) => void;
}

/** Runs jobs off the extension host's thread. One worker is kept for a while, so that its code stays warm. */
export class Workers {
  private idle: Slot | undefined;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly spawn: Spawn,
    private readonly idleMs: number = IDLE_MS,
  ) {}

  /** Never rejects. A job that is aborted or overdue loses its worker, which is the only way to stop a regex. */
  run<Kind extends Job['kind']>(
    job: Job & { kind: Kind },
    signal: AbortSignal,
    progress?: (share: number) => void,
  ): Promise<Outcome<Answers[Kind]>> {
    if (signal.aborted) return Promise.resolve({ aborted: true });
    return new Promise((resolve) => {
      const slot = this.take();
      /** By thread, since a pattern may stall in one while the others go on. */
      const deadlines: ReturnType<typeof setTimeout>[] = [];
      const finish = (outcome: Outcome<Answers[Kind]>): void => {
        deadlines.forEach((deadline) => clearTimeout(deadline));
        signal.removeEventListener('abort', abort);
        const length = 'document' in job ? job.document.text.length : job.kind === 'files' ? Infinity : 0;
        this.release(slot, 'answer' in outcome && length <= MOST_KEPT_LENGTH);
        resolve(outcome);
      };
      const abort = (): void => finish({ aborted: true });
      signal.addEventListener('abort', abort);
      slot.receive = (reply, thread = 0): void => {
        clearTimeout(deadlines[thread]);
        if (reply.kind === 'done') finish({ answer: reply.answer as Answers[Kind] });
        if (reply.kind === 'failed')
          finish(reply.outOfMemory ? { refusal: outOfMemory(reply.cause, job) } : { failure: reply.cause });
        if (reply.kind === 'progress') progress?.(reply.share);
        if (reply.kind !== 'matching') return;
        // If this thread was the one held up, the second timer lets a waiting heartbeat in first.
        deadlines[thread] = setTimeout(() => {
          deadlines[thread] = setTimeout(() => finish({ refusal: timeout(reply.line) }), 50);
        }, PATTERN_DEADLINE_MS);
      };
      slot.thread.post(job);
    });
  }

  dispose(): void {
    clearTimeout(this.idleTimer);
    this.idle?.thread.terminate();
    this.idle = undefined;
  }

  private take(): Slot {
    clearTimeout(this.idleTimer);
    const slot: Slot = this.idle ?? {
      thread: this.spawn((reply, thread) => slot.receive(reply, thread)),
      receive: () => undefined,
    };
    this.idle = undefined;
    return slot;
  }

  private release(slot: Slot, keep: boolean): void {
    // An idle worker has nothing to say but that it died.
    slot.receive = (): void => {
      if (this.idle === slot) this.dispose();
    };
    if (!keep || this.idle) return slot.thread.terminate();
    this.idle = slot;
    this.idleTimer = setTimeout(() => this.dispose(), this.idleMs);
  }
}

function timeout(line: number): Refusal {
  return {
    refused: 'patternTimeout',
    line,
    message: `The pattern made no progress for 2 s, on ${lineName(line)} or a later one; simplify it, above all a repeat within a repeat such as (a+)+.`,
  };
}

function outOfMemory(cause: string, job: Job): Refusal {
  const message =
    'inputs' in job
      ? `There was not enough memory for ${quoted(job.inputs[0].name)} (${cause}); split it first, or sort it where there is more.`
      : `There was not enough memory (${cause}); select fewer lines or simplify the pattern.`;
  return { refused: 'tooLarge', message };
}
