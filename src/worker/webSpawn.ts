import type { Reply, Spawn } from './messages';

/** `scriptUrl` is asked each time, so that a failure to load the script is that job's failure only. */
export function webSpawn(scriptUrl: () => Promise<string>): Spawn {
  return (receive) => {
    const fail = (cause: string): void => receive({ kind: 'failed', cause, outOfMemory: false });
    const started = scriptUrl().then((url) => {
      const worker = new Worker(url);
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => receive(data);
      worker.onerror = ({ message }): void => fail(message || 'the worker did not start');
      return worker;
    });
    const use = (action: (worker: Worker) => void): void =>
      void started.then(action).catch((error: Error) => fail(error.message));
    return {
      post: (job) => use((worker) => worker.postMessage(job)),
      terminate: () => use((worker) => worker.terminate()),
    };
  };
}
