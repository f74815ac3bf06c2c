import { footer, toolbar } from './buttons';
import { ControlRow } from './ControlRow';
import { counts } from './counts';
import { histogram } from './histogram';
import { lineLists } from './lineLists';
import { method } from './method';
import { laterButtons, outcome, remarks } from './outcome';
import type { Choices, Page } from './Page';
import type { FromPanel, ToPanel, View } from './protocol';
import { statistics } from './statistics';

const api = acquireVsCodeApi<Choices>();
const choices: Choices = {
  logCounts: false,
  methodOpen: false,
  moreOpen: false,
  firstCount: 10,
  scrollTop: 0,
  ...api.getState(),
};
let view: View | undefined;
const controlRow = new ControlRow(document.getElementById('controls') as HTMLElement, (control, value) =>
  post({ kind: 'change', id: view?.id ?? 0, control, value }),
);

controlRow.fold.open = choices.moreOpen;
controlRow.fold.ontoggle = (): void => choose({ moreOpen: controlRow.fold.open });

function post(message: FromPanel): void {
  api.postMessage(message);
}

function choose(change: Partial<Choices>, redraw: boolean = false): void {
  api.setState(Object.assign(choices, change));
  if (redraw) keepingFocus(draw);
}

/** The focus stays on its element, or goes to the headline if that is gone. */
function keepingFocus(change: () => void): void {
  const focused = document.hasFocus() ? document.activeElement?.id : undefined;
  change();
  if (!focused) return;
  for (const id of [focused, 'headline']) {
    document.getElementById(id)?.focus({ preventScroll: true });
    if (document.activeElement?.id === id) return;
  }
}

function draw(): void {
  if (!view) return;
  const { id, chart } = view;
  const page: Page = { view, choices, choose, request: (request) => post({ ...request, id }) };
  const { scrollTop } = choices;
  document.body.dataset.state = view.state;
  document.getElementById('outcome')?.replaceChildren(...outcome(page));
  document.getElementById('remarks')?.replaceChildren(...remarks(page));
  const parts = chart
    ? [histogram, counts, statistics, toolbar, laterButtons, lineLists, method].map((part) =>
        part(page, chart),
      )
    : [laterButtons(page)];
  document
    .getElementById('content')
    ?.replaceChildren(...parts.filter((part) => part !== false), footer(page));
  window.scrollTo(0, scrollTop);
}

window.addEventListener('message', ({ data }: MessageEvent<ToPanel>) => {
  if (data.kind === 'controls') return keepingFocus(() => controlRow.update(data));
  // A new outcome is at the top.
  if (view && view.id !== data.view.id) choose({ scrollTop: 0 });
  view = data.view;
  const subject = `${view.path} ${view.chart?.noun}`;
  if (subject !== choices.subject) choose({ subject, logKeys: undefined });
  keepingFocus(draw);
});
// VS Code would give undo and redo to this page, which has nothing to take back but a half-typed number.
document.addEventListener('keydown', (event) => {
  const key = event.key.toLowerCase();
  const isHistory = (event.ctrlKey || event.metaKey) && !event.altKey && (key === 'z' || key === 'y');
  if (!isHistory || controlRow.isTyping || document.activeElement?.id === 'first-count') return;
  event.preventDefault();
  event.stopPropagation();
  post({ kind: key === 'y' || event.shiftKey ? 'redo' : 'undo' });
});
window.addEventListener('scroll', () => choose({ scrollTop: window.scrollY }));
post({ kind: 'ready' });
