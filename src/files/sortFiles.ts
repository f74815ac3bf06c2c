import type { Watch } from '../engine/keys/Locator';
import { refusalReport, type Report } from '../engine/report/Report';
import { lineName } from '../engine/wording';
import type { ByteSink, ByteSource } from './bytes';
import type { FileRequest } from './FileWork';
import { type Limits, LIMITS } from './Limits';
import { mergeTexts } from './mergeTexts';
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
): Report {
  const total = PASSES * sources.reduce((sum, { size }) => sum + size, 0);
  const { format } = request;
  let done = 0;
  const advance = (bytes: number): void => progress(Math.min(1, (done += bytes) / total));
  let nameLine = lineName;
  let report: Report;
  try {
    team.brief({ kind: 'start' });
    const surveys = surveyAll(sources, team, limits, advance);
    const { texts, mark, notes } = openTexts(sources, surveys, request, limits);
    const merged = mergeTexts(texts, format, request.options, limits);
    const { file, options } = merged;
    ({ nameLine } = merged);
    sink.truncate(mark.length + file.size);
    sink.write(mark, 0);
    const work = { file, surveys, format, options, sink, origin: mark.length, watch, limits, team, advance };
    const sorted = (file.size > limits.whole && sortInPages(work)) || sortWhole(work);
    sink.truncate(sorted.end);
    ({ report } = sorted);
    if (report.result.outcome !== 'refused') report.result.notes.push(...notes);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    report = refusalReport(error.refusal);
  }
  return detached(report, nameLine);
}

/** A report that leads to no document, with its lines named by their files. */
function detached(
  { result, remedies, rangeNotice, chart }: Report,
  nameLine: (line: number) => string,
): Report {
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
  };
}
