import type { Options } from '../options/Options';
import type { Profile } from '../profile/Profile';
import type { Refusal } from '../Result';
import type { Block } from '../text/Block';
import type { LineRange } from '../text/spread';
import type { List } from '../tree/List';
import type { Table } from '../tree/Table';
import type { Body } from './lines/bodyOf';

/** What each reader of plain text is given. The range is the lines between the header and the footer that the options count. */
export interface PlainText extends LineRange {
  block: Block;
  options: Options;
  profile: Profile;
  /** The run of like lines, and the block as a table if it is one or the options ask for columns. */
  body: () => Body;
  table: () => Table | Refusal | undefined;
  /** The lists in some of the lines. */
  listsIn: (range: LineRange) => List[];
}

/** Answers nothing if the text is of another kind. With `isAsked`, the option `record` has asked for this reader. */
export type Reader = (text: PlainText, isAsked: boolean) => List | Refusal | undefined;
