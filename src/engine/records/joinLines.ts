import type { LineOrder } from './lineOrder';
import type { Lines } from './Lines';

/** Below this many lines, making a string of each costs less than encoding the text. */
const FEW_LINES = 256;

/** The text of output lines `from` to `to`. */
export function joinLines(lines: Lines, order: LineOrder, from: number, to: number): string {
  const joined = to - from < FEW_LINES ? undefined : joinUnits(lines, order, from, to);
  return joined ?? Array.from(order.sources.subarray(from, to), (line) => lines.slice(line)).join(lines.eol);
}

function joinUnits(lines: Lines, { sources }: LineOrder, from: number, to: number): string | undefined {
  const { text, starts, eol } = lines;
  const size = text.length + eol.length;
  const bytes = new Uint8Array(size + 8);
  const isAscii = new TextEncoder().encodeInto(text, bytes.subarray(0, text.length)).read === text.length;
  if (!isAscii) return undefined;
  for (let at = 0; at < eol.length; at++) bytes[text.length + at] = eol.charCodeAt(at);
  const input = new DataView(bytes.buffer);
  const output = new DataView(new ArrayBuffer(size + 8));
  let length = 0;
  for (let at = from; at < to; at++) {
    const start = starts[sources[at]];
    const count = starts[sources[at] + 1] - start;
    for (let done = 0; done < count; done += 4)
      output.setUint32(length + done, input.getUint32(start + done, true), true);
    length += count;
  }
  return new TextDecoder().decode(new Uint8Array(output.buffer, 0, length - eol.length));
}
