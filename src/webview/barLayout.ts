import type { Axis, Bar } from '../engine/report/chart/Chart';

/** On an axis to scale a bar is this share of the width, and keys that are closer share one. */
export const BAR_WIDTH = 1 / 40;
/** The room left at each end of such an axis. */
const MARGIN = 0.04;

/** A bar and the stretch of the axis that answers to the pointer for it, in shares of the width. */
export interface PlacedBar extends Bar {
  left: number;
  centre: number;
  right: number;
}

export function barLayout({ kind, bars }: Axis): PlacedBar[] {
  const centred =
    kind === 'scale'
      ? merged(bars.map((bar) => ({ ...bar, centre: MARGIN + (bar.position ?? 0) * (1 - 2 * MARGIN) })))
      : bars.map((bar, index) => ({ ...bar, centre: (index + 0.5) / bars.length }));
  const edge = (index: number): number =>
    index === 0 ? 0 : index === centred.length ? 1 : (centred[index - 1].centre + centred[index].centre) / 2;
  return centred.map((bar, index) => ({ ...bar, left: edge(index), right: edge(index + 1) }));
}

function merged<Centred extends Bar & { centre: number }>(bars: Centred[]): Centred[] {
  const runs: Centred[][] = [];
  for (const bar of bars) {
    const run = runs.at(-1);
    if (run && bar.centre - run[0].centre < BAR_WIDTH) run.push(bar);
    else runs.push([bar]);
  }
  return runs.map(([first, ...others]) => {
    const last = others.at(-1);
    if (!last) return first;
    const label = `${first.label} to ${last.label}`;
    return { ...first, to: last.to, label, tick: label };
  });
}
