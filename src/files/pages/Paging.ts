import { isDelimited } from '../../engine/text/Format';
import type { Lines } from '../../engine/text/Lines';
import type { Piece } from '../../engine/tree/List';
import type { FileWork } from '../FileWork';
import type { Limits } from '../Limits';
import type { FileText } from '../text/FileText';
import { sampleOf } from '../text/sampleOf';
import { type Layout, layoutOf } from './Layout';

/** Whole records of a file, decoded. */
export interface Page extends Piece {
  lines: Lines;
  firstRecord: number;
}

/** Records that are read a page at a time. */
export interface Pages {
  readonly count: number;
  /** Visits the pages that have a wanted record, or all. */
  walk(visit: (page: Page) => void, isWanted?: (record: number) => boolean): void;
  pageOf(record: number): Page;
}

/** All that it takes to cut a file into pages. Each thread makes its own, and they are alike. */
export interface Paging {
  file: FileText;
  layout: Layout;
  limits: Limits;
  /** The first indented line throws `Unlike`. */
  watchesIndents: boolean;
}

/** Nothing for a shape that needs the whole text. `unlike` are lines that an earlier sample lacked. */
export function pagingOf(
  { file, format, options, limits }: Pick<FileWork, 'file' | 'format' | 'options' | 'limits'>,
  unlike: string | undefined,
): Paging | undefined {
  const layout = layoutOf(file, sampleOf(file, options, limits, unlike), format, options);
  if (!layout) return undefined;
  const { block, list } = layout;
  // One indented line makes records of plain lines, so a sample without any has to be made again with it.
  const watchesIndents =
    unlike === undefined &&
    options.record === 'auto' &&
    !list.isStated &&
    !list.table?.names &&
    !isDelimited(format) &&
    !block.lines.hasIndented();
  return { file, layout, limits, watchesIndents };
}
