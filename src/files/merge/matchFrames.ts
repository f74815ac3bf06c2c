/** Holds the frames of the files against each other. A short file shows little by itself, and learns from the others. */
import { listOf, wholeBlock } from '../../engine/choose/listOf';
import type { Options } from '../../engine/options/Options';
import { isRefusal } from '../../engine/Result';
import type { Format } from '../../engine/text/Format';
import { wouldBreak } from '../../engine/tree/List';
import { quoted } from '../../engine/wording';
import { fileError, Refused } from '../Refused';
import type { FileFrame } from './FileFrame';

export function checkStamps(frames: FileFrame[]): void {
  const log = frames.find(({ stamps }) => stamps !== undefined);
  const unlike = frames.find(({ stamps }) => stamps !== log?.stamps);
  if (!log || !unlike) return;
  const message = `${unlike.name} has no time stamps where ${log.name} has them, so its lines would join other entries.`;
  throw new Refused(wouldBreak(0, message));
}

export function checkDelimiters(frames: FileFrame[]): void {
  const [table, ...others] = frames.filter(({ delimiter }) => delimiter !== undefined);
  const unlike = others.find(({ delimiter }) => delimiter !== table.delimiter);
  if (!unlike) return;
  const shown = ({ delimiter = '' }: FileFrame): string => (delimiter === '\t' ? 'tabs' : quoted(delimiter));
  throw fileError(
    `${table.name} has ${shown(table)} between its cells and ${unlike.name} has ${shown(unlike)}; save them with one delimiter, or set delimiter if they have one.`,
  );
}

/** The lines that go between the records of two files, if any. */
export function sharedGap(frames: FileFrame[], { record }: Options): string | undefined {
  const parted = frames.filter(({ needsGap }) => needsGap);
  if (parted.length > 0 || record === 'paragraph')
    return parted.find(({ gap }) => gap !== undefined)?.gap ?? '';
  const lists = frames.filter(({ recordCount }) => recordCount > 1);
  return lists.every(({ gap }) => gap !== undefined) ? lists.at(0)?.gap : undefined;
}

/** A file with one paragraph looks like a list of lines, and what was taken for its frame is part of that record. */
export function matchParagraphs(frames: FileFrame[], format: Format, options: Options): void {
  if (options.eachGroup) return;
  if (!frames.some(({ needsGap }) => needsGap) && !areLoneParagraphs(frames, format, options)) return;
  for (const frame of frames.filter(({ needsGap }) => !needsGap)) {
    if (options.header === 'auto') frame.above = 0;
    if (options.footer === 'auto') frame.below = 0;
    frame.needsGap = true;
  }
}

/** Whether each file is one block, and the blocks are alike when they stand together. */
function areLoneParagraphs(frames: FileFrame[], format: Format, options: Options): boolean {
  const blocks = frames.flatMap(({ loneBlock }) => loneBlock ?? []);
  if (blocks.length < frames.length) return false;
  const text = blocks.join(frames[0].file.eol.repeat(2));
  const list = listOf(wholeBlock({ text, firstLine: 0, format }, options), options);
  return !isRefusal(list) && list.hasLabelledLines === true && list.records.first.length === frames.length;
}

/** A file has the first header or none. */
export function matchHeaders(frames: FileFrame[]): void {
  const headed = frames.find((frame) => frame.topText(frame.above).trim() !== '');
  if (!headed) return;
  const header = headed.topText(headed.above);
  for (const frame of frames) {
    const own = frame.topText(frame.above);
    if (frame.topText(headed.above) === header) frame.above = headed.above;
    else if (own.trim() !== '')
      throw fileError(
        `${headed.name} has the header ${quoted(header)} and ${frame.name} has ${quoted(own)}; give them one header, or set header to 0.`,
      );
  }
}

/** Last lines that read as another file's footer does, but for their numbers, are a footer too. */
export function matchFooters(frames: FileFrame[]): void {
  const wordsOf = (text: string): string => text.replace(/[^\p{L}\n]+/gu, ' ').trim();
  const closed = frames.find((frame) => wordsOf(frame.bottomText(frame.below)) !== '');
  if (!closed) return;
  const words = wordsOf(closed.bottomText(closed.below));
  for (const frame of frames)
    if (frame.below === 0 && wordsOf(frame.bottomText(closed.below)) === words) frame.below = closed.below;
}
