export interface TextReader {
  /** Looks for a value in a key text, and says whether it found one. */
  readText(text: string, from: number, to: number): boolean;
}
