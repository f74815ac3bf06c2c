import type { Options } from '../../engine/options/Options';
import { type Format, isDelimited } from '../../engine/text/Format';
import { plural } from '../../engine/wording';
import { bytesOf, memorySource } from '../bytes';
import type { Limits } from '../Limits';
import type { FileText } from '../text/FileText';
import { countOf } from '../text/sampleOf';
import { FileFrame, hasWords } from './FileFrame';
import { type Joined, joinSections, lineCountOf, type Section } from './joinSections';
import {
  checkDelimiters,
  checkStamps,
  matchFooters,
  matchHeaders,
  matchParagraphs,
  sharedGap,
} from './matchFrames';

/** Several files as one text, and the options that hold its frame in place. */
export interface Merged extends Joined {
  options: Options;
  notes: string[];
}

/**
 * Reads each file's frame on its own, and joins the bodies. A header that the files share comes once, preambles
 * of logs all go on top, so that none joins an entry, and totals all go below.
 */
export function mergeTexts(all: FileText[], format: Format, given: Options, limits: Limits): Merged {
  const files = all.filter(({ size, eolSize }) => size > eolSize);
  if (files.length < 2) {
    const file = files.at(0) ?? all[0];
    return { file, options: given, notes: [], originOf: (line) => ({ name: file.source.name, line }) };
  }

  const framesWith = (own: Options): FileFrame[] =>
    files.map((file) => new FileFrame(file, format, own, limits));
  let frames = framesWith(given);
  const isLog = frames.some(({ stamps }) => stamps !== undefined);
  const options = { ...given };
  if (given.header === 'auto' && isDelimited(format) && repeatsFirstLine(frames)) options.header = 1;
  if (isLog || options.header !== given.header)
    frames = framesWith(isLog ? { ...options, record: 'entry' } : options);
  checkStamps(frames);
  checkDelimiters(frames);
  matchParagraphs(frames, format, options);
  if (!isLog) matchHeaders(frames);
  if (options.footer === 'auto') matchFooters(frames);

  const { tops, bodies, bottoms, ending } = arranged(frames, sharedGap(frames, options));
  if (isLog && options.header !== 'auto') options.header = lineCountOf(tops);
  // A total is no sum of the merged rows, so it might not be found again.
  if (options.footer !== 'auto' || frames.some((frame) => hasWords(frame.bottomText(frame.below))))
    options.footer = lineCountOf(bottoms);
  const isFound = given.footer === 'auto' && options.footer !== 'auto';
  const notes = isFound
    ? [`${plural(lineCountOf(bottoms), 'footer line')} stayed at the bottom, in the order of the files.`]
    : [];
  return { ...joinSections([...tops, ...bodies, ...bottoms, ending], files[0]), options, notes };
}

/** In a table of words alone, only its being in every file shows a header. */
function repeatsFirstLine(frames: FileFrame[]): boolean {
  const first = frames[0].topText(1);
  return !/\d/.test(first) && frames.every((frame) => frame.above === 0 && frame.topText(1) === first);
}

/** The text ends as the last file does. */
function arranged(
  frames: FileFrame[],
  gap: string | undefined,
): { tops: Section[]; bodies: Section[]; bottoms: Section[]; ending: Section } {
  const [tops, bodies, bottoms]: Section[][] = [[], [], []];
  const [writtenTops, writtenBottoms] = [new Set<string>(), new Set<string>()];
  const parts = frames.map((frame) => frame.sections());
  frames.forEach((frame, at) => {
    const { top, body, bottom, ending } = parts[at];
    const [topText, bottomText] = [frame.topText(frame.above), frame.bottomText(frame.below)];
    if (!writtenTops.has(topText)) tops.push(top);
    // Two totals may be equal, but a closing border is wanted once.
    if (hasWords(bottomText) || !writtenBottoms.has(bottomText)) bottoms.push(bottom);
    if (top.count > 0) writtenTops.add(topText);
    writtenBottoms.add(bottomText);
    if (body.count === 0) return;
    if (gap !== undefined && bodies.length > 0) bodies.push(gapSection(gap, frame.file, body.line));
    bodies.push(body);
    if (gap === undefined && bottom.count === 0 && at < frames.length - 1)
      bodies.push(withoutEmptyEnd(ending, frame.file));
  });
  return { tops, bodies, bottoms, ending: parts[parts.length - 1].ending };
}

function gapSection(gap: string, { source, codec, eol }: FileText, line: number): Section {
  const bytes = codec.encode(gap + eol);
  return {
    source: memorySource(source.name, bytes),
    from: 0,
    to: bytes.length,
    line,
    count: countOf('\n', gap) + 1,
  };
}

/** What follows a file's last line break is a line in the editor, but none between two files. */
function withoutEmptyEnd(ending: Section, { source, size, eolSize, codec, eol }: FileText): Section {
  const endsInBreak =
    ending.count > 0 && codec.decode(bytesOf(source, size - 2 * eolSize, size - eolSize)) === eol;
  return endsInBreak ? { ...ending, to: ending.to - eolSize, count: ending.count - 1 } : ending;
}
