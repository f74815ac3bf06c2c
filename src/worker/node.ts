import { parentPort } from 'node:worker_threads';
import { OpenFiles } from '../files/disk/openOnDisk';
import type { Job } from './messages';
import { serve } from './serve';

parentPort?.on('message', (job: Job) =>
  serve(job, (reply, transfer) => parentPort?.postMessage(reply, transfer), new OpenFiles()),
);
