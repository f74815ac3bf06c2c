import type { Axis } from '../engine/report/chart/Chart';
import type { PlacedBar } from './barLayout';
import { element } from './element';

const GAP = 12;

/** The labels under the bars: as many as fit without touching. */
export function keyAxis({ kind, end }: Axis, bars: PlacedBar[]): HTMLElement {
  const ticks = [
    ...bars.map(({ tick, left, centre }) => ({ text: tick, at: kind === 'bins' ? left : centre })),
    ...(end === undefined ? [] : [{ text: end, at: 1 }]),
  ];
  const labels = ticks.map(({ text }) => element('span', {}, text));
  const axis = element('div', { className: `key-axis ${kind}`, ariaHidden: 'true' }, ...labels);
  const observer = new ResizeObserver(() => {
    if (!axis.isConnected) return observer.disconnect();
    const { left: roomLeft, width } = axis.getBoundingClientRect();
    const widths = labels.map((label) => label.offsetWidth);
    const taken: { left: number; right: number }[] = [];
    for (const label of labels) label.style.visibility = 'hidden';
    for (const index of wantedLabels(kind, widths, width / bars.length)) {
      const centred = ticks[index].at * width - widths[index] / 2;
      const left = Math.max(4 - roomLeft, Math.min(centred, width + 8 - widths[index]));
      const right = left + widths[index] + GAP / 2;
      if (taken.some((other) => left < other.right && other.left < right)) continue;
      taken.push({ left, right });
      Object.assign(labels[index].style, { left: `${left}px`, visibility: 'visible' });
    }
  });
  observer.observe(axis);
  return axis;
}

/** The labels to try, in turn. On an axis to scale the two ends come first; on the others they are evenly spread. */
function wantedLabels(kind: Axis['kind'], widths: number[], pitch: number): number[] {
  const all = [...widths.keys()];
  if (kind === 'scale') return [0, all.length - 1, ...all.slice(1, -1)];
  const needed = Math.ceil((Math.max(...widths) + GAP) / pitch);
  const stride = kind === 'bins' ? ([1, 2, 4, 5, 10].find((round) => round >= needed) ?? needed) : needed;
  // Starting from the shortest label keeps the round ones, such as 0, 50, 100.
  const phase = kind === 'bins' ? widths.indexOf(Math.min(...widths)) % stride : 0;
  return all.filter((index) => index % stride === phase);
}
