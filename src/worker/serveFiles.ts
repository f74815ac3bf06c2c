import type { Watch } from '../engine/keys/Locator';
import { refusalReport } from '../engine/report/Report';
import { MemorySink, memorySource } from '../files/bytes';
import type { Disk } from '../files/Disk';
import { LIMITS } from '../files/Limits';
import { previewSample } from '../files/previewSample';
import { Refused } from '../files/Refused';
import { sortFiles } from '../files/sortFiles';
import type { Answers, FileJob, Reply } from './messages';

const PROGRESS_MS = 100;

export function serveFiles(
  job: FileJob,
  watch: Watch,
  post: (reply: Reply) => void,
  disk?: Disk,
): Answers[FileJob['kind']] {
  let due = 0;
  const progress = (share: number): void => {
    if (performance.now() < due) return;
    due = performance.now() + PROGRESS_MS;
    post({ kind: 'progress', share });
  };
  try {
    const sources = job.inputs.map(({ name, content }) =>
      typeof content === 'string' ? (disk as Disk).source(name, content) : memorySource(name, content),
    );
    if (job.kind === 'sample') return previewSample(sources[0], job);
    const sink = job.output ? (disk as Disk).sink(job.output.name, job.output.path) : new MemorySink();
    const free = disk?.freeMemory();
    const limits = { ...LIMITS, ...free };
    const { output, format, encoding, options, threads, skipsChart } = job;
    const request = { format, encoding, options, threads, skipsChart };
    const inputs = job.inputs.map(({ name, content }, at) => ({
      name,
      path: content as string,
      size: sources[at].size,
    }));
    const team = output && free && disk?.teamFor({ inputs, output, request, limits }, free);
    const report = sortFiles(sources, sink, request, watch, progress, limits, team);
    return { report, bytes: sink instanceof MemorySink ? sink.bytes : undefined };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return job.kind === 'sample' ? error.refusal : { report: refusalReport(error.refusal) };
  } finally {
    disk?.close();
  }
}
