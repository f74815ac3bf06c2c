/** Unlike `set`, this needs no view of each record. It may run over into `SPARE_BYTES`. */
export function copyBytes(input: DataView, from: number, output: DataView, to: number, size: number): void {
  for (let done = 0; done < size; done += 4)
    output.setInt32(to + done, input.getInt32(from + done, true), true);
}

/** The same in fewer steps. Eight bytes of valid UTF-8, or of a `TextPool`, never spell a NaN, so a double carries them unchanged. */
export function copyUtf8(input: DataView, from: number, output: DataView, to: number, size: number): void {
  for (let done = 0; done < size; done += 16) {
    output.setFloat64(to + done, input.getFloat64(from + done, true), true);
    output.setFloat64(to + done + 8, input.getFloat64(from + done + 8, true), true);
  }
}

export type Copy = typeof copyBytes;
