import * as describe from './describe';
import { doubtsOf, uniqueRefusal } from '../doubts/doubtsOf';
import type { Options } from '../options/Options';
import type { IdleBlock, Ordered } from '../order/OrderedBlock';
import { bareResult, type Doubt, isRefusal, type Refusal, type Result } from '../Result';
import type { Effect } from '../rewrite/plan';
import { NOUNS } from '../tree/List';
import { lineName, plural } from '../wording';
import { buildChart } from './chart/buildChart';
import type { RecordLines } from './chart/Chart';
import { addWarning, bareReport, refusalReport, type Report } from './Report';

const MOST_WARNINGS = 3;

/**
 * `effects` has one for each block that was ordered; without them, the keys are only charted.
 * `linesOf` says where the records are, if they are in a document.
 */
export function reportOn(
  states: (Ordered | IdleBlock)[],
  effects: Effect[] | undefined,
  options: Options,
  linesOf?: (isSorted: boolean) => RecordLines,
): Report {
  const report = reportWithoutChart(states, effects, options);
  const ordered = states.filter((state) => 'ranked' in state);
  if (ordered.length === 0) return report;
  return {
    ...report,
    ...buildChart(ordered, linesOf?.(report.result.outcome === 'sorted'), options.maxRange),
  };
}

export function reportWithoutChart(
  states: (Ordered | IdleBlock)[],
  effects: Effect[] | undefined,
  options: Options,
): Report {
  const ordered = states.filter((state) => 'ranked' in state);
  const idle = states.filter((state) => 'idle' in state);
  if (ordered.length === 0) return idleReport(idle);
  const doubts = ordered.flatMap((block, index) => [
    ...doubtsOf(block, options, 1 / ordered.length),
    ...(effects?.[index].doubts ?? []),
  ]);
  const report = effects ? sorting(ordered, effects, options, idle, doubts) : inspection(ordered, options);
  if (report.result.outcome !== 'refused')
    for (const doubt of doubts.slice(0, MOST_WARNINGS)) addWarning(report, doubt);
  const keyless = idle.filter((block) => block.idle !== 'tooFewLines').length;
  if (keyless > 0)
    report.result.notes.push(
      `${plural(keyless, ordered[0].list.kind === 'table' ? 'table' : 'selection')} had no keys and stayed as before.`,
    );
  report.result.withoutKey += idle.reduce((sum, { withoutKey }) => sum + withoutKey, 0);
  return report;
}

function idleReport(idle: IdleBlock[]): Report {
  const refusal = idle.map((block) => block.idle).find(isRefusal);
  const noun = idle.length > 0 ? NOUNS[idle[0].kind] : undefined;
  const report = refusal
    ? refusalReport(refusal)
    : bareReport(bareResult('unnecessary', describe.tooFewMessage(noun), 'tooFewLines'));
  report.result.withoutKey = idle.reduce((sum, { withoutKey }) => sum + withoutKey, 0);
  if (idle.length > 0) report.result.record = idle[0].kind;
  return report;
}

/** What can be said of keys that were read, whatever becomes of the lines. */
function counted(blocks: Ordered[], options: Options, verdict: Result, effects?: Effect[]): Report {
  const withoutKey = keylessCount(blocks);
  const noun = describe.recordNoun(blocks);
  const wide = tooWide(blocks);
  const rangeNotice = wide && verdict.outcome !== 'refused' ? describe.rangeNotice(wide) : undefined;
  const notes = [
    ...describe.blockNotes(blocks, options),
    ...(withoutKey > 0
      ? [describe.keylessNote(withoutKey, noun, options, verdict.outcome === 'sorted')]
      : []),
    ...describe.effectNotes(effects ?? []),
    ...(rangeNotice ? [rangeNotice] : []),
  ];
  const algorithm = verdict.outcome !== 'sorted' ? 'none' : wide ? 'radix' : 'counting';
  const result: Result = {
    ...verdict,
    notes,
    withKey: keyCount(blocks),
    withoutKey,
    type: blocks[0].keys[0].type,
    record: blocks[0].list.kind,
    algorithm,
    rangeTooLarge: wide !== undefined,
  };
  return { ...bareReport(result), rangeNotice };
}

function keyCount(blocks: Ordered[]): number {
  return blocks.reduce((sum, { keys }) => sum + keys[0].keyed.length, 0);
}

function keylessCount(blocks: Ordered[]): number {
  return blocks.reduce(
    (sum, { keys: [{ forms, keyed }], titles }) => sum + forms.length - titles - keyed.length,
    0,
  );
}

/** Keys that are all equal need no counters, however they are spelled. */
function tooWide(blocks: Ordered[]): Ordered | undefined {
  return blocks.find(({ ranked }) => ranked.tooWide >= 0 && ranked.breaks.includes(1, 1));
}

function inspection(blocks: Ordered[], options: Options): Report {
  const lines = plural(keyCount(blocks), describe.recordNoun(blocks));
  return counted(
    blocks,
    options,
    bareResult('shown', `Histogram of ${lines} by ${describe.keyPhrases(blocks)}.`),
  );
}

function sorting(
  blocks: Ordered[],
  effects: Effect[],
  options: Options,
  idle: IdleBlock[],
  doubts: Doubt[],
): Report {
  const refuse = (refusal: Refusal): Report => {
    const { result, remedies, line } = refusalReport(refusal);
    return { ...counted(blocks, options, result), remedies, line };
  };
  const missing = options.missingKey === 'refuse' ? missingKeyRefusal(blocks, idle) : undefined;
  if (missing) return refuse(missing);

  const unsafe = uniqueRefusal(doubts, blocks[0].keys[0], options);
  if (unsafe) return refuse(unsafe);
  const broken = effects.find(({ refusal }) => refusal)?.refusal;
  if (broken) return refuse(broken);
  if (!effects.some(({ changes }) => changes)) {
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

  // Only identical records are removed from among those without a key too.
  const compared = keyCount(blocks) + (options.unique === 'records' ? keylessCount(blocks) : 0);
  const removal = describe.removalSentence(effects, compared, describe.recordNoun(blocks), options);
  const message = describe.sortedMessage(blocks, keyCount(blocks), removal);
  return counted(blocks, options, bareResult('sorted', message), effects);
}

function missingKeyRefusal(blocks: Ordered[], idle: IdleBlock[]): Refusal | undefined {
  const lines = [
    ...idle.flatMap((block) => (block.idle === 'tooFewLines' ? [] : block.firstLine)),
    ...blocks.flatMap(({ keys: [{ forms, texts }], titles }) => {
      const record = forms.indexOf(0, titles);
      return record >= 0 ? texts.lineOf(record) : [];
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
