import type { Chart } from '../engine/report/chart/Chart';
import { grouped, plural, pluralOf } from '../engine/wording';
import { BAR_WIDTH, barLayout, type PlacedBar } from './barLayout';
import { countScale } from './countScale';
import { checkbox, element } from './element';
import { keyAxis } from './keyAxis';
import { moveFocus } from './moveFocus';
import type { Page } from './Page';

export function isLogarithmic({ choices }: Page, chart: Chart): boolean {
  return chart.logarithmic !== undefined && (choices.logKeys ?? chart.startsLogarithmic);
}

export function histogram(page: Page, chart: Chart): HTMLElement {
  const { view, choices, choose } = page;
  const logarithmic = isLogarithmic(page, chart) ? chart.logarithmic : undefined;
  const axis = logarithmic ?? chart.linear;
  const placed = barLayout(axis);
  const own = placed.filter(({ isRest }) => !isRest);
  const largest = Math.max(...own.map(({ from, to }) => to - from));
  // Where every bar is one record, there is no height to read.
  const isSmall = largest === 1;
  const logCounts = choices.logCounts && !isSmall;
  const scale = countScale(largest, logCounts);
  // The bar for all other words is cut off, or it would flatten the rest.
  const percent = (count: number): string => `${100 * Math.min(1, scale.height(count))}%`;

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
      onkeydown: (event) => moveFocus(event, buttons, 'ArrowLeft', 'ArrowRight'),
    },
    ...buttons,
  );
  const gridLines = (isSmall ? [] : scale.ticks).map((count) => {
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
    { className: isSmall ? 'small' : '' },
    !isSmall &&
      element(
        'div',
        { className: 'axis-title' },
        pluralOf(chart.record).replace(/^./, (first) => first.toUpperCase()) +
          (logCounts ? ' (logarithmic)' : ''),
      ),
    element('div', { className: 'plot' }, ...gridLines, bars),
    keyAxis(axis, placed),
    element(
      'figcaption',
      { className: 'axis-title' },
      `Key: ${chart.noun}${logarithmic ? ' (logarithmic)' : ''}`,
    ),
  );
  figure.style.setProperty(
    '--gutter',
    isSmall ? '0' : `${grouped(scale.ticks[scale.ticks.length - 1]).length + 1}ch`,
  );
  figure.style.setProperty('--bar-width', `${100 * BAR_WIDTH}cqw`);
  const options = element(
    'div',
    { className: 'options' },
    chart.logarithmic &&
      checkbox('log-keys', 'Logarithmic keys', logarithmic !== undefined, (logKeys) =>
        choose({ logKeys }, true),
      ),
    !isSmall &&
      checkbox('log-counts', 'Logarithmic counts', choices.logCounts, (logCounts) =>
        choose({ logCounts }, true),
      ),
  );
  return element('section', { className: 'histogram' }, figure, readout, options);
}

function barButton(
  { view, request }: Page,
  { record }: Chart,
  { label, from, to, sample, isRest, left, centre, right }: PlacedBar,
  index: number,
  height: string,
  readout: HTMLElement,
): HTMLButtonElement {
  const summary = `${label}: ${plural(to - from, record)}`;
  const describe = (): void =>
    readout.replaceChildren(element('strong', {}, summary), element('code', {}, sample));
  const leads = view.state === 'current' && to > from;
  const fill = element('span', { className: isRest ? 'fill rest' : to > from ? 'fill' : '' });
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
