export interface TextReader {
  /** Looks for a value in a key text, and says whether it found one. */
  readText(text: string, from: number, to: number): boolean;
  /** It reads names, so it is given them without their quotes and markup. */
  wantsName?: boolean;
  /** Set on a reader that strips those: the reader behind it, for a text that is a name as it stands. */
  verbatim?: TextReader;
}
