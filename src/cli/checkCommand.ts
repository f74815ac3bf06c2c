/** `--check` and `--fix`: the regions and rules of files and folders. */
import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { formatOf } from '../engine/text/Format';
import { failureOf } from '../files/Disk';
import { Refused } from '../files/Refused';
import type { Workers } from '../worker/Workers';
import { checkInWorker } from './checkInWorker';
import { Findings } from './Findings';
import { fixedText } from './fixedText';
import type { Arguments } from './readArguments';
import { readKeptFile } from './readKeptFile';
import { RuleFinder } from './RuleFinder';
import { type ExitCode, showProgress } from './terminal';
import { filesIn } from './walk';
import { writeKeptFile } from './writeKeptFile';

/** The shortest diff of a long, shuffled list takes quadratic time. */
const MOST_CHANGED_LINES = 2000;
const FILES_BETWEEN_PAUSES = 200;

export async function checkCommand(
  { paths, flags, encoding }: Arguments,
  workers: Workers,
  signal: AbortSignal,
): Promise<ExitCode> {
  const findings = new Findings(flags.format === 'json', signal);
  const ruleFinder = new RuleFinder(findings);

  const check = async (path: string): Promise<void> => {
    const rulesFiles = ruleFinder.of(path);
    const file = readKeptFile(path, rulesFiles.length > 0, encoding);
    if (!file) return;
    const document = { text: file.text, firstLine: 0, format: formatOf(path) };
    const report = await checkInWorker({ document, rulesFiles }, workers, signal);
    const fixed = fixedText(file.text, document.format, report);
    const isChanged = fixed !== file.text;
    let isFixed = false;
    try {
      if (isChanged && flags.fix !== undefined) await writeKeptFile(path, file, fixed, signal);
      isFixed = flags.fix !== undefined && !signal.aborted;
    } finally {
      for (const { line, kind, message } of report.findings)
        findings.add({ path, line, kind: isFixed && kind === 'unsorted' ? 'fixed' : kind, message });
    }
    const wantsDiff = isChanged && flags.diff !== undefined;
    await findings.flush(wantsDiff ? { path, diff: diffOf(path, file.text, fixed) } : undefined);
  };

  const files = filesAmong(paths.length > 0 ? paths : ['.'], findings);
  for (const [index, path] of files.entries()) {
    // Files are read without a pause, in which Ctrl+C would be heard.
    if (index % FILES_BETWEEN_PAUSES === 0) await setImmediate();
    if (signal.aborted) break;
    showProgress('Checking', index / files.length);
    await check(path).catch((error: unknown) => {
      if (!(error instanceof Refused)) throw error;
      if (!signal.aborted) findings.add({ path, kind: 'error', message: error.message });
    });
  }
  return findings.finish();
}

/** Each file once. One that is named is taken even if git ignores it. */
function filesAmong(paths: string[], findings: Findings): string[] {
  const fail = (path: string, error: unknown): void =>
    findings.add({ path, kind: 'error', message: failureOf(path, 'read', error).message });
  const files = paths.flatMap((path) => {
    try {
      const found = statSync(path);
      if (found.isDirectory()) return filesIn(path, fail);
      if (found.isFile()) return path;
      fail(path, { code: 'EISDIR' });
    } catch (error) {
      fail(path, error);
    }
    return [];
  });
  return [...new Map(files.map((path) => [resolve(path), path])).values()];
}

/** As `git diff` would print it. */
function diffOf(path: string, before: string, after: string): string {
  const [from, to] = ['a', 'b'].map((side) => `${side}/${path.replaceAll(sep, '/').replace(/^\.?\//, '')}`);
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES, headerOptions: FILE_HEADERS_ONLY };
  const diff = createTwoFilesPatch(from, to, before, after, undefined, undefined, options);
  return diff ?? `Files ${from} and ${to} differ in too many lines to show\n`;
}
