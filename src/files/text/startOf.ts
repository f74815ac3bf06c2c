import { quoted } from '../../engine/wording';
import { bytesOf, type ByteSource } from '../bytes';
import { fileError } from '../Refused';
import { type Codec, UTF_16_BE, UTF_16_LE, UTF_8 } from './Codec';

const PACKED: [string, RegExp][] = [
  ['gzip', /^1f8b/],
  ['zip', /^504b0304/],
  ['bzip2', /^425a683\d314159/],
  ['xz', /^fd377a585a00/],
  ['zstd', /^28b52ffd/],
  ['7z', /^377abcaf/],
  ['lz4', /^04224d18/],
];

const MARKS: [string, Codec][] = [
  ['efbbbf', UTF_8],
  ['fffe', UTF_16_LE],
  ['feff', UTF_16_BE],
];

/** VS Code looks this far for signs of a binary file. */
const REACH = 512;

/** A file's byte-order mark, and the encoding that it declares. Refuses what is no text. */
export function startOf(source: ByteSource): { mark: Uint8Array; codec?: Codec } {
  const start = bytesOf(source, 0, Math.min(source.size, REACH));
  const hex = Array.from(start.subarray(0, 10), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const name = quoted(source.name);
  const packed = PACKED.find(([, magic]) => magic.test(hex));
  if (packed) throw fileError(`${name} is compressed (${packed[0]}); unpack it first.`);
  const [mark = '', codec] = MARKS.find(([bytes]) => hex.startsWith(bytes)) ?? [];
  if (codec?.unit === 2 ? hex.startsWith('fffe0000') : start.includes(0))
    throw fileError(
      `${name} is binary, or UTF-16 without a byte-order mark, or UTF-32; save it as text in UTF-8.`,
    );
  if (codec?.unit === 2 && source.size % 2 === 1)
    throw fileError(`${name} is UTF-16 but ends in half a character; repair or remove its last byte.`);
  return { mark: start.subarray(0, mark.length / 2), codec };
}
