import { UNWATCHED, type Watch } from '../../keys/Locator';
import { isRefusal, type Refusal } from '../../Result';
import { passageOf } from '../../text/Passage';
import { isWithinLine } from '../../text/scope';
import { commentSigns } from './commentSigns';
import { keepByMarkers } from './keepByMarkers';
import { keepByRule } from './keepByRule';
import type { Keeping, KeepRequest } from './KeepRequest';
import { usedSorts } from './usedSort';

/** The markers or the rule that keep lines as a sort orders them. Both are tried on the text before they are offered. */
export function keepSorted(request: KeepRequest, watch: Watch = UNWATCHED): Keeping | Refusal {
  const { document, language, rulesFile } = request;
  const used = usedSorts(request, watch);
  if (isRefusal(used)) return used;
  const [{ span }] = used;
  if (span.marks && !isWithinLine([span]))
    return {
      refused: 'ambiguous',
      message:
        'A sort by several cursors cannot be written down; select the whole list, and sort it at the cursor.',
    };
  const passage = passageOf(document);
  const { raw, format } = passage;
  const signs = commentSigns(raw, span.first, format, language);
  const isWhole = span.first === 0 && span.last >= raw.filledCount() - 1;
  // A part of a plain text has no path, so it gets the commonest comment sign.
  const isPlainPart = format === 'text' && ['plaintext', 'log'].includes(language) && !(isWhole && rulesFile);
  if (span.marks || (!signs && !isPlainPart)) return keepByRule(request, passage, used, watch);
  return keepByMarkers(request, passage, used, watch);
}
