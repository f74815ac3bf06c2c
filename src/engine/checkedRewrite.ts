import { AS_LINES, named } from './check/Change';
import type { Watch } from './keys/Locator';
import type { Options } from './options/Options';
import type { OrderedBlock } from './order/OrderedBlock';
import { orderBlock } from './orderBlock';
import { changeOf, secondOpinion } from './report/secondOpinion';
import type { Doubt } from './Result';
import { type Rewrite, rewriteBlock } from './rewrite/rewriteBlock';
import type { SortRequest } from './SortRequest';

export interface CheckContext {
  /** With the options as the user gave them, which settle some doubts. */
  request: Pick<SortRequest, 'options' | 'aroundCursor' | 'cursor'>;
  /** The options in force, with what the cursor added. */
  options: Options;
  watch: Watch;
  /** The block's part of the effort for one sort. */
  share: number;
}

/** Of a longer block, the runner-up is taken to give another order without trying it. */
const MOST_TRIED = 20_000;

/** A block's rewrite, with what the check and the runner-up have against it. */
export function checkedRewrite(ordered: OrderedBlock, context: CheckContext): Rewrite {
  const { request, options, share } = context;
  const rewrite = rewriteBlock(ordered, options);
  // Whoever marks lines has chosen the records, and within one line no line moves.
  if (ordered.isMarked || ordered.block.items) return rewrite;
  const change = changeOf(ordered, rewrite, share, request.aroundCursor ? request.cursor?.line : undefined);
  const { refusal, doubts } = secondOpinion(change, request.options);
  const rival = runnerUpDoubt(ordered, rewrite, context);
  const others = doubts.filter(
    ({ remedy }) => !rival || remedy?.options.record !== rival.remedy?.options.record,
  );
  return { ...rewrite, refusal: rewrite.refusal ?? refusal, doubts: rival ? [rival, ...others] : doubts };
}

function runnerUpDoubt(
  { block, shape }: OrderedBlock,
  { targets }: Rewrite,
  { options, watch }: CheckContext,
): Doubt | undefined {
  const { runnerUp } = shape;
  if (!runnerUp) return undefined;
  const other = runnerUp.shape();
  const [starts, others] = [shape, other].map(({ records }) => new Set(records.heads ?? records.first));
  const line = [...starts, ...others]
    .filter((start) => starts.has(start) !== others.has(start) && !block.lines.isBlank(start))
    .at(0);
  if (line === undefined) return undefined;
  if (block.lines.count <= MOST_TRIED) {
    const tried = orderBlock(block, { ...options, record: runnerUp.record }, watch);
    if (
      !('ranked' in tried) ||
      rewriteBlock(tried, options).targets.every((target, at) => target === targets[at])
    )
      return undefined;
  }
  return {
    message: `${named(block, line)} ${starts.has(line) ? 'was sorted as a record of its own' : 'moved with the line above it'}, but the text may also be read as ${runnerUp.title.replace(/^./, (first) => first.toLowerCase())}, which gives another order; set record to choose.`,
    remedy: {
      title: runnerUp.record === 'line' ? AS_LINES.title : `Sort ${runnerUp.title}`,
      options: { record: runnerUp.record },
    },
  };
}
