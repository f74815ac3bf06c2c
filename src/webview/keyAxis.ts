import type { Axis } from '../engine/report/chart/Chart';
import { element } from './element';

const GAP = 12;

/** The labels under the bars: as many, evenly spread, as fit without touching. */
export function keyAxis({ kind, bars, end }: Axis): HTMLElement {
  const texts = [...bars.map(({ tick }) => tick), ...(end === undefined ? [] : [end])];
  const labels = texts.map((text) => element('span', {}, text));
  const axis = element('div', { className: 'key-axis', ariaHidden: 'true' }, ...labels);
  const observer = new ResizeObserver(() => {
    if (!axis.isConnected) return observer.disconnect();
    const { left: roomLeft, width } = axis.getBoundingClientRect();
    const pitch = width / bars.length;
    const widths = labels.map((label) => label.offsetWidth);
    const needed = Math.ceil((Math.max(...widths) + GAP) / pitch);
    const stride = kind === 'bins' ? ([1, 2, 4, 5, 10].find((round) => round >= needed) ?? needed) : needed;
    // Starting from the shortest label keeps the round ones, such as 0, 50, 100.
    const phase = kind === 'bins' ? widths.indexOf(Math.min(...widths)) % stride : 0;
    let taken = -Infinity;
    labels.forEach((label, index) => {
      const centre = (index + (kind === 'bins' ? 0 : 0.5)) * pitch;
      const left = Math.max(4 - roomLeft, Math.min(centre - widths[index] / 2, width + 8 - widths[index]));
      const fits = index % stride === phase && left >= taken + GAP / 2;
      label.style.left = `${left}px`;
      label.style.visibility = fits ? 'visible' : 'hidden';
      if (fits) taken = left + widths[index];
    });
  });
  observer.observe(axis);
  return axis;
}
