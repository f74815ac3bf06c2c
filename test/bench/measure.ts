import { DEFAULTS } from '../../src/engine/options/optionTable';
import type { Report } from '../../src/engine/report/Report';
import type { Format } from '../../src/engine/text/Block';
import { serve } from '../../src/worker/serve';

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

/** All that the worker does for a command: keys, type, order, histogram and the new text. */
export function engine(text: string, options: object = {}, format: Format = 'text') {
  let report: Report | undefined;
  serve(
    {
      kind: 'sort',
      blocks: [{ text, firstLine: 0, format }],
      options: { ...DEFAULTS, ...options },
      inspect: false,
    },
    (reply) => {
      if (reply.kind === 'done') report = reply.answer as Report;
    },
  );
  return report!;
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
