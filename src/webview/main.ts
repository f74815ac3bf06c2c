import { footer, toolbar } from './buttons';
import { ControlRow } from './ControlRow';
import { histogram } from './histogram';
import { lineLists } from './lineLists';
import { method } from './method';
import { outcome, remarks } from './outcome';
import type { Choices, Page } from './Page';
import type { FromPanel, ToPanel, View } from './protocol';
import { statistics } from './statistics';

const api = acquireVsCodeApi<Choices>();
const choices: Choices = {
  logKeys: false,
  logCounts: false,
  methodOpen: false,
  scrollTop: 0,
  ...api.getState(),
};
let view: View | undefined;
const controlRow = new ControlRow(document.getElementById('controls') as HTMLElement, (control, value) =>
  post({ kind: 'change', id: view?.id ?? 0, control, value }),
);

function post(message: FromPanel): void {
  api.postMessage(message);
}

function choose(change: Partial<Choices>, redraw: boolean = false): void {
  api.setState(Object.assign(choices, change));
  if (redraw) draw();
}

function draw(): void {
  if (!view) return;
  const { id, chart } = view;
  const page: Page = { view, choices, choose, request: (request) => post({ ...request, id }) };
  const focused = document.hasFocus() ? document.activeElement?.id : undefined;
  const { scrollTop } = choices;
  document.body.dataset.state = view.state;
  document.getElementById('outcome')?.replaceChildren(...outcome(page));
  document.getElementById('remarks')?.replaceChildren(...remarks(page));
  const charted = chart
    ? [histogram, statistics, toolbar, lineLists, method].map((part) => part(page, chart))
    : [];
  document.getElementById('content')?.replaceChildren(...charted, footer(page));
  window.scrollTo(0, scrollTop);
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

window.addEventListener('message', ({ data }: MessageEvent<ToPanel>) => {
  if (data.kind === 'controls') return controlRow.update(data);
  // A new outcome is at the top.
  if (view && view.id !== data.view.id) choose({ scrollTop: 0 });
  view = data.view;
  draw();
});
window.addEventListener('scroll', () => choose({ scrollTop: window.scrollY }));
post({ kind: 'ready' });
