import type { Options } from '../options/Options';
import type { Block } from '../text/Block';
import type { Passage } from '../text/Passage';
import type { Scope } from '../text/scope';
import type { InferredKey } from './inferKey';

/** What a request comes to, once the cursor has said which lines and which key. */
export interface Aim {
  passage: Passage;
  scope: Scope;
  /** One for each span of the scope, or several where that holds several tables. */
  blocks: Block[];
  options: Options;
  inferred?: InferredKey;
}
