import { quoted } from '../../engine/wording';
import { bytesOf, type ByteSource, memorySource } from '../bytes';
import type { Limits } from '../Limits';
import { fileError } from '../Refused';
import { ASCII, type Codec, codePage, UTF_8 } from './Codec';
import { FileText } from './FileText';
import { joinSources, type Part } from './joinSources';
import { startOf } from './startOf';
import { survey, type Survey } from './survey';

/** The files as the editor would open them, in one encoding and with one kind of line end. */
export interface Opened {
  texts: FileText[];
  mark: Uint8Array;
  notes: string[];
}

export function openTexts(
  sources: ByteSource[],
  setting: string,
  limits: Limits,
  advance: (bytes: number) => void,
): Opened {
  // A file that is no text is refused before any other is read.
  sources.forEach(startOf);
  const surveys = sources.map((source) => survey(source, setting, advance));
  const declared = surveys.find(({ codec }) => codec);
  const codec = declared?.codec ?? ASCII;
  const other = surveys.find((found) =>
    found.codec ? found.codec.name !== codec.name : codec.unit === 2 && found.source.size > 0,
  );
  if (declared && other) {
    throw fileError(
      `${quoted(declared.source.name)} is in ${codec.name} and ${quoted(other.source.name)} in ${(other.codec ?? UTF_8).name}; save them in one encoding.`,
    );
  }
  const sum = (count: (found: Survey) => number): number =>
    surveys.reduce((all, found) => all + count(found), 0);
  const breaksOf = ({ feeds, returns, pairs }: Survey): number => feeds + returns - pairs;
  const eol = 2 * sum(({ returns }) => returns) > sum(breaksOf) ? '\r\n' : '\n';
  const isEven = (found: Survey): boolean =>
    eol === '\n' ? found.returns === 0 : found.pairs === breaksOf(found);
  const end = codec.encode(eol);
  const texts = surveys.map((found) => {
    const { source, mark } = found;
    const parts = isEven(found)
      ? [{ source, from: mark.length, to: source.size }]
      : evenParts(source, mark.length, codec, eol, limits.page);
    parts.push({ source: memorySource('', end), from: 0, to: end.length });
    return new FileText(joinSources(source.name, parts), codec, eol, breaksOf(found) + 1);
  });
  const notes = surveys.every(isEven)
    ? []
    : [`All line ends became ${eol === '\n' ? 'LF' : 'CRLF'}, as they do in the editor.`];
  return { texts, mark: codec.unit === 2 ? (declared as Survey).mark : surveys[0].mark, notes };
}

/** A file with mixed line ends, as parts that are each rewritten when read. */
function evenParts(source: ByteSource, start: number, codec: Codec, eol: string, size: number): Part[] {
  // Line ends are the same bytes in UTF-8 and in a code page, which keeps a character that is cut in two.
  const units = codec.unit === 2 ? codec : codePage('windows1252');
  const step = 2 * Math.max(2, size >> 1);
  let last: { from: number; to: number; bytes: Uint8Array } | undefined;
  const rewritten = (from: number): NonNullable<typeof last> => {
    if (last?.from === from) return last;
    let to = Math.min(source.size, from + step);
    let text = units.decode(bytesOf(source, from, to));
    if (to < source.size && text.endsWith('\r')) [to, text] = [to - codec.unit, text.slice(0, -1)];
    return (last = { from, to, bytes: units.encode(text.replace(/\r\n?|\n/g, eol)) });
  };
  const parts: Part[] = [];
  for (let next = start; next < source.size; next = rewritten(next).to) {
    const from = next;
    const read = (into: Uint8Array, at: number): void =>
      into.set(rewritten(from).bytes.subarray(at, at + into.length));
    parts.push({ source: { read }, from: 0, to: rewritten(from).bytes.length });
  }
  return parts;
}
