const STRETCH = 2048;

/**
 * Covers the numbers below `count` by many calls. V8 compiles a function that is called often sooner and better than
 * one long loop; on 10,000,000 keys such a loop took up to three times as long.
 */
export function inStretches(count: number, visit: (from: number, to: number) => void): void {
  for (let from = 0; from < count; from += STRETCH) visit(from, Math.min(count, from + STRETCH));
}
