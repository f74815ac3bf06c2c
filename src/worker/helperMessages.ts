import type { MessagePort } from 'node:worker_threads';
import type { TeamJob } from '../files/Disk';

/** What a helper of a sort on disk starts from. After this it hears from the leader alone. */
export interface HelperJob extends TeamJob {
  kind: 'help';
  /** Assignments come and answers go through this. */
  port: MessagePort;
  /** One shared counter of all helpers' answers, on which the leader sleeps. */
  answers: Int32Array;
}

/** The leader has the extension host start its helpers, since only a thread that is not at work sees one die. */
export interface HelperWanted {
  kind: 'helperWanted';
  job: HelperJob;
}
