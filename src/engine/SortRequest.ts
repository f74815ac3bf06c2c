import type { Options } from './options/Options';
import type { Excerpt, Passage } from './text/Passage';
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
  /** Where several sorts of one `document` share what was read of it, by their patterns. */
  passages?: Map<string, Passage>;
}
