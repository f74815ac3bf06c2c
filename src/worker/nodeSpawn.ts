import { Worker } from 'node:worker_threads';
import type { Spawn } from './messages';

export function nodeSpawn(script: string): Spawn {
  return (receive) => {
    const worker = new Worker(script);
    worker.on('message', receive);
    worker.on('error', (error: NodeJS.ErrnoException) =>
      receive({
        kind: 'failed',
        cause: error.message,
        outOfMemory: error.code === 'ERR_WORKER_OUT_OF_MEMORY',
      }),
    );
    worker.on('exit', () => receive({ kind: 'failed', cause: 'the worker ended', outOfMemory: false }));
    return { post: (job) => worker.postMessage(job), terminate: () => void worker.terminate() };
  };
}
