/** A process that is sent a workload, and then times it once for each further message. */
import { createHash } from 'node:crypto';
import { engineFor } from './measure';
import type { Workload } from './workloads';

export interface Timing {
  time: number;
  /** Equal for equal edits. */
  digest: string;
}

process.once('message', (workload: Workload) => {
  const run = engineFor(workload);
  process.on('message', () => {
    gc!();
    const started = performance.now();
    const { edits } = run();
    const time = performance.now() - started;
    const hash = createHash('sha1');
    for (const { firstLine, lastLine, text } of edits) hash.update(`${firstLine} ${lastLine} `).update(text);
    process.send!({ time, digest: hash.digest('hex') } satisfies Timing);
  });
  process.send!({});
});
