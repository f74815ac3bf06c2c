/** The copy moves this many bytes a step, so both buffers need as many spare ones at their ends. */
export const SPARE_BYTES = 16;

/** For records of a few dozen bytes this is several times as fast as `set` with a view of each. */
export function copyBytes(input: DataView, from: number, output: DataView, to: number, size: number): void {
  for (let done = 0; done < size; done += 16) {
    output.setInt32(to + done, input.getInt32(from + done, true), true);
    output.setInt32(to + done + 4, input.getInt32(from + done + 4, true), true);
    output.setInt32(to + done + 8, input.getInt32(from + done + 8, true), true);
    output.setInt32(to + done + 12, input.getInt32(from + done + 12, true), true);
  }
}
