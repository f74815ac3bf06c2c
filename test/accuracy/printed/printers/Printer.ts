/** `data` is what `present` in `data.ts` returns. */
export interface Printer {
  name: string;
  /** The name of the file that the output is sorted in, `a.txt` by default. */
  file?: string;
  /** What it can show besides a header and rows of one line each. */
  can?: ('title' | 'total' | 'multiline')[];
  print?(data): string;
  /** Takes the place of `print` where starting a program for each text would be slow. */
  printAll?(many): string[];
  /** Hides whatever the printer derives from a row's place, such as a row number. */
  mask?(text: string): string;

  /** Only a logger has these: the fields that it shows, and that a try may sort by. */
  keys?: string[];
  /** The step of the logger's clock, in milliseconds. */
  tick?: number;
  /** The logger shows a time of day and no date. */
  clockOnly?: boolean;
  /** The docs do not promise that the plain command finds this logger's time. */
  cursorOnly?: boolean;
}
