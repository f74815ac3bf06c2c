import type { Refusal } from '../../engine/Result';
import { Refused } from '../Refused';

/** Tasks and their results are plain data. Sending a typed array copies all of its buffer. */
export interface Task {
  kind: string;
}

export interface Assignment {
  id: number;
  task: Task;
}

export type Answer = { id: number } & (
  { result: unknown } | { refusal: Refusal } | { failure: string; outOfMemory: boolean }
);

/** Another thread, which answers its assignments in turn. */
export interface Helper {
  send(assignment: Assignment): void;
  /** Does not wait. */
  receive(): Answer | undefined;
}

/** A helper has this many tasks at a time, so that it is not idle while the leader does one. */
const MOST_ASSIGNED = 3;
/** No more results than this for each thread wait for an earlier one. */
const MOST_AHEAD = 8;

interface Member {
  helper: Helper;
  /** Its assignments without an answer, and the id of the last briefing among them, else -1. */
  open: number;
  briefing: number;
}

/** Shares tasks between this thread and its helpers, if it has any. Who does a task makes no difference to its result. */
export class Team {
  readonly size: number;
  private readonly members: Member[];
  private nextId = 0;

  /** `wait` returns when a helper may have answered. */
  constructor(
    helpers: Helper[] = [],
    private readonly wait: () => void = () => undefined,
  ) {
    this.size = helpers.length + 1;
    this.members = helpers.map((helper) => ({ helper, open: 0, briefing: -1 }));
  }

  /** Tells all helpers what later tasks need. One gets no task until it has taken that in, so nobody waits for its start. */
  brief<Own extends Task>(task: Own): void {
    for (const member of this.members) member.briefing = this.assign(member, task);
  }

  /** Has each task done, by a helper or by `perform`, and gives `take` the results in the order of the tasks. */
  run<Own extends Task, Result>(
    tasks: Iterator<Own>,
    perform: (task: Own) => Result,
    take: (result: Result, index: number) => void,
  ): void {
    const firstId = this.nextId;
    const results = new Map<number, Result>();
    let [taken, isDry] = [firstId, false];
    const nextTask = (): Own | undefined => {
      if (isDry || this.nextId - taken >= MOST_AHEAD * this.size) return undefined;
      const next = tasks.next();
      if (!next.done) return next.value;
      isDry = true;
      return undefined;
    };
    while (!isDry || taken < this.nextId) {
      for (const member of this.members) {
        this.collect(member, firstId, results);
        for (let task; member.briefing < 0 && member.open < MOST_ASSIGNED && (task = nextTask());)
          this.assign(member, task);
      }
      if (results.has(taken)) {
        take(results.get(taken) as Result, taken - firstId);
        results.delete(taken++);
        continue;
      }
      const task = nextTask();
      if (task) results.set(this.nextId++, perform(task));
      else if (taken < this.nextId) this.wait();
    }
  }

  private assign(member: Member, task: Task): number {
    member.open++;
    member.helper.send({ id: this.nextId, task });
    return this.nextId++;
  }

  /** Results from before `firstId` are of briefings, or of a run that was given up. */
  private collect(member: Member, firstId: number, results: Map<number, unknown>): void {
    for (let answer; (answer = member.helper.receive());) {
      member.open--;
      if ('refusal' in answer) throw new Refused(answer.refusal);
      if ('failure' in answer) throw new (answer.outOfMemory ? RangeError : Error)(answer.failure);
      if (answer.id === member.briefing) member.briefing = -1;
      if (answer.id >= firstId) results.set(answer.id, answer.result);
    }
  }
}
