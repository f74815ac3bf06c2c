import { DEFAULTS } from '../../src/engine/options/optionTable';
import { resolveOptions } from '../../src/engine/options/resolveOptions';
import { refusalReport, type Report } from '../../src/engine/report/Report';
import { isRefusal, type Remedy } from '../../src/engine/Result';
import { sortText } from '../../src/engine/sortText';
import { formatOf } from '../../src/engine/text/Format';
import { excerptFor, pointOf, scopeOf, type Source } from '../../src/engine/text/scope';
import type { Case } from './cases';

type Input = Omit<Case, 'name' | 'expect'>;

/** Runs a command on the engine alone, and applies its edits to the text. */
export function runEngine(input: Input): Report & { text: string } {
  const eol = input.text.includes('\r\n') ? '\r\n' : '\n';
  const lines = input.text.split(eol);
  const report = reportFor(input, {
    lineCount: lines.length,
    format: formatOf(input.file ?? 'a.txt'),
    text: (first, last) => lines.slice(first, last + 1).join(eol),
  });
  for (const { firstLine, lastLine, text } of report.edits.toReversed())
    lines.splice(firstLine, lastLine - firstLine + 1, text);
  return { ...report, text: lines.join(eol) };
}

export function sortLines(lines: string[], options: object = {}, file?: string) {
  const report = runEngine({ text: lines.join('\n'), options, file });
  return { ...report, lines: report.text.split('\n') };
}

function reportFor(
  { command = 'sort', options: argument, settings = {}, selections = [[0, 0, 0, 0]] }: Input,
  source: Source,
) {
  const { presets, ...plain } = settings;
  const options = resolveOptions(argument, plain, presets);
  if (isRefusal(options)) return refusalReport(options);
  if (command === 'sortDescending') options.order = 'descending';
  if (command === 'sortByName') options.type = 'text';
  const ranges = selections.map(([anchorLine, anchorCharacter, line, character]) => {
    const [anchor, active] = [
      { line: anchorLine, character: anchorCharacter },
      { line, character },
    ];
    const isForward = (line - anchorLine || character - anchorCharacter) >= 0;
    return { start: isForward ? anchor : active, end: isForward ? active : anchor, active };
  });
  const scope = scopeOf(source, ranges);
  const byCursor = command === 'sortAtCursor';
  const aroundCursor = byCursor && ranges.length === 1 && ranges[0].start.line === ranges[0].end.line;
  const document = excerptFor(source, scope, aroundCursor);
  const cursor = pointOf(source, ranges[0]);
  return sortText({
    document,
    scope,
    options,
    inspect: command === 'showHistogram',
    cursor,
    aroundCursor,
    byCursor,
  });
}

/** A request for all of a text. */
export function requestFor(text: string, options: object = {}, file = 'a.txt', firstLine = 0) {
  let last = firstLine;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) last++;
  return {
    document: { text, firstLine, format: formatOf(file) },
    scope: [{ first: firstLine, last }],
    options: { ...DEFAULTS, ...options },
  };
}

/** What a remedy's button does: the same lines in their first order, with other options. */
export function redo(input: Input, { scope, inferred }: Report, remedy: Remedy) {
  const lines = input.text.split(/\r?\n/);
  const order = input.command === 'sortDescending' ? { order: 'descending' } : {};
  const options = { ...(input.options as object), ...order, ...inferred?.options, ...remedy.options };
  const selections = inferred
    ? scope!.map(({ first, last }) => [first, 0, last, lines[last].length])
    : input.selections;
  return runEngine({ ...input, command: 'sort', options, selections });
}
