import { MARKER_WORD } from '../engine/regions/hasMarker';
import { quoted } from '../engine/wording';
import { bytesOf, type ByteSource, memorySource } from '../files/bytes';
import { OpenFiles } from '../files/disk/openOnDisk';
import { LIMITS, megabytes } from '../files/Limits';
import { Refused } from '../files/Refused';
import { Team } from '../files/team/Team';
import { type Codec, UTF_8 } from '../files/text/Codec';
import { encodingOf } from '../files/text/encodingOf';
import { type Start, startOf } from '../files/text/startOf';
import { surveyAll } from '../files/text/surveyAll';

/** VS Code shows extensions no larger document, so the editor could not agree on one. */
const MOST_BYTES = 50 * 2 ** 20;
const SEARCH_BYTES = 2 ** 22;

/** A file that may hold lists to keep sorted. Its mark and its encoded text are its bytes, also where those are invalid. */
export interface KeptFile {
  mark: Uint8Array;
  codec: Codec;
  text: string;
}

/** Nothing for a file that is no text, or that has neither a marker nor a rule. */
export function readKeptFile(path: string, hasRules: boolean, encoding: string): KeptFile | undefined {
  const files = new OpenFiles();
  try {
    const onDisk = files.source(path, path);
    const isSmall = onDisk.size <= SEARCH_BYTES;
    const source = isSmall ? memorySource(path, bytesOf(onDisk, 0, onDisk.size)) : onDisk;
    const start = textStartOf(source);
    if (!start || !(hasRules || holdsMarkerWord(source, start.codec ?? UTF_8))) return undefined;
    if (source.size > MOST_BYTES)
      throw new Refused({
        refused: 'tooLarge',
        message: `${quoted(path)} has ${megabytes(source.size)}, and lists are kept sorted in files of up to ${megabytes(MOST_BYTES)}; sort it with --output.`,
      });
    const [survey] = surveyAll([source], new Team(), LIMITS, () => undefined);
    const { codec = UTF_8 } = encodingOf(path, start, survey, encoding);
    const text = codec.decode(bytesOf(source, start.mark.length, source.size));
    return { mark: start.mark, codec, text };
  } finally {
    files.close();
  }
}

function textStartOf(source: ByteSource): Start | undefined {
  try {
    return startOf(source);
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}

/** Looks at the bytes, since most files have none and need no decoding. */
function holdsMarkerWord(source: ByteSource, codec: Codec): boolean {
  const word = Buffer.from(codec.encode(MARKER_WORD));
  for (let from = 0; from < source.size; from += SEARCH_BYTES) {
    const { buffer } = bytesOf(source, from, Math.min(source.size, from + SEARCH_BYTES + word.length));
    if (Buffer.from(buffer).includes(word)) return true;
  }
  return false;
}
