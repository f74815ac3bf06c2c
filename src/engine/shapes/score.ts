/** The one score by which readings of a text are compared. */

/** Each from 0 to 1, and taken on a sample. */
export interface Merits {
  /** How alike the records are. */
  regular: number;
  /** How many of them hold a key in the same role. */
  keyed: number;
  /** How much of the text they and their frame explain. */
  covered: number;
  evidence?: keyof typeof EVIDENCE;
}

/** What an author does on purpose outweighs a small difference in regularity. */
const EVIDENCE = {
  /** Names over the columns. */
  header: 0.2,
  /** A full time stamp in the first line of each entry. */
  stamp: 0.15,
  /** The same named fields in each record, regular indentation or brackets. */
  structure: 0.1,
  /** A time of day at the start of each entry. */
  clock: 0.05,
  /** Enough to win a tie, and no more. */
  slight: 0.01,
  /** The records seem to start at another line than the reading says. */
  against: -0.1,
};

/** The score of a format that the file's name or the user's options declare. */
export const DECLARED = 2;
/** Lines that are all alike and all hold a key score this, which a reading without evidence cannot beat. */
export const PERFECT = 1;
/** A runner-up within this distance may as well be right. */
export const CLOSE = 0.03;

export function scoreOf({ regular, keyed, covered, evidence }: Merits): number {
  // Some records lack their key in any real text, and a frame may be as long as the body.
  const score = regular * (0.4 + 0.6 * keyed) * Math.min(1, 0.5 + covered);
  return Math.round(1000 * score * (1 + (evidence ? EVIDENCE[evidence] : 0))) / 1000;
}
