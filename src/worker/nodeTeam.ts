import { availableParallelism } from 'node:os';
import { MessageChannel, parentPort, receiveMessageOnPort } from 'node:worker_threads';
import type { FreeMemory, TeamJob } from '../files/Disk';
import { type Answer, type Helper, Team } from '../files/team/Team';
import type { HelperJob, HelperWanted } from './helperMessages';

/** Each thread costs memory, and the ranking between reading and placing has one thread whatever their number. */
const MOST_THREADS = 4;
/** A helper is started only for each time that so much is free, beyond a few times the size of the files. */
const ROOM_FOR_HELPER = 2 ** 28;
const SIZES_KEPT_FREE = 3;

/** The team of the worker that leads a sort. */
export function nodeTeam(job: TeamJob, free: FreeMemory): Team {
  const answers = new Int32Array(new SharedArrayBuffer(4));
  const helpers = Array.from({ length: threadsFor(job, free) - 1 }, (): Helper => {
    const { port1: own, port2: port } = new MessageChannel();
    const helperJob: HelperJob = { ...job, kind: 'help', port, answers };
    parentPort?.postMessage({ kind: 'helperWanted', job: helperJob } satisfies HelperWanted, [port]);
    return {
      send: (assignment) => own.postMessage(assignment),
      receive: () => receiveMessageOnPort(own)?.message as Answer | undefined,
    };
  });
  let seen = 0;
  return new Team(helpers, () => {
    Atomics.wait(answers, 0, seen);
    seen = Atomics.load(answers, 0);
  });
}

function threadsFor({ inputs, request, limits }: TeamJob, { memory, limitsAddresses }: FreeMemory): number {
  const size = inputs.reduce((sum, input) => sum + input.size, 0);
  // A thread reserves far more addresses than it uses, and failing to get them ends the process.
  if (size <= limits.whole || limitsAddresses) return 1;
  const affordable = 1 + Math.floor(Math.max(0, memory - SIZES_KEPT_FREE * size) / ROOM_FOR_HELPER);
  return request.threads ?? Math.min(availableParallelism(), MOST_THREADS, affordable);
}
