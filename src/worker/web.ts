import type { Job } from './messages';
import { serve } from './serve';

self.onmessage = ({ data }: MessageEvent<Job>): void =>
  serve(data, (reply, transfer) => self.postMessage(reply, { transfer }));
