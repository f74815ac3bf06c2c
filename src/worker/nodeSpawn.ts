import { Worker } from 'node:worker_threads';
import type { HelperWanted } from './helperMessages';
import type { Reply, Spawn } from './messages';
import type { Compiled } from './nodeStart';

/** By script. It is kept in memory only, as it fits one build of V8. */
const compiled = new Map<string, Compiled>();

/** A worker and the helpers that it asks for end together, and the death of any is that of the job. */
export function nodeSpawn(script: string): Spawn {
  return (receive) => {
    const workers: Worker[] = [];
    let isEnded = false;
    const fail = (cause: string, outOfMemory: boolean = false): void =>
      receive({ kind: 'failed', cause, outOfMemory });
    const start = (): Worker => {
      const worker = new Worker(script, { workerData: compiled.get(script) });
      const thread = workers.push(worker) - 1;
      worker.on('message', (message: Reply | Compiled | HelperWanted) => {
        if (message.kind === 'compiled') compiled.set(script, message);
        else if (message.kind !== 'helperWanted') receive(message, thread);
        else if (!isEnded) start().postMessage(message.job, [message.job.port]);
      });
      worker.on('error', (error: NodeJS.ErrnoException) =>
        fail(error.message, error.code === 'ERR_WORKER_OUT_OF_MEMORY'),
      );
      worker.on('exit', () => fail('the worker ended'));
      return worker;
    };
    const leader = start();
    return {
      post: (job) => leader.postMessage(job),
      terminate(): void {
        isEnded = true;
        for (const worker of workers) void worker.terminate();
      },
    };
  };
}
