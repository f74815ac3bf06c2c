import * as describe from './describe';
import type { Options } from '../options/Options';
import type { IdleBlock, RankedBlock } from '../order/rankBlock';
import { bareResult, isRefusal, type Refusal, type Result } from '../Result';
import { EMPTY } from '../rewrite/arrange';
import { type Rewrite, rewriteBlock } from '../rewrite/rewriteBlock';
import type { SortRequest } from '../SortRequest';
import { lineName, plural } from '../wording';
import { buildChart } from './chart/buildChart';
import { bareReport, refusalReport, type Report } from './Report';
import { suggestAttaching } from './suggestAttaching';
import { suggestFooter } from './suggestFooter';

export interface ReadBlocks {
  ranked: RankedBlock[];
  idle: IdleBlock[];
}

export function reportOn({ ranked, idle }: ReadBlocks, { blocks, options, inspect }: SortRequest): Report {
  if (ranked.length === 0) return idleReport(idle);
  const report = inspect ? inspection(ranked, options) : sorting(ranked, options, idle);
  const keyless = idle.filter((block) => block.idle !== 'tooFewLines').length;
  if (keyless > 0)
    report.result.notes.push(`${plural(keyless, 'selection')} had no keys and stayed as before.`);
  report.result.withoutKey += idle.reduce((sum, { withoutKey }) => sum + withoutKey, 0);
  if (report.removedLines) {
    const removed = new Map(ranked.map(({ block }, index) => [block, report.removedLines?.[index]]));
    report.removedLines = blocks.map((block) => removed.get(block) ?? 0);
  }
  return report;
}

function idleReport(idle: IdleBlock[]): Report {
  const refusal = idle.map((block) => block.idle).find(isRefusal);
  const report = refusal
    ? refusalReport(refusal)
    : bareReport(bareResult('unnecessary', describe.TOO_FEW_LINES, 'tooFewLines'));
  report.result.withoutKey = idle.reduce((sum, { withoutKey }) => sum + withoutKey, 0);
  return report;
}

/** What can be said of keys that were read, whatever becomes of the lines. */
function counted(blocks: RankedBlock[], options: Options, verdict: Result, rewrites?: Rewrite[]): Report {
  const withoutKey = blocks.reduce(
    (sum, { keys: [{ forms, keyed }], held }) => sum + forms.length - held.from - keyed.length,
    0,
  );
  const closers = blocks.reduce((sum, { keys: [{ forms }], held }) => sum + forms.length - held.to, 0);
  const noun = describe.recordNoun(blocks, options);
  const wide = tooWide(blocks);
  const rangeNotice =
    wide && verdict.outcome !== 'refused'
      ? describe.rangeNotice(wide, options.maxRange, verdict.outcome)
      : undefined;
  const notes = [
    ...describe.blockNotes(blocks, options),
    ...(withoutKey > closers
      ? [describe.keylessNote(withoutKey - closers, noun, options, verdict.outcome === 'sorted')]
      : []),
    ...describe.rewriteNotes(rewrites ?? [], noun),
    ...(rangeNotice ? [rangeNotice] : []),
  ];
  const algorithm = verdict.outcome !== 'sorted' ? 'none' : wide ? 'radix' : 'counting';
  const result: Result = {
    ...verdict,
    notes,
    withKey: keyCount(blocks),
    withoutKey,
    type: blocks[0].keys[0].type,
    algorithm,
    rangeTooLarge: wide !== undefined,
  };
  return { ...bareReport(result), rangeNotice, ...buildChart(blocks, rewrites, options.maxRange) };
}

function keyCount(blocks: RankedBlock[]): number {
  return blocks.reduce((sum, { keys }) => sum + keys[0].keyed.length, 0);
}

/** Keys that are all equal need no counters, however they are spelled. */
function tooWide(blocks: RankedBlock[]): RankedBlock | undefined {
  return blocks.find(({ ranked }) => ranked.tooWide >= 0 && ranked.breaks.includes(1, 1));
}

function inspection(blocks: RankedBlock[], options: Options): Report {
  const lines = plural(keyCount(blocks), describe.recordNoun(blocks, options));
  return counted(
    blocks,
    options,
    bareResult('shown', `Histogram of ${lines} by ${describe.typeNouns(blocks)}.`),
  );
}

function sorting(blocks: RankedBlock[], options: Options, idle: IdleBlock[]): Report {
  const refuse = (refusal: Refusal): Report => {
    const { result, remedies, line } = refusalReport(refusal);
    return { ...counted(blocks, options, result), remedies, line };
  };
  const missing = options.missingKey === 'refuse' ? missingKeyRefusal(blocks, idle) : undefined;
  if (missing) return refuse(missing);

  const rewrites = blocks.map((block) => rewriteBlock(block, options));
  const edits = rewrites.flatMap(({ edit }) => edit ?? []);
  if (edits.length === 0) {
    const [reason, message] = describe.whyUnnecessary(blocks, options, keyCount(blocks));
    return counted(blocks, options, bareResult('unnecessary', message, reason));
  }
  const wide = tooWide(blocks);
  if (wide && options.onRangeTooLarge === 'refuse') {
    return refuse({
      refused: 'rangeTooLarge',
      message: `${describe.rangeCause(wide, options.maxRange)}; raise it or set onRangeTooLarge to "radix".`,
      remedies: [{ title: 'Sort in Several Passes', options: { onRangeTooLarge: 'radix' } }],
    });
  }

  const report = counted(
    blocks,
    options,
    bareResult('sorted', describe.sortedMessage(blocks, options, keyCount(blocks))),
    rewrites,
  );
  const { block } = blocks[0];
  for (const [index, { layout, keys, held }] of block.marks ? [] : blocks.entries()) {
    const suggestion =
      suggestFooter(layout, rewrites[index].targets, options) ??
      suggestAttaching(layout, keys[0].forms, held, options);
    if (!suggestion) continue;
    report.result.notes.push(suggestion.note);
    report.remedies.push(suggestion.remedy);
    break;
  }
  const markLines = block.marks?.map(({ line }) => {
    const target = rewrites[0].targets[line - block.firstLine];
    return target === EMPTY ? -1 : block.firstLine + target;
  });
  return { ...report, edits, markLines, removedLines: rewrites.map(({ removedLines }) => removedLines) };
}

function missingKeyRefusal(blocks: RankedBlock[], idle: IdleBlock[]): Refusal | undefined {
  const lines = [
    ...idle.flatMap((block) => (block.idle === 'tooFewLines' ? [] : block.firstLine)),
    ...blocks.flatMap(({ keys: [{ forms, locator }], held }) => {
      const record = forms.indexOf(0, held.from);
      return record >= 0 && record < held.to ? locator.lineOf(record) : [];
    }),
  ];
  if (lines.length === 0) return undefined;
  const line = lines.reduce((a, b) => Math.min(a, b));
  return {
    refused: 'missingKey',
    line,
    message: `There is no key on ${lineName(line)}; correct the line or change missingKey.`,
    remedies: [{ title: 'Put Such Lines Last', options: { missingKey: 'last' } }],
  };
}
