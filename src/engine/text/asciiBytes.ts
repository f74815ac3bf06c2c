/** Bytes are copied and hashed this many at a time, so a buffer needs as many spare ones at its end. */
export const SPARE_BYTES = 16;

let last: { text: string; bytes: Uint8Array | undefined } | undefined;

/**
 * A text and some spare bytes, if each character is one byte; other text takes longer to encode than to read.
 * Words are numbered and lines are joined from the same bytes, so those of the last text are kept.
 * The second half is room for the joined lines: the system reuses one large allocation more readily than two.
 */
export function asciiBytes(text: string): Uint8Array | undefined {
  if (last?.text === text) return last.bytes;
  let bytes = /[^\0-\x7f]/.test(text.slice(0, 4096))
    ? undefined
    : new Uint8Array(2 * (text.length + 2 * SPARE_BYTES));
  if (bytes && new TextEncoder().encodeInto(text, bytes.subarray(0, text.length)).read < text.length)
    bytes = undefined;
  last = { text, bytes };
  return bytes;
}

export function forgetBytes(): void {
  last = undefined;
}

/** The text of bytes that are all ASCII. Node 20's `TextDecoder` takes ten times as long for it as its `Buffer`. */
export function asciiText(bytes: Uint8Array): string {
  return typeof Buffer === 'undefined'
    ? new TextDecoder().decode(bytes)
    : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}
