import type { Watch } from '../engine/keys/Locator';
import type { ByteSink, ByteSource } from '../files/bytes';
import { OpenFiles } from '../files/disk/openOnDisk';
import { HelperTasks } from '../files/team/HelperTasks';
import type { Assignment } from '../files/team/Team';
import type { HelperJob } from './helperMessages';

/** Answers the leader's assignments until the extension host ends this thread, which closes its files. */
export function serveAsHelper(
  { inputs, output, request, limits, port, answers }: HelperJob,
  watch: Watch,
): void {
  const files = new OpenFiles();
  // Opened at the first read, so that a file that has gone is a task's refusal.
  const sources = inputs.map(({ name, path, size }): ByteSource => {
    let opened: ByteSource | undefined;
    return { name, size, read: (into, at) => (opened ??= files.source(name, path)).read(into, at) };
  });
  const withSink = (use: (sink: ByteSink) => void): void => {
    const own = new OpenFiles();
    try {
      use(own.sink(output.name, output.path));
    } finally {
      own.close();
    }
  };
  const tasks = new HelperTasks(sources, withSink, request, watch, limits);
  port.on('message', (assignment: Assignment) => {
    const answer = tasks.answer(assignment);
    port.postMessage(answer);
    Atomics.add(answers, 0, 1);
    Atomics.notify(answers, 0);
  });
}
