import { hash } from 'node:crypto';

/** Draws depend on the seed alone, which may be any text. */
export function makeRandom(seed) {
  let draws = 0;
  const next = () => hash('md5', `${seed}:${draws++}`, 'buffer').readUInt32BE() / 2 ** 32;
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    int,
    chance: (share) => next() < share,
    pick: (items) => items[int(0, items.length - 1)],
    /** Each order of magnitude is as likely as any other. */
    spread: (low, high) => Math.round(low * (high / low) ** next()),
  };
}
