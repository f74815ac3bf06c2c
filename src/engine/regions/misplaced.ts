/** Says what is out of order, from the lines before and after a sort. */
import { shortened } from '../wording';
import type { Row } from './Draft';
import type { Finding } from './Finding';

const COMMENT = /^\s*(?:\/[/*]|\* |# |-- |<!--|; )/;

/** The first record that belongs before one above it; or else the first that goes, or that changes. */
export function misplaced(before: Row[], after: Row[]): Finding {
  const places = new Map(after.map(({ origin }, place) => [origin, place]));
  const placeOf = ({ origin }: Row): number => places.get(origin) ?? -1;
  const worded = before.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  const code = worded.filter(({ text }) => !COMMENT.test(text));
  const found = (row: Row, message: string): Finding => ({ line: row.origin, kind: 'unsorted', message });

  for (const rows of [code, worded]) {
    let furthest = -1;
    for (const row of rows) {
      const place = placeOf(row);
      if (place < 0) return found(row, `${shown(row)} repeats another record, and is to be removed.`);
      const above = place < furthest && rows.find((other) => placeOf(other) > place);
      if (above) return found(row, `${shown(row)} belongs before ${shown(above)}.`);
      furthest = place;
    }
  }
  const changed = Math.max(
    0,
    after.findIndex(({ text }, at) => text !== before[at].text),
  );
  return found(before[changed], `This line should read ${shown(after[changed])}.`);
}

function shown({ text }: Row): string {
  const words = shortened(text.trim().replace(/[,;]$/, '').replace(/\s+/g, ' '), 60);
  return `‘${words}’`;
}
