import { UNWATCHED } from '../../src/engine/keys/Locator';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import { formatOf } from '../../src/engine/text/Format';
import { type ByteSink, MemorySink, memorySource } from '../../src/files/bytes';
import { failureOf } from '../../src/files/Disk';
import { type Limits, LIMITS } from '../../src/files/Limits';
import { Refused } from '../../src/files/Refused';
import { sortFiles } from '../../src/files/sortFiles';
import { HelperTasks } from '../../src/files/team/HelperTasks';
import { type Assignment, type Helper, Team } from '../../src/files/team/Team';

type Settings = Partial<Limits> & { helpers?: number; isDiskFullForHelpers?: boolean; skipsChart?: boolean };

/**
 * Sorts files that are in memory, in pages unless `whole` is given. Its helpers are the real ones, but take turns
 * on this thread: each gets and gives copies, and answers some looks later, so that results come out of order.
 */
export function sorted(
  files: Record<string, string | Buffer>,
  options: object = {},
  { helpers = 0, isDiskFullForHelpers, skipsChart, ...given }: Settings = {},
  encoding = 'utf8',
) {
  const sources = Object.entries(files).map(([name, content]) => memorySource(name, Buffer.from(content)));
  const sink = new MemorySink();
  const request = {
    format: formatOf(sources[0].name),
    encoding,
    options: { ...DEFAULTS, ...options },
    skipsChart,
  };
  const limits = { ...LIMITS, whole: 0, ...given };
  const withSink = (use: (sink: ByteSink) => void) => {
    if (isDiskFullForHelpers) throw new Refused(failureOf('out', 'written', { code: 'ENOSPC' }));
    use(sink);
  };
  /** The kinds of task that helpers did. */
  const helped = new Set<string>();
  const helper = (_: unknown, index: number): Helper => {
    const tasks = new HelperTasks(sources, withSink, request, UNWATCHED, limits);
    const waiting: Assignment[] = [];
    let looks = 0;
    return {
      send: (assignment) => waiting.push(structuredClone(assignment)),
      receive() {
        const assignment = ++looks % (index + 2) === 0 ? waiting.shift() : undefined;
        if (assignment) helped.add(assignment.task.kind);
        return assignment && structuredClone(tasks.answer(assignment));
      },
    };
  };
  let share = 0;
  const team = new Team(Array.from({ length: helpers }, helper));
  const report = sortFiles(sources, sink, request, UNWATCHED, (done) => (share = done), limits, team);
  return {
    ...report,
    bytes: Buffer.from(sink.bytes),
    text: Buffer.from(sink.bytes).toString(),
    helped,
    share,
  };
}
