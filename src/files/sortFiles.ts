import type { Watch } from '../engine/keys/Locator';
import { refusalReport, type Report } from '../engine/report/Report';
import { lineName, quoted } from '../engine/wording';
import type { ByteSink, ByteSource } from './bytes';
import type { FileReport, FileRequest, InputLine } from './FileWork';
import { type Limits, LIMITS } from './Limits';
import { mergeTexts } from './merge/mergeTexts';
import { Refused } from './Refused';
import { sortInPages } from './sortInPages';
import { sortWhole } from './sortWhole';
import { Team } from './team/Team';
import { openTexts } from './text/openTexts';
import { surveyAll } from './text/surveyAll';

export type { FileRequest };

/** How often the bytes are gone through: to survey them, for the keys, to distribute them and to order them. */
const PASSES = 4;

/** Sorts files into one. The sink holds the result, unless the report is a refusal. */
export function sortFiles(
  sources: ByteSource[],
  sink: ByteSink,
  request: FileRequest,
  watch: Watch,
  progress: (share: number) => void,
  limits: Limits = LIMITS,
  team: Team = new Team(),
): FileReport {
  const total = PASSES * sources.reduce((sum, { size }) => sum + size, 0);
  const { format, skipsChart } = request;
  let done = 0;
  const advance = (bytes: number): void => progress(Math.min(1, (done += bytes) / total));
  let originOf: ((line: number) => InputLine) | undefined;
  let report: Report;
  try {
    team.brief({ kind: 'start' });
    const surveys = surveyAll(sources, team, limits, advance);
    const { texts, mark, notes } = openTexts(sources, surveys, request, limits);
    const merged = mergeTexts(texts, format, request.options, limits);
    const { file, options } = merged;
    ({ originOf } = merged);
    sink.truncate(mark.length + file.size);
    sink.write(mark, 0);
    const work = {
      file,
      surveys,
      format,
      options,
      skipsChart,
      sink,
      origin: mark.length,
      watch,
      limits,
      team,
      advance,
    };
    const sorted = (file.size > limits.whole && sortInPages(work)) || sortWhole(work);
    sink.truncate(sorted.end);
    ({ report } = sorted);
    if (report.result.outcome !== 'refused') report.result.notes.push(...merged.notes, ...notes);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    report = refusalReport(error.refusal);
  }
  return detached(report, originOf, sources.length > 1);
}

/** The engine's messages count the lines of the merged text. This names each by its own file. */
function detached(
  { result, remedies, rangeNotice, chart, line: fault }: Report,
  originOf: ((line: number) => InputLine) | undefined,
  isMerge: boolean,
): FileReport {
  const nameLine = (merged: number): string => {
    const origin = isMerge && originOf?.(merged);
    return origin ? `${lineName(origin.line)} of ${quoted(origin.name)}` : lineName(merged);
  };
  const renamed = (text: string): string =>
    text.replace(/"[^"]*"|\bline (\d+)/g, (all, line?: string) => (line ? nameLine(Number(line) - 1) : all));
  return {
    result: {
      ...result,
      message: renamed(result.message),
      notes: result.notes.map(renamed),
      warnings: result.warnings.map(renamed),
    },
    remedies: remedies.map((remedy) => ({ ...remedy, answers: remedy.answers && renamed(remedy.answers) })),
    edits: [],
    rangeNotice,
    chart,
    fault: fault === undefined ? undefined : originOf?.(fault),
  };
}
