import { aimOf } from './choose/aimOf';
import { type RecordChoice, recordChoices } from './choose/recordChoices';
import { countIdentical } from './countIdentical';
import { type KeyChoices, keyChoices } from './keyChoices';
import type { Watch } from './keys/Locator';
import type { LineMarks } from './LineMarks';
import { markLines } from './markLines';
import { MovedLines } from './MovedLines';
import type { Options } from './options/Options';
import type { OrderedBlock } from './order/OrderedBlock';
import { orderBlocks } from './orderBlock';
import type { Report } from './report/Report';
import { isRefusal } from './Result';
import type { SortRequest } from './SortRequest';

/** The request of a sort that has been done, with the text as it was before. */
export interface ExplainRequest extends SortRequest {
  moves?: Report['moves'];
  /** What the user knows the key as. */
  title?: string;
  /** Reading the keys stalled or ran out of memory, and would again. */
  skipsKeys?: boolean;
  wantsMarks: boolean;
  wantsChoices: boolean;
}

/** How else the lines could be read. */
export interface Alternatives extends KeyChoices {
  /** The one in force is first. */
  records: RecordChoice[];
  /** How many lines stayed above the first record and below the last, if records were found. */
  header?: number;
  footer?: number;
  /** How many records are identical to an earlier one, and still there. */
  identical: number;
}

export interface Explanation {
  marks?: LineMarks;
  alternatives?: Alternatives;
}

/** Reads the lines once more as a sort did, for the marks and the panel's controls. No sort waits for this. */
export function explainSort(request: ExplainRequest, watch: Watch): Explanation {
  const aim = aimOf(request);
  const states = isRefusal(aim) || request.skipsKeys ? [] : orderBlocks(aim, watch);
  const blocks = isRefusal(states) ? [] : states.filter((state) => 'ranked' in state);
  const explanation: Explanation = {};
  if (request.wantsMarks && blocks.length > 0)
    explanation.marks = markLines(
      blocks,
      new MovedLines(request.moves),
      blocks.some(({ list }) => list.counters),
      watch,
    );
  if (!request.wantsChoices) return explanation;

  const aimed: SortRequest = isRefusal(aim)
    ? { ...request, byCursor: false }
    : { ...request, scope: aim.scope, options: aim.options, byCursor: false, aroundCursor: false };
  const options = request.skipsKeys ? { ...aimed.options, pattern: '', thenBy: [] } : aimed.options;
  explanation.alternatives = {
    records: withInForce(recordChoices({ ...aimed, options }), options, isRefusal(states) || isRefusal(aim)),
    ...keyChoices(aimed, blocks.at(0)?.keys[0], request.title),
    identical: countIdentical(blocks, options, watch),
    ...heldLines(blocks.filter(({ block }) => block.lines.firstLine <= aimed.scope[0].last)),
  };
  return explanation;
}

/** Where no records were found, "Lines" is first only for want of another, and must be something to change to. */
function withInForce(choices: RecordChoice[], { record }: Options, isRefused: boolean): RecordChoice[] {
  if (!isRefused || record === 'line' || choices[0].title !== 'Lines') return choices;
  return [{ title: record === 'auto' ? 'Automatic' : `Each ${record}`, options: { record } }, ...choices];
}

/** At the two ends of one selection. */
function heldLines(blocks: OrderedBlock[]): Pick<Alternatives, 'header' | 'footer'> {
  const [top, bottom] = [blocks.at(0), blocks.at(-1)];
  if (!top || !bottom) return {};
  if (top.isMarked) return { header: top.titles, footer: 0 };
  const lastMoved = bottom.list.records.last.at(-1) ?? 0;
  return {
    header: top.list.records.first[top.titles],
    footer: Math.max(0, bottom.block.lines.filledCount() - lastMoved - 1),
  };
}
