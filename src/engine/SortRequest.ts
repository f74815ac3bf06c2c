import type { Options } from './options/Options';
import type { Block } from './text/Block';

export interface SortRequest {
  blocks: Block[];
  options: Options;
  /** Only read and chart the keys. */
  inspect?: boolean;
}
