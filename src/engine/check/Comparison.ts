import { type Content, REPEATED_KEY } from './Content';

/** Pairing what is left after the equal parts can take quadratic time, so it stops after this many steps. */
const MOST_STEPS = 300_000;
const WORD_OR_SIGN = /[\p{L}\p{M}\p{N}]+|\S/gu;

/** Compares the content of two documents, whatever its order. */
export class Comparison {
  private steps = 0;

  /** With `removes`, parts may be missing afterwards. */
  constructor(private readonly removes: boolean) {}

  /** The innermost part of `before` that is known to have changed. Throws a `RangeError` if it cannot tell. */
  changedPart(before: Content, after: Content): Content | undefined {
    if (hashOf(before) === hashOf(after)) return undefined;
    if (!this.hasSameWords(before.text, after.text)) return before;
    const lost = this.without(before.children, after.children);
    const gained = this.without(after.children, before.children);
    for (const part of gained) {
      const rivals: Content[] = [];
      let changed: Content | undefined;
      const match = lost.findIndex((earlier) => {
        this.spend(1);
        if (earlier.kind !== part.kind || earlier.name !== part.name) return false;
        rivals.push(earlier);
        changed = this.changedPart(earlier, part);
        return !changed;
      });
      if (match < 0 && rivals.length === 1 && part.kind !== REPEATED_KEY) return changed;
      if (match < 0) return rivals[0] ?? lost[0] ?? before;
      // Which of several larger parts it came from is unknown, so with `removes` all stay on offer.
      if (!this.removes) lost.splice(match, 1);
    }
    return this.removes ? undefined : lost[0];
  }

  private without(parts: Content[] = [], others: Content[] = []): Content[] {
    this.spend(parts.length / 4);
    return surplus(parts, others, hashOf);
  }

  private hasSameWords(before: string = '', after: string = ''): boolean {
    if (before === after) return true;
    const [earlier, later] = [before, after].map((text): string[] => text.match(WORD_OR_SIGN) ?? []);
    this.spend(earlier.length / 4);
    if (!this.removes && earlier.length !== later.length) return false;
    return surplus(later, earlier, (word) => word).length === 0;
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MOST_STEPS) throw new RangeError('Too many parts differ to pair them.');
  }
}

/**
 * 52 bits that do not depend on the order of the children.
 * Each part is hashed once, so a YAML alias costs one step however much it stands for.
 */
function hashOf(content: Content): number {
  if (content.hash !== undefined) return content.hash;
  let high = 0;
  let low = 0;
  for (const child of content.children ?? []) {
    const hash = hashOf(child);
    high = (high + Math.floor(hash / 2 ** 26)) | 0;
    low = (low + (hash % 2 ** 26)) | 0;
  }
  const label = `${content.kind}\0${content.name ?? ''}\0${content.text ?? ''}`;
  for (let at = 0; at < label.length; at++) {
    high = Math.imul(high ^ (low >>> 15) ^ label.charCodeAt(at), 0x85ebca6b);
    low = Math.imul(low ^ (high >>> 13), 0xc2b2ae35) + 1;
  }
  return (content.hash = (high >>> 6) * 2 ** 26 + (low >>> 6));
}

/** The items that are left when each of the others has taken away one that equals it. */
function surplus<Item, Key>(items: Item[], others: Item[], keyOf: (item: Item) => Key): Item[] {
  const counts = new Map<Key, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf(item);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count <= 0;
  });
}
