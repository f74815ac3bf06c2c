import { Worker } from 'node:worker_threads';
import type { Reply, Spawn } from './messages';
import type { Compiled } from './nodeStart';

/** By script. It is kept in memory only, as it fits one build of V8. */
const compiled = new Map<string, Compiled>();

export function nodeSpawn(script: string): Spawn {
  return (receive) => {
    const worker = new Worker(script, { workerData: compiled.get(script) });
    worker.on('message', (message: Reply | Compiled) =>
      message.kind === 'compiled' ? compiled.set(script, message) : receive(message),
    );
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
