import type { Axis, Bar } from '../engine/report/chart/Chart';

/** On an axis to scale a bar is this share of the width, and keys that are closer stand side by side. */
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
  const centres =
    kind === 'scale'
      ? apart(bars.map(({ position = 0 }) => MARGIN + position * (1 - 2 * MARGIN)))
      : bars.map((_, index) => (index + 0.5) / bars.length);
  const centred = bars.map((bar, index) => ({ ...bar, centre: centres[index] }));
  const edge = (index: number): number =>
    index === 0 ? 0 : index === centred.length ? 1 : (centred[index - 1].centre + centred[index].centre) / 2;
  return centred.map((bar, index) => ({ ...bar, left: edge(index), right: edge(index + 1) }));
}

/** Pushes bars that would overlap to the right, and back from the axis's end. */
function apart(wanted: number[]): number[] {
  const centres = [...wanted];
  for (let at = 1; at < centres.length; at++)
    centres[at] = Math.max(centres[at], centres[at - 1] + BAR_WIDTH);
  for (let at = centres.length - 1, most = 1 - MARGIN; at >= 0; most = centres[at--] - BAR_WIDTH)
    centres[at] = Math.min(centres[at], most);
  return centres;
}
