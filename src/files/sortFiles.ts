import type { Watch } from '../engine/keys/Locator';
import type { Options } from '../engine/options/Options';
import { refusalReport, type Report } from '../engine/report/Report';
import { sortText } from '../engine/sortText';
import type { Format } from '../engine/text/Format';
import { Lines } from '../engine/text/Lines';
import { lineName, quoted } from '../engine/wording';
import type { ByteSink, ByteSource } from './bytes';
import type { FileWork, Written } from './FileWork';
import { type Limits, LIMITS, megabytes } from './Limits';
import { mergeTexts } from './mergeTexts';
import { Refused } from './Refused';
import { sortInPages } from './sortInPages';
import { openTexts } from './text/openTexts';

export interface FileRequest {
  format: Format;
  /** The setting `files.encoding`. */
  encoding: string;
  options: Options;
}

/** How often the bytes are gone through: to survey them, for the keys, to deal them and to order them. */
const PASSES = 4;

/** Sorts files into one. The sink holds the result, unless the report is a refusal. */
export function sortFiles(
  sources: ByteSource[],
  sink: ByteSink,
  request: FileRequest,
  watch: Watch,
  progress: (share: number) => void,
  limits: Limits = LIMITS,
): Report {
  const total = PASSES * sources.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  const advance = (bytes: number): void => progress(Math.min(1, (done += bytes) / total));
  let nameLine = lineName;
  let report: Report;
  try {
    const { texts, mark, notes } = openTexts(sources, request.encoding, limits, advance);
    const merged = mergeTexts(texts, request.format, request.options, limits);
    const { file, options } = merged;
    ({ nameLine } = merged);
    sink.truncate(mark.length + file.size);
    sink.write(mark, 0);
    const work = { file, format: request.format, options, sink, origin: mark.length, watch, limits, advance };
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

function sortWhole({ file, format, options, sink, origin, watch, limits }: FileWork): Written {
  if (file.size > limits.structured) {
    throw new Refused({
      refused: 'tooLarge',
      message: `${quoted(file.source.name)} has ${megabytes(file.size)}, but its items, sections or drawn table need the whole text at once, which may have ${megabytes(limits.structured)}; split it first.`,
    });
  }
  const lines = new Lines(file.between(0, file.size).text);
  const { text, count } = lines;
  const report = sortText(
    { document: { text, firstLine: 0, format }, scope: [{ first: 0, last: count - 1 }], options },
    watch,
  );
  const [edit] = report.edits;
  const pieces = edit
    ? [text.slice(0, lines.start(edit.firstLine)), edit.text, text.slice(lines.end(edit.lastLine))]
    : [text];
  let end = origin;
  for (const piece of pieces) {
    const bytes = file.codec.encode(piece);
    sink.write(bytes, end);
    end += bytes.length;
  }
  return { report, end };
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
