import { aimOf } from '../../choose/aimOf';
import type { Locator, Watch } from '../../keys/Locator';
import type { Options } from '../../options/Options';
import { OPTIONS } from '../../options/optionTable';
import { storableOptions } from '../../options/storableOptions';
import type { OrderedBlock } from '../../order/OrderedBlock';
import { orderBlocks } from '../../orderBlock';
import { isRefusal, type Refusal } from '../../Result';
import type { SortRequest } from '../../SortRequest';
import type { LineSpan, Scope } from '../../text/scope';

/** What a sort comes to in one span of its scope. */
export interface UsedSort {
  span: Scope[number];
  /** From the first line of the first record to the last line of the last. */
  records: LineSpan;
  /** The text states that these are the records of one list. */
  isStated: boolean;
  /** The options that the sort ran with. */
  options: Options;
  /** The options with the key, type and order that were detected; then ways to say less, should those not do. */
  spellings: Partial<Options>[];
}

const TOO_FEW: Refusal = {
  refused: 'noKeys',
  message: 'There is no list of two or more records here; select the lines to keep sorted.',
};

/** Reads the lines as a sort does. Bare words are taken as text, since the marker will say so. */
export function usedSorts(request: SortRequest, watch: Watch): UsedSort[] | Refusal {
  const found = read(request, watch);
  const { options } = request;
  if (!isRefusal(found) || found.refused !== 'noKeys' || options.type !== 'auto') return found;
  const asText = read({ ...request, byCursor: false, options: { ...options, type: 'text' } }, watch);
  return isRefusal(asText) ? found : asText;
}

function read(request: SortRequest, watch: Watch): UsedSort[] | Refusal {
  const aim = aimOf(request);
  if (isRefusal(aim)) return aim;
  const states = orderBlocks(aim, watch);
  if (isRefusal(states)) return states;
  const used = aim.scope.flatMap((span) => {
    const blocks = states
      .filter((state) => 'ranked' in state)
      .filter(({ block: { lines } }) => lines.firstLine >= span.first && lines.firstLine <= span.last);
    if (blocks.length === 0) return [];
    const records = span.marks
      ? span
      : { first: extentOf(blocks[0]).first, last: extentOf(blocks[blocks.length - 1]).last };
    const isStated = blocks.length === 1 && blocks[0].list.isStated;
    return { span, records, isStated, options: aim.options, spellings: spellingsOf(blocks[0], aim.options) };
  });
  if (used.length > 0) return used;
  return states.map((state) => ('idle' in state ? state.idle : undefined)).find(isRefusal) ?? TOO_FEW;
}

function extentOf({ block: { lines }, list: { records }, titles }: OrderedBlock): LineSpan {
  return {
    first: lines.firstLine + records.first[titles],
    last: lines.firstLine + (records.last.at(-1) ?? 0),
  };
}

function spellingsOf({ keys: [{ texts, type }] }: OrderedBlock, options: Options): Partial<Options>[] {
  const { pattern, ignoreCase, column, field, delimiter } = (texts as Locator).key;
  const { order } = options;
  const placed = storableOptions({ ...options, pattern, ignoreCase, column, field, delimiter });
  const given = storableOptions(options);
  const typed = options.values ? { order } : { type, order };
  return [
    { ...placed, ...typed },
    { ...given, ...typed },
    { ...given, order },
  ].map(inTableOrder);
}

/** The key comes first, then its type and its order. */
function inTableOrder(options: Partial<Options>): Partial<Options> {
  const names = Object.keys(OPTIONS);
  return Object.fromEntries(Object.entries(options).sort(([a], [b]) => names.indexOf(a) - names.indexOf(b)));
}
