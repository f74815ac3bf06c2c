import type { Options } from '../options/Options';
import type { Ordered } from '../order/OrderedBlock';
import type { Remedy } from '../Result';
import { COMMENT } from '../text/codeLines';
import { plural } from '../wording';

/** A way to redo a sort that did as it was told, but perhaps not as it was meant. */
export interface Suggestion {
  note: string;
  remedy: Remedy;
}

const TRACE = /^(?:Traceback|Caused by|[\w.]{0,200}(?:Error|Exception)\b)/;

/** In text of no known shape, notices comments and traces that the sort parted from the line they seem to belong to. */
export function suggestAttaching(
  { shape, keys: [{ forms, texts }], held }: Ordered,
  options: Options,
): Suggestion | undefined {
  const isShapeless = (shape.name === 'line' || shape.name === 'indent') && !shape.table;
  if (!isShapeless || options.record !== 'auto' || options.missingKey !== 'last') return undefined;
  let [comments, traces] = [0, 0];
  for (
    let record = forms.indexOf(0, held.from);
    record >= 0 && record < held.to;
    record = forms.indexOf(0, record + 1)
  ) {
    const text = texts.textOf(record);
    if (COMMENT.test(text)) comments++;
    else if (TRACE.test(text)) traces++;
  }
  if (comments + traces === 0) return undefined;
  const missingKey = comments > traces ? 'withNext' : 'withPrevious';
  return {
    note: `${plural(comments + traces, 'keyless line')} may be part of a neighbouring record; set missingKey to "${missingKey}" to keep them attached.`,
    remedy: { title: 'Redo with Lines Attached', options: { missingKey } },
  };
}
