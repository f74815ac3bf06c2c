import type { Options } from './options/Options';
import type { Excerpt } from './text/Passage';
import type { Mark, Scope } from './text/scope';

export interface SortRequest {
  document: Excerpt;
  scope: Scope;
  options: Options;
  /** Only read and chart the keys. */
  inspect?: boolean;
  /** Where the primary selection points. */
  cursor?: Mark;
  /** Sort the list around the cursor, whatever `scope` says. */
  aroundCursor?: boolean;
  /** Work the key out from the cursor. */
  byCursor?: boolean;
}
