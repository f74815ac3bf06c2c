import { quoted } from '../../engine/wording';
import { type ByteSource, memorySource } from '../bytes';
import type { FileRequest } from '../FileWork';
import type { Limits } from '../Limits';
import { fileError } from '../Refused';
import { cellDelimiterOf } from './cellDelimiterOf';
import { ASCII, type Codec, DAMAGED_UTF_8, UTF_8 } from './Codec';
import { type Encoding, encodingOf } from './encodingOf';
import { FileText } from './FileText';
import { joinSources } from './joinSources';
import { MixedLineEnds } from './MixedLineEnds';
import { startOf } from './startOf';
import { sumOf, type Survey } from './survey';

/** The files as the editor would open them, in one encoding and with one kind of line end. */
export interface Opened {
  texts: FileText[];
  mark: Uint8Array;
  notes: string[];
}

type LineEnds = Pick<Survey, 'feeds' | 'returns' | 'pairs'>;

export function openTexts(
  sources: ByteSource[],
  surveys: Survey[],
  request: FileRequest,
  limits: Limits,
): Opened {
  const starts = sources.map(startOf);
  const encodings = sources.map(({ name }, at) =>
    encodingOf(name, starts[at], surveys[at], request.encoding),
  );
  const verbatim = sharedCodec(sources, encodings);

  const all = sumOf(surveys);
  const isMixed = !areAll(commonerEnd(all), all);
  const mixed = sources.map((source, at) => {
    if (!isMixed) return undefined;
    const start = starts[at].mark.length;
    const delimiter = cellDelimiterOf(source, start, limits.sample, verbatim, request);
    return new MixedLineEnds(source, start, verbatim, delimiter, limits.page);
  });
  const ends = mixed.map((found, at) =>
    found ? sumOf(found.ranges.map((range) => ({ ...range, high: 0, valid: 0 }))) : surveys[at],
  );
  const outside = sumOf(ends);
  const eol = commonerEnd(outside);
  const inCells = {
    feeds: all.feeds - outside.feeds,
    returns: all.returns - outside.returns,
    pairs: all.pairs - outside.pairs,
  };
  const codec = areAll(eol, inCells) ? verbatim : withEvenBreaks(verbatim, eol);

  const lastEnd = memorySource('', codec.encode(eol));
  const texts = sources.map((source, at) => {
    const evened = areAll(eol, ends[at]) ? undefined : mixed[at]?.evened(eol);
    const ranges = evened ?? [{ source, from: starts[at].mark.length, to: source.size }];
    const bytes = joinSources(source.name, [...ranges, { source: lastEnd, from: 0, to: lastEnd.size }]);
    return new FileText(bytes, codec, eol, breaksIn(surveys[at]) + 1);
  });
  const notes = encodings.flatMap(({ note }) => note ?? []);
  if (!areAll(eol, outside))
    notes.push(`All line ends became ${eol === '\n' ? 'LF' : 'CRLF'}, as they do in the editor.`);
  const { mark } = starts.find((start) => start.codec?.unit === 2) ?? starts[0];
  return { texts, mark, notes };
}

function sharedCodec(sources: ByteSource[], encodings: Encoding[]): Codec {
  const codecs = encodings.map(({ codec }) => codec);
  const declared = codecs.findIndex((codec) => codec);
  const shared = codecs[declared] ?? ASCII;
  const other = codecs.findIndex((codec, at) =>
    codec ? codec.name !== shared.name : shared.unit === 2 && sources[at].size > 0,
  );
  if (other >= 0) {
    throw fileError(
      `${quoted(sources[declared].name)} is in ${shared.name} and ${quoted(sources[other].name)} in ${(codecs[other] ?? UTF_8).name}; save them in one encoding.`,
    );
  }
  return codecs.includes(DAMAGED_UTF_8) ? DAMAGED_UTF_8 : shared;
}

function withEvenBreaks(verbatim: Codec, eol: string): Codec {
  return { ...verbatim, verbatim, decode: (bytes) => verbatim.decode(bytes).replace(/\r\n?|\n/g, eol) };
}

function breaksIn({ feeds, returns, pairs }: LineEnds): number {
  return feeds + returns - pairs;
}

function commonerEnd(ends: LineEnds): string {
  return 2 * ends.returns > breaksIn(ends) ? '\r\n' : '\n';
}

function areAll(eol: string, ends: LineEnds): boolean {
  return eol === '\n' ? ends.returns === 0 : ends.pairs === breaksIn(ends);
}
