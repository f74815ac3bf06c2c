/** UTF-8 in which some bytes are not valid. */

/** The length of the valid sequence of two to four bytes at an offset, else 0. */
export function sequenceAt(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (length === 0 || at + length > end) return 0;
  // The second byte rules out overlong forms, surrogates and codes beyond U+10FFFF.
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < least || bytes[at + 1] > most) return 0;
  for (let next = at + 2; next < at + length; next++) if (bytes[next] >> 6 !== 2) return 0;
  return length;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
/** A bad byte is read as this plus its value: a lone surrogate, which no valid bytes give. */
const BAD_BYTES = 0xdc00;
const BAD_BYTE = /([\udc80-\udcff])/u;

export function decodeValid(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

export function decodeKeepingBadBytes(bytes: Uint8Array): string {
  const text = decodeValid(bytes);
  if (!text.includes('\ufffd')) return text;
  const pieces: string[] = [];
  let from = 0;
  for (let at = 0; at < bytes.length;) {
    const length = bytes[at] < 0x80 ? 1 : sequenceAt(bytes, at, bytes.length);
    if (length === 0) {
      pieces.push(decodeValid(bytes.subarray(from, at)), String.fromCharCode(BAD_BYTES + bytes[at]));
      from = at + 1;
    }
    at += length || 1;
  }
  return pieces.join('') + decodeValid(bytes.subarray(from));
}

export function encodeKeepingBadBytes(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(3 * text.length);
  let end = 0;
  for (const [index, piece] of text.split(BAD_BYTE).entries()) {
    if (index % 2 === 1) bytes[end++] = piece.charCodeAt(0) - BAD_BYTES;
    else end += encoder.encodeInto(piece, bytes.subarray(end)).written;
  }
  return bytes.subarray(0, end);
}
