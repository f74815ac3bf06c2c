/** How time and memory grow, and what awkward inputs cost. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TYPE_NAMES } from '../../src/engine/options/Options';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import type { Report } from '../../src/engine/report/Report';
import { sortText } from '../../src/engine/sortText';
import { serve } from '../../src/worker/serve';
import { byLeadingInteger, logLines, seeded } from '../support/random';
import { requestFor } from '../support/runEngine';
import { TOKENS } from '../support/tokens';
import { againstLimit, applied, engineFor, ms, race, row, same } from './measure';
import { type Workload, WORKLOADS } from './workloads';

/** Ten times the text may take this many times as long. */
const MOST_GROWTH = 13;

function sorting(workload: Workload, records: number) {
  const check = ({ result }: Report) => same(`${result.outcome} ${result.withKey}`, `sorted ${records}`);
  return { run: engineFor(workload), check };
}

function tenfold(name: string, contenders: ReturnType<typeof sorting>[]) {
  const [small, large] = race(contenders, 11);
  row(
    `${name}, and ten times the text`,
    `${ms(small)} to ${ms(large)}, ${againstLimit(large / small, MOST_GROWTH)}`,
  );
}

/** Called in a process of its own, whose high-water mark no earlier work has raised. */
export function peakMemory(file: string) {
  const text = readFileSync(file, 'latin1');
  const run = engineFor({ text });
  const resident = (field: string) =>
    1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync('/proc/self/status', 'utf8'))![1]);
  gc!();
  gc!();
  writeFileSync('/proc/self/clear_refs', '5');
  const before = resident('VmRSS');
  same(run().result.outcome, 'sorted');
  console.log(((resident('VmHWM') - before) / text.length).toFixed(1));
}

export const growth: Record<string, () => void> = {
  growth() {
    const times = race(
      [100_000, 1_000_000].map((count) => {
        const text = logLines(count).join('\n');
        const expected = byLeadingInteger(text.split('\n')).join('\n');
        return { run: engineFor({ text }), check: (report: Report) => same(applied(text, report), expected) };
      }),
      11,
    );
    row(
      'Time from 100,000 to 1,000,000 lines',
      `${ms(times[0])} to ${ms(times[1])}, ${(times[1] / times[0]).toFixed(1)}-fold`,
    );
  },
  memory() {
    const folder = mkdtempSync(join(tmpdir(), 'sort-lines-'));
    const next = seeded(3);
    const inputs = {
      '1,000,000 log lines': logLines(1_000_000),
      '1,000,000 64-bit ids': logLines(1_000_000, (draw) => `${1 + draw(1e9)}${1e9 + draw(1e9)}`),
      '1,000,000 bare integers': Array.from({ length: 1_000_000 }, () => 1 + next(2001)),
    };
    for (const [name, lines] of Object.entries(inputs)) {
      writeFileSync(join(folder, 'in'), lines.join('\n'));
      const factor = execFileSync(
        process.execPath,
        ['--expose-gc', __filename, 'peakMemory', join(folder, 'in')],
        { encoding: 'utf8' },
      );
      row(`Peak extra memory, ${name}`, `${factor.trim()}× the text`);
    }
    rmSync(folder, { recursive: true });
  },
  retained() {
    const used = () => {
      gc!();
      gc!();
      return process.memoryUsage().heapUsed + process.memoryUsage().external;
    };
    const work = (count: number) =>
      serve(
        { kind: 'sort', ...requestFor(logLines(count).join('\n'), { pattern: 'id=(\\d+)' }) },
        () => undefined,
      );
    work(1000);
    const before = used();
    work(250_000);
    row(
      'Still reachable in the worker after a 7 MB text',
      `${Math.max(0, (used() - before) / 1e6).toFixed(1)} MB`,
    );
  },
  pointing() {
    const pointed = sorting(WORKLOADS.pointed(), 100_000);
    const told = sorting({ ...WORKLOADS.shortLog(), options: pointed.run().inferred!.options }, 100_000);
    const [inferring, given] = race([pointed, told]);
    row('What inferring the key adds on 100,000 lines', ms(inferring - given));
  },
  awkward() {
    const rows: [string, () => Workload, number][] = [
      ['100,000 log lines, for comparison', WORKLOADS.shortLog, 100_000],
      ['The same as 100 selections', WORKLOADS.logSelections, 100_000],
      ['The same with 10,000 cursors', WORKLOADS.cursors, 10_000],
      ['The same and one key of 9,000 digits', WORKLOADS.longKey, 100_001],
      ['The same and one line of 5 MB', WORKLOADS.longLine, 100_001],
      ['100,000 keys with exponents up to ±1,000,000', WORKLOADS.exponents, 100_001],
      ['72,000 items within one line of 0.5 MB', WORKLOADS.itemsInLine, 72_000],
      ['720,000 items within one line of 5.0 MB', WORKLOADS.itemsInLineTenfold, 720_000],
    ];
    for (const [name, make, records] of rows) row(name, ms(race([sorting(make(), records)])[0]));
  },
  selections: () =>
    tenfold('2,000 selections in a TypeScript file', [
      sorting(WORKLOADS.selections(), 6000),
      sorting(WORKLOADS.selectionsTenfold(), 60_000),
    ]),
  deepYaml: () =>
    tenfold('YAML 1,000 levels deep, at the cursor', [
      sorting(WORKLOADS.deepYaml(), 3),
      sorting(WORKLOADS.deepYamlTenfold(), 3),
    ]),
  openBraces: () =>
    tenfold('900 open braces, at the cursor', [
      sorting(WORKLOADS.openBraces(), 3),
      sorting(WORKLOADS.openBracesTenfold(), 3),
    ]),
  /** The unit tests count characters read; this also times what regexes and the runtime do. */
  slowest() {
    const next = seeded(Number(process.env.FUZZ_SEED ?? 1));
    let worst = { time: 0, input: '' };
    for (let run = 0; run < 1500; run++) {
      const motif = Array.from({ length: 1 + next(3) }, () => TOKENS[next(TOKENS.length)]).join('');
      const [before, after] = [0, 0].map(() => TOKENS[next(TOKENS.length)]);
      const text = `${before}${motif.repeat(100_000 / motif.length)}${after}\n1,\n0`;
      const options = {
        ...DEFAULTS,
        type: next(2) ? ('auto' as const) : TYPE_NAMES[next(TYPE_NAMES.length)],
        column: [null, null, -1, 'a'][next(4)],
        record: next(4) ? ('auto' as const) : ('indent' as const),
      };
      const request = requestFor(
        text,
        options,
        `a.${['txt', 'txt', 'txt', 'csv', 'json', 'ts', 'yaml', 'xml', 'md'][next(9)]}`,
      );
      const points = next(4) === 0;
      const started = performance.now();
      sortText({ ...request, cursor: { line: 0, from: 50_000, to: 50_000 }, byCursor: points });
      const time = performance.now() - started;
      if (time > worst.time)
        worst = { time, input: JSON.stringify([before, motif, after, options.type, options.column, points]) };
    }
    row(
      'The slowest of 1,500 fuzzed lines of 100,000 characters',
      ms(worst.time) + (process.env.FUZZ_SEED ? ` ${worst.input}` : ''),
    );
  },
};
