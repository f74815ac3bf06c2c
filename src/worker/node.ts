import { parentPort } from 'node:worker_threads';
import { freeMemory } from '../files/disk/freeMemory';
import { OpenFiles } from '../files/disk/openOnDisk';
import type { HelperJob } from './helperMessages';
import type { Job, Reply } from './messages';
import { nodeTeam } from './nodeTeam';
import { heartbeat, serve } from './serve';
import { serveAsHelper } from './serveAsHelper';

function post(reply: Reply, transfer?: ArrayBuffer[]): void {
  parentPort?.postMessage(reply, transfer);
}

parentPort?.on('message', (job: Job | HelperJob) => {
  if (job.kind === 'help') serveAsHelper(job, heartbeat(post));
  else serve(job, post, Object.assign(new OpenFiles(), { freeMemory, teamFor: nodeTeam }));
});
