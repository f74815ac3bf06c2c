/** A small seeded generator of whole numbers below a limit, for inputs too large for fast-check. */
export function seeded(seed: number) {
  let state = seed;
  return (below: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** Log lines of about 30 characters, each led by its key. */
export function logLines(count: number, key = (next: (below: number) => number) => String(next(5000))) {
  const next = seeded(count);
  return Array.from(
    { length: count },
    () => `${key(next)} ${['GET', 'PUT', 'POST'][next(3)]} /api/items id=${next(1e5)}`,
  );
}

export function byLeadingInteger(lines: string[]) {
  return lines.toSorted((a, b) => parseInt(a) - parseInt(b));
}
