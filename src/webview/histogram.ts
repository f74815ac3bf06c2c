import type { Chart } from '../engine/report/chart/Chart';
import { grouped, plural, pluralOf } from '../engine/wording';
import { BAR_WIDTH, barLayout, type PlacedBar } from './barLayout';
import { countScale } from './countScale';
import { checkbox, element } from './element';
import { keyAxis } from './keyAxis';
import type { Page } from './Page';

export function histogram(page: Page, chart: Chart): HTMLElement {
  const { view, choices, choose } = page;
  const logarithmic = choices.logKeys ? chart.logarithmic : undefined;
  const axis = logarithmic ?? chart.linear;
  const placed = barLayout(axis);
  const scale = countScale(Math.max(...placed.map(({ from, to }) => to - from)), choices.logCounts);
  const percent = (count: number): string => `${100 * scale.height(count)}%`;

  const hint =
    view.state === 'current'
      ? `Point at a bar for details; click it to select its ${pluralOf(chart.record)}.`
      : 'Point at a bar for details.';
  const readout = element('div', { className: 'readout', ariaHidden: 'true' }, hint);
  const buttons = placed.map((bar, index) =>
    barButton(page, chart, bar, index, percent(bar.to - bar.from), readout),
  );
  const bars = element(
    'div',
    {
      className: `bars ${axis.kind}`,
      role: 'toolbar',
      ariaLabel: `Histogram by ${chart.noun}`,
      onkeydown: (event) => moveFocus(event, buttons),
    },
    ...buttons,
  );
  const gridLines = scale.ticks.map((count) => {
    const line = element(
      'div',
      { className: 'grid-line', ariaHidden: 'true' },
      element('span', {}, grouped(count)),
    );
    line.style.bottom = percent(count);
    return line;
  });

  const figure = element(
    'figure',
    {},
    element(
      'div',
      { className: 'axis-title' },
      pluralOf(chart.record).replace(/^./, (first) => first.toUpperCase()) +
        (choices.logCounts ? ' (logarithmic)' : ''),
    ),
    element('div', { className: 'plot' }, ...gridLines, bars),
    keyAxis(axis, placed),
    element(
      'figcaption',
      { className: 'axis-title' },
      `Key: ${chart.noun}${logarithmic ? ' (logarithmic)' : ''}`,
    ),
  );
  figure.style.setProperty('--gutter', `${grouped(scale.ticks[scale.ticks.length - 1]).length + 1}ch`);
  figure.style.setProperty('--bar-width', `${100 * BAR_WIDTH}cqw`);
  const options = element(
    'div',
    { className: 'options' },
    chart.logarithmic &&
      checkbox('log-keys', 'Logarithmic keys', choices.logKeys, (logKeys) => choose({ logKeys }, true)),
    checkbox('log-counts', 'Logarithmic counts', choices.logCounts, (logCounts) =>
      choose({ logCounts }, true),
    ),
  );
  return element('section', { className: 'histogram' }, figure, readout, options);
}

function barButton(
  { view, request }: Page,
  { record }: Chart,
  { label, from, to, sample, left, centre, right }: PlacedBar,
  index: number,
  height: string,
  readout: HTMLElement,
): HTMLButtonElement {
  const summary = `${label}: ${plural(to - from, record)}`;
  const describe = (): void =>
    readout.replaceChildren(element('strong', {}, summary), element('code', {}, sample));
  const leads = view.state === 'current' && to > from;
  const fill = element('span', { className: to > from ? 'fill' : '' });
  fill.style.height = height;
  fill.style.left = `${(100 * (centre - left)) / (right - left)}%`;
  const button = element(
    'button',
    {
      id: `bar-${index}`,
      className: 'bar',
      tabIndex: index === 0 ? 0 : -1,
      ariaLabel: sample ? `${summary}, such as ${sample}` : summary,
      ariaDisabled: String(!leads),
      onmouseenter: describe,
      onfocus: describe,
      onclick: () => leads && request({ kind: 'select', from, to }),
    },
    fill,
  );
  button.style.width = `${100 * (right - left)}%`;
  return button;
}

/** The bars are one tab stop, and arrow keys move among them. */
function moveFocus(event: KeyboardEvent, buttons: HTMLButtonElement[]): void {
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const targets: Record<string, number> = {
    ArrowLeft: at - 1,
    ArrowRight: at + 1,
    Home: 0,
    End: buttons.length - 1,
  };
  const next = buttons[targets[event.key]];
  if (!next) return;
  event.preventDefault();
  buttons.forEach((button) => (button.tabIndex = button === next ? 0 : -1));
  next.focus();
}
