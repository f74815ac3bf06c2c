import { asciiText } from '../../engine/text/asciiBytes';
import { decodeKeepingBadBytes, decodeValid, encodeKeepingBadBytes } from './utf8';

/** An encoding in which decoding and encoding again gives the same bytes. */
export interface Codec {
  name: string;
  /** The bytes of one ASCII character, and which of them holds its code. */
  unit: 1 | 2;
  low: 0 | 1;
  /** All the bytes are known to be valid UTF-8. */
  isValidUtf8?: boolean;
  /** Set where quoted cells keep line breaks of another kind. `decode` evens those, and this one shows them as they are. */
  verbatim?: Codec;
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

export const UTF_8: Codec = {
  name: 'UTF-8',
  unit: 1,
  low: 0,
  isValidUtf8: true,
  decode: decodeValid,
  encode: (text) => new TextEncoder().encode(text),
};

export const DAMAGED_UTF_8: Codec = {
  ...UTF_8,
  isValidUtf8: false,
  decode: decodeKeepingBadBytes,
  encode: encodeKeepingBadBytes,
};

/** For files in which no other byte was found. */
export const ASCII: Codec = { ...UTF_8, decode: asciiText };

/** Unlike a `TextDecoder`, this keeps lone surrogates. */
function stringOf(length: number, codeAt: (at: number) => number): string {
  const pieces: string[] = [];
  for (let from = 0; from < length; from += 4096) {
    const codes = new Array<number>(Math.min(4096, length - from));
    for (let at = 0; at < codes.length; at++) codes[at] = codeAt(from + at);
    pieces.push(String.fromCharCode(...codes));
  }
  return pieces.join('');
}

function utf16(name: string, low: 0 | 1): Codec {
  return {
    name,
    unit: 2,
    low,
    decode: (bytes) =>
      stringOf(bytes.length >> 1, (at) => bytes[2 * at + low] | (bytes[2 * at + 1 - low] << 8)),
    encode(text): Uint8Array {
      const bytes = new Uint8Array(2 * text.length);
      for (let at = 0; at < text.length; at++) {
        bytes[2 * at + low] = text.charCodeAt(at);
        bytes[2 * at + 1 - low] = text.charCodeAt(at) >> 8;
      }
      return bytes;
    },
  };
}

export const UTF_16_LE = utf16('UTF-16 LE', 0);
export const UTF_16_BE = utf16('UTF-16 BE', 1);

/** A single-byte code page, by its name in the setting `files.encoding`. One that the platform lacks is read as Windows-1252. */
export function codePage(setting: string): Codec {
  const label = setting
    .replace(/^(windows|koi8)(?=.)/, '$1-')
    .replace(/^iso8859/, 'iso-8859-')
    .replace('macroman', 'macintosh');
  let decoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    decoder = new TextDecoder('windows-1252');
  }
  const codes = new Uint16Array(256);
  const bytesByCode = new Uint8Array(0x10000);
  for (let byte = 0; byte < 256; byte++) {
    // Without `stream`, some versions of Node take Windows-1252 for Latin-1.
    const code = byte < 128 ? byte : decoder.decode(Uint8Array.of(byte), { stream: true }).charCodeAt(0);
    // A byte without a character of its own gets one for private use.
    codes[byte] = code === 0xfffd || codes.subarray(0, byte).includes(code) ? 0xf700 + byte : code;
    bytesByCode[codes[byte]] = byte;
  }
  return {
    name: decoder.encoding,
    unit: 1,
    low: 0,
    decode: (bytes) => stringOf(bytes.length, (at) => codes[bytes[at]]),
    encode(text): Uint8Array {
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = bytesByCode[text.charCodeAt(at)];
      return bytes;
    },
  };
}
