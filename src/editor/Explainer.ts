import type { ExplainRequest, Explanation } from '../engine/explainSort';
import type { Spawn } from '../worker/messages';
import { Workers } from '../worker/Workers';

/** Lets the command's answer and the panel's picture go out before the text is copied to a worker. */
const DELAY_MS = 30;
/** A job that is no longer wanted may take this long to end by itself, which saves starting another worker. */
const GRACE_MS = 500;

/**
 * Works out the marks and the controls' choices once a sort is over.
 * It has a worker of its own, so that the next sort finds the other one free and warm.
 */
export class Explainer {
  private readonly workers: Workers;
  private last: { done: Promise<unknown>; stop: () => void } | undefined;

  constructor(spawn: Spawn) {
    this.workers = new Workers(spawn);
  }

  /** Takes the place of the request before. Answers nothing if it is itself replaced, or fails. */
  explain(request: ExplainRequest): Promise<Explanation | undefined> {
    this.last?.stop();
    const abort = new AbortController();
    let isWanted = true;
    const delay = new Promise((resolve) => setTimeout(resolve, DELAY_MS));
    const done = Promise.all([this.last?.done, delay]).then(async () => {
      if (!isWanted) return undefined;
      const outcome = await this.workers.run({ kind: 'explain', ...request }, abort.signal);
      return 'answer' in outcome ? outcome.answer : undefined;
    });
    const stop = (): void => {
      isWanted = false;
      setTimeout(() => abort.abort(), GRACE_MS);
    };
    const job = { done, stop };
    this.last = job;
    // The job holds on to the text.
    return done.finally(() => {
      if (this.last === job) this.last = undefined;
    });
  }

  dispose(): void {
    this.last?.stop();
    void Promise.resolve(this.last?.done).then(() => this.workers.dispose());
  }
}
