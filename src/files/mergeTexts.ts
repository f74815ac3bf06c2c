import { listOf, wholeBlock } from '../engine/choose/listOf';
import { UNWATCHED } from '../engine/keys/Locator';
import type { Options } from '../engine/options/Options';
import { NO_KEY } from '../engine/options/optionTable';
import { orderBlock } from '../engine/orderBlock';
import { placeOfStamps } from '../engine/readers/log/stamps';
import { isRefusal } from '../engine/Result';
import { type Format, isDelimited } from '../engine/text/Format';
import type { Lines } from '../engine/text/Lines';
import { wouldBreak } from '../engine/tree/List';
import { quoted } from '../engine/wording';
import { bytesOf } from './bytes';
import type { InputLine } from './FileWork';
import type { Limits } from './Limits';
import { fileError, Refused } from './Refused';
import { FileText, type Stretch } from './text/FileText';
import { joinSources } from './text/joinSources';
import { headOf } from './text/sampleOf';

/** Several files as one text. */
export interface Merged {
  file: FileText;
  options: Options;
  /** Where a line of the text comes from. */
  originOf: (line: number) => InputLine;
}

/** The lines above a file's first record. */
interface Top {
  file: FileText;
  head: Stretch;
  lines: Lines;
  count: number;
  stamps: string | undefined;
}

/** A header that the files share comes once. Preambles of logs all go on top, so that none joins an entry. */
export function mergeTexts(all: FileText[], format: Format, given: Options, limits: Limits): Merged {
  const files = all.filter(({ size, eolSize }) => size > eolSize);
  if (files.length < 2) {
    const file = files.at(0) ?? all[0];
    return { file, options: given, originOf: (line) => ({ name: file.source.name, line }) };
  }
  if (given.footer !== 'auto' && given.footer > 0)
    throw new Refused({
      refused: 'invalidOption',
      message: 'The option footer is for one file; remove the footers, or sort the files one by one.',
    });

  let options = given;
  let tops = files.map((file) => topOf(file, format, options, limits));
  const log = tops.find(({ stamps }) => stamps !== undefined);
  const firstLines = new Set(tops.map(({ lines }) => lines.slice(0)));
  // In a table of words alone, only its being in every file shows a header.
  const repeats = isDelimited(format) && firstLines.size === 1 && !/\d/.test(tops[0].lines.slice(0));
  if (repeats && options.header === 'auto' && tops.every(({ count }) => count === 0))
    options = { ...options, header: 1 };
  if (log || options !== given)
    tops = files.map((file) => topOf(file, format, log ? { ...options, record: 'entry' } : options, limits));
  const unlike = tops.find(({ stamps }) => stamps !== log?.stamps);
  if (log && unlike) {
    throw new Refused(
      wouldBreak(
        0,
        `${nameOf(unlike)} has no time stamps where ${nameOf(log)} has them, so its lines would join other entries.`,
      ),
    );
  }

  const header = tops.find(({ count }) => count > 0);
  const textOf = ({ lines }: Top, count: number): string =>
    count > 0 && count <= lines.count ? lines.slice(0, count - 1) : '';
  const written = new Set<string>();
  const [upper, lower]: [Section[], Section[]] = [[], []];
  for (const top of tops) {
    const shares = header !== undefined && textOf(top, header.count) === textOf(header, header.count);
    if (header && !log && !shares && top.count > 0) {
      throw fileError(
        `${nameOf(header)} has the header ${quoted(textOf(header, header.count))} and ${nameOf(top)} has ${quoted(textOf(top, top.count))}; give them one header, or set header to 0.`,
      );
    }
    const count = shares && !log ? header.count : top.count;
    const { file } = top;
    const body = file.positionOf(top.head, count);
    if (!written.has(textOf(top, count))) upper.push({ file, from: 0, to: body, line: 0, count });
    written.add(textOf(top, count));
    const dropped = Number(file !== files.at(-1) && endsInBreak(file) && body < file.size);
    lower.push({
      file,
      from: body,
      to: file.size - dropped * file.eolSize,
      line: count,
      count: file.lineCount - count - dropped,
    });
  }
  if (log && typeof options.header === 'number') options = { ...options, header: lineCount(upper) };
  return joined([...upper, ...lower], options);
}

/** Lines of one file, from `line` on. */
interface Section {
  file: FileText;
  from: number;
  to: number;
  line: number;
  count: number;
}

function lineCount(sections: Section[]): number {
  return sections.reduce((sum, { count }) => sum + count, 0);
}

function joined(sections: Section[], options: Options): Merged {
  const [{ file }] = sections;
  const parts = sections.map(({ file: { source }, from, to }) => ({ source, from, to }));
  return {
    file: new FileText(
      joinSources(`${file.source.name} and the others`, parts),
      file.codec,
      file.eol,
      lineCount(sections),
    ),
    options,
    originOf(line): InputLine {
      let [index, rest] = [0, line];
      while (index < sections.length - 1 && rest >= sections[index].count) rest -= sections[index++].count;
      return { name: sections[index].file.source.name, line: sections[index].line + rest };
    },
  };
}

function nameOf({ file }: Top): string {
  return quoted(file.source.name);
}

function endsInBreak({ source, size, eolSize, codec, eol }: FileText): boolean {
  return size >= 2 * eolSize && codec.decode(bytesOf(source, size - 2 * eolSize, size - eolSize)) === eol;
}

function topOf(file: FileText, format: Format, options: Options, limits: Limits): Top {
  const head = headOf(file, options.header === 'auto' ? 1 : options.header + 1, limits);
  const block = wholeBlock({ text: head.text, firstLine: 0, format }, options);
  const { lines, raw, passage } = block;
  const isData =
    options.record === 'auto' &&
    passage.format !== 'text' &&
    passage.format !== 'markdown' &&
    !isDelimited(passage.format);
  const list = isData ? undefined : listOf(block, options);
  const top = { file, head, lines: raw, count: 0, stamps: undefined };
  if (list && isRefusal(list)) return top;
  if (!list || list.isEnclosed)
    throw new Refused(
      wouldBreak(
        0,
        `${quoted(file.source.name)} is one document of items or sections, which joining it to another would break; sort the files one by one.`,
      ),
    );
  const stamps = list.ownKey?.isName ? placeOfStamps(lines, 0, lines.count, true) : undefined;
  // Lines in which a pattern finds no key may be data, so only those without any value are a header.
  const plain =
    list.table || stamps
      ? undefined
      : orderBlock(block, { ...options, ...NO_KEY, thenBy: [] }, UNWATCHED, list);
  const leading = plain && 'titles' in plain ? plain.titles : 0;
  return {
    ...top,
    stamps,
    count: Math.min(lines.count, list.records.first[leading] ?? lines.filledCount()),
  };
}
