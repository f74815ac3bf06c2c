/** Sorts files or standard input, to standard output or into a file. */
import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { keysOf } from '../engine/options/optionTable';
import { type Format, formatOf } from '../engine/text/Format';
import { changedMeanwhile } from '../files/Disk';
import { hostDisk, versionsOnDisk } from '../files/disk/hostDisk';
import type { FileReport } from '../files/FileWork';
import { fileReportOf } from '../files/guards/fileReportOf';
import { sortGuarded } from '../files/guards/sortGuarded';
import { LIMITS } from '../files/Limits';
import { Refused } from '../files/Refused';
import type { Workers } from '../worker/Workers';
import { asFlags } from './flags';
import { type Input, openInput, STANDARD_INPUT } from './openInput';
import { PrivateFolder } from './PrivateFolder';
import { type Arguments, badFlag } from './readArguments';
import { COMMAND, ExitCode, print, say, showProgress } from './terminal';

const MOST_ON_THIS_THREAD = 2 ** 18;

type Sort = (output?: { name: string; path: string }) => Promise<{ report: FileReport; bytes?: Uint8Array }>;

export async function sortCommand(
  given: Arguments,
  workers: Workers,
  signal: AbortSignal,
): Promise<ExitCode> {
  const { flags, options, encoding } = given;
  const paths = given.paths.length > 0 ? given.paths : [STANDARD_INPUT];
  if (given.paths.length === 0 && process.stdin.isTTY)
    throw badFlag('Name a file, or pipe text into the command; see --help.');
  if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT))
    throw badFlag('Standard input can be read only once.');

  const folder = new PrivateFolder();
  try {
    const inputs: Input[] = [];
    for (const path of paths) {
      const name = path === STANDARD_INPUT ? (flags['stdin-filename'] ?? '<stdin>') : path;
      inputs.push(await openInput(path, name, folder, signal));
    }
    const format: Format =
      inputs.map(({ name }) => formatOf(name)).find((known) => known !== 'text') ?? 'text';
    // Only a worker can be stopped in a pattern that stalls.
    const isQuick = sizeOf(inputs) <= MOST_ON_THIS_THREAD && keysOf(options).every(({ pattern }) => !pattern);
    const sort: Sort = async (output) => {
      const job = { kind: 'files' as const, inputs, output, format, encoding, options, skipsChart: true };
      if (isQuick) return (await import('./sortOnThisThread')).sortOnThisThread(job);
      const outcome = await workers.run(job, signal, (share) => showProgress('Sorting', share));
      return { ...('answer' in outcome && outcome.answer), report: fileReportOf(outcome) };
    };
    const report =
      flags.output === undefined || flags.output === '-'
        ? await toStandardOutput(inputs, sort, folder, signal)
        : await toFile(inputs, sort, flags.output, signal);
    if (!signal.aborted) tell(report, inputs, flags.verbose !== undefined || process.stderr.isTTY);
    return hasText(report) ? ExitCode.success : ExitCode.refused;
  } finally {
    folder.remove();
  }
}

function hasText({ result }: FileReport): boolean {
  return result.outcome === 'sorted' || result.outcome === 'unnecessary';
}

function sizeOf(inputs: Input[]): number {
  return inputs.reduce((sum, { size }) => sum + size, 0);
}

function filesAmong(inputs: Input[]): string[] {
  return inputs.flatMap(({ path }) => path ?? []);
}

/** Nothing is printed until the sort is done, so a refusal leaves no partial output. */
async function toStandardOutput(
  inputs: Input[],
  sort: Sort,
  folder: PrivateFolder,
  signal: AbortSignal,
): Promise<FileReport> {
  const versions = await versionsOnDisk(filesAmong(inputs));
  const isLarge = sizeOf(inputs) > LIMITS.whole;
  const output = isLarge ? { name: folder.name, path: folder.newFile() } : undefined;
  const { report, bytes } = await sort(output);
  if (!hasText(report)) return report;
  const changed = await versions.firstChanged();
  if (changed !== undefined) throw new Refused(changedMeanwhile(changed));
  const chunks = output ? createReadStream(output.path, { highWaterMark: 2 ** 20 }) : [bytes];
  for await (const chunk of chunks as AsyncIterable<Uint8Array>) if (!(await print(chunk, signal))) break;
  return report;
}

async function toFile(inputs: Input[], sort: Sort, output: string, signal: AbortSignal): Promise<FileReport> {
  const files = filesAmong(inputs);
  return sortGuarded({
    inputs: await versionsOnDisk(files),
    output: await versionsOnDisk([output]),
    isInPlace: inputs.length === 1 && files.length === 1 && resolve(files[0]) === resolve(output),
    signal,
    sort: async (path) => (await sort({ name: output, path })).report,
    write: (steps) => hostDisk.writeWhole(output, files, steps),
  });
}

/** A refusal and the warnings are always told, each with the flags that would answer it. */
function tell(report: FileReport, inputs: Input[], isVerbose: boolean): void {
  const { result, remedies, fault } = report;
  const name = fault?.name ?? (inputs.length === 1 ? inputs[0].name : COMMAND);
  // A worker that was stopped has only counted the lines of all inputs together.
  const line = fault?.line ?? (inputs.length === 1 ? report.line : undefined);
  const offer = (warning?: string): void => {
    for (const { title, options, answers, aroundCursor } of remedies)
      if (answers === warning && !aroundCursor && asFlags(options))
        say(name, line, `hint: ${title}: ${asFlags(options)}`);
  };
  if (isVerbose || !hasText(report)) say(name, line, result.message);
  if (!hasText(report)) return offer();
  for (const warning of result.warnings) {
    say(name, undefined, `warning: ${warning}`);
    offer(warning);
  }
  for (const note of isVerbose ? result.notes : [])
    if (!result.warnings.includes(note)) say(name, undefined, `note: ${note}`);
}
