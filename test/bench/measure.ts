import type { Report } from '../../src/engine/report/Report';
import { serve } from '../../src/worker/serve';
import { requestFor } from '../support/runEngine';
import type { Workload } from './workloads';

export function median(times: number[]) {
  return times.toSorted((a, b) => a - b)[times.length >> 1];
}

export function ms(time: number) {
  return `${time < 10 ? time.toFixed(1) : Math.round(time).toLocaleString('en-US')} ms`;
}

export function row(...cells: (string | number)[]) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function heading(...cells: string[]) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

export interface Contender<Output> {
  run: () => Output;
  /** Throws if the output is wrong. Not timed. */
  check(output: Output): void;
}

/** Runs the contenders in turn, round after round, and returns the median time of each. */
export function race(contenders: Contender<unknown>[], rounds = 7) {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach(({ run, check }, index) => {
      gc!();
      const started = performance.now();
      const output = run();
      times[index].push(performance.now() - started);
      check(output);
    });
  }
  return times.map(median);
}

/**
 * Gives a function for all that the worker does for a command: keys, type, order, histogram and the new text.
 * The editor knows how many lines a document has, so they are counted ahead.
 */
export function engineFor({ text, options, ending = 'txt', ...pointing }: Workload) {
  const request = { ...requestFor(text, options, `a.${ending}`), ...pointing };
  return () => {
    let report: Report | undefined;
    serve({ kind: 'sort', ...request }, (reply) => {
      if (reply.kind === 'done') report = reply.answer as Report;
    });
    return report!;
  };
}

export function applied(text: string, { edits }: Report) {
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  const lines = text.split(eol);
  for (const edit of edits.toReversed())
    lines.splice(edit.firstLine, edit.lastLine - edit.firstLine + 1, edit.text);
  return lines.join(eol);
}

export function same(actual: string, expected: string) {
  if (actual !== expected) throw new Error('Wrong output.');
}

/** A ratio beside the most that it may be. */
export function againstLimit(ratio: number, limit: number) {
  return `${ratio.toFixed(2)} times as long, ${ratio <= limit ? 'within' : 'OVER'} the limit of ${limit}`;
}
