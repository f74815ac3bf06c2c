import { asciiText } from '../../engine/text/asciiBytes';
import { quoted } from '../../engine/wording';
import { bytesOf, type ByteSource } from '../bytes';
import { fileError } from '../Refused';
import { type Codec, UTF_16_BE, UTF_16_LE, UTF_8 } from './Codec';

const PACKED: [string, RegExp][] = [
  // sort-lines: start type=text
  ['7z', /^377abcaf/],
  ['bzip2', /^425a683\d314159/],
  ['gzip', /^1f8b/],
  ['lz4', /^04224d18/],
  ['xz', /^fd377a585a00/],
  ['zip', /^504b0304/],
  ['zstd', /^28b52ffd/],
  // sort-lines: end
];

const MARKS: [string, Codec][] = [
  ['efbbbf', UTF_8],
  ['fffe', UTF_16_LE],
  ['feff', UTF_16_BE],
];

/** VS Code looks this far for signs of a binary file. */
const REACH = 512;
/** How much is looked at, after any leading NUL bytes, to tell a damaged text from a binary file. */
const DAMAGE_REACH = 2 ** 16;
/** UTF-16 and UTF-32 have runs of up to three NUL bytes; a crash or a rotation leaves longer ones. */
const SHORT_RUN = /(?<!\0)\0{1,3}(?!\0)/g;
/** Control characters other than those of a terminal's output. */
// eslint-disable-next-line no-control-regex -- they are what is looked for
const CONTROL = /[\x01-\x06\x0e-\x1a\x1c-\x1f]/g;
/** A text has at least this many characters for each such run or control character. */
const LEAST_TEXT = 100;

/** A file's byte-order mark, and the encoding that it declares. */
export interface Start {
  mark: Uint8Array;
  codec?: Codec;
  /** Where it starts but for a run of NUL bytes. */
  textStart: number;
}

/** Refuses what is no text. */
export function startOf(source: ByteSource): Start {
  const start = bytesOf(source, 0, Math.min(source.size, REACH));
  const hex = Array.from(start.subarray(0, 10), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const name = quoted(source.name);
  const packed = PACKED.find(([, magic]) => magic.test(hex));
  if (packed) throw fileError(`${name} is compressed (${packed[0]}); unpack it first.`);
  const [mark = '', codec] = MARKS.find(([bytes]) => hex.startsWith(bytes)) ?? [];
  const textStart = start[0] === 0 ? afterNuls(source) : 0;
  if (codec?.unit === 2 ? hex.startsWith('fffe0000') : start.includes(0) && !isDamagedText(source, textStart))
    throw fileError(
      `${name} is binary, or UTF-16 without a byte-order mark, or UTF-32; save it as text in UTF-8.`,
    );
  if (codec?.unit === 2 && source.size % 2 === 1)
    throw fileError(`${name} is UTF-16 but ends in half a character; repair or remove its last byte.`);
  return { mark: start.subarray(0, mark.length / 2), codec, textStart };
}

/** Whether a file with NUL bytes is lines of text all the same. */
function isDamagedText(source: ByteSource, from: number): boolean {
  const text = asciiText(bytesOf(source, from, Math.min(source.size, from + DAMAGE_REACH)));
  const signs = (text.match(SHORT_RUN)?.length ?? 0) + (text.match(CONTROL)?.length ?? 0);
  const isArchive = text.startsWith('ustar', 257);
  return /[\r\n]/.test(text) && !isArchive && LEAST_TEXT * signs <= text.replaceAll('\0', '').length;
}

/** A log that was emptied under its writer starts with as many NUL bytes as it was long. */
function afterNuls(source: ByteSource): number {
  const words = new Int32Array(DAMAGE_REACH / 4);
  const bytes = new Uint8Array(words.buffer);
  let from = 0;
  for (; from + 2 * DAMAGE_REACH <= source.size; from += DAMAGE_REACH) {
    source.read(bytes, from);
    if (words.some((word) => word !== 0)) break;
  }
  const first = bytesOf(source, from, Math.min(source.size, from + 2 * DAMAGE_REACH)).findIndex(
    (byte) => byte !== 0,
  );
  // A short run is left in, since it counts as a sign.
  return from + (first < 4 ? 0 : first);
}
