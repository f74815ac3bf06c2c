import * as vscode from 'vscode';
import type { Options } from '../engine/options/Options';
import { NO_KEY } from '../engine/options/optionTable';
import { storableOptions } from '../engine/options/storableOptions';
import { cannotSort } from '../engine/report/asRedo';
import type { Report } from '../engine/report/Report';
import type { Remedy, Result } from '../engine/Result';
import type { Action } from './Action';
import { copyKeybinding } from './commands/copyKeybinding';
import { savePreset } from './commands/savePreset';
import type { SortControls } from './controls/SortControls';
import { showEditor } from './document/editorOf';
import { isCurrent } from './document/isCurrent';
import { revealLines } from './document/revealLines';
import { showStatus } from './notices/showStatus';
import { SECTION } from './settings';
import type { Task } from './Task';

/** The buttons after a run in an editor. */
export function actionsFor(
  report: Report,
  next: Task,
  controls: SortControls,
  perform: (task: Task) => unknown,
): Action[] {
  const { result, remedies, line } = report;
  // A notification may outlast its text, and must then leave the panel's newer result alone.
  const redo = ({ options, aroundCursor = next.aroundCursor }: Omit<Remedy, 'title'>): unknown =>
    isCurrent(next)
      ? perform({ ...next, options: { ...next.options, ...options }, aroundCursor })
      : showStatus('The document has changed since that message, so nothing was sorted.');
  const actions = remedyActions(report, redo);
  const order = next.options.order === 'ascending' ? 'descending' : 'ascending';
  if (result.reason === 'alreadySorted')
    actions.push({ title: 'Sort in Reverse', run: () => redo({ options: { order } }), isMain: true });
  if (wantsOtherKey(result, next.options))
    actions.push({ title: 'Choose Key…', run: () => chooseIn(next), isMain: actions.length === 0 });
  if (line !== undefined && (remedies.length < 2 || result.reason === 'wouldBreak'))
    actions.push({
      title: 'Go to Line',
      run: () => revealLines(next, [{ first: line, last: line }], true),
      isMain: !actions.some(({ isMain }) => isMain),
    });
  if (!next.inspect && !cannotSort(report) && result.record !== 'inline')
    actions.push({
      title: 'Keep This Sorted',
      run: () => vscode.commands.executeCommand(`${SECTION}.keepSorted`),
      isForLater: true,
    });
  return [...actions, ...keepingActions(result, next.options, controls)];
}

export function remedyActions({ result, remedies }: Report, redo: (remedy: Remedy) => unknown): Action[] {
  return remedies.map((remedy, index) => ({
    title: remedy.title,
    run: () => redo(remedy),
    answers: remedy.answers,
    // Sorting as plain lines overrides a refusal, and mends nothing.
    isMain:
      remedy.answers !== undefined ||
      (result.outcome === 'refused' && index === 0 && remedy.options.record !== 'line'),
  }));
}

export function wantsOtherKey({ reason }: Result, { column }: Options): boolean {
  return (
    reason === 'noKeys' ||
    reason === 'patternTimeout' ||
    (reason === 'invalidOption' && typeof column === 'string')
  );
}

/** Ways to keep options that have worked. With `controls`, they take what those show. */
export function keepingActions({ outcome }: Result, options: Options, controls?: SortControls): Action[] {
  const isPlain = Object.keys(storableOptions(options)).length === 0 && controls?.changed === undefined;
  if (outcome === 'refused' || outcome === 'cancelled' || isPlain || controls?.isAtFault) return [];
  const shown = async (): Promise<Options> => {
    await controls?.ready;
    return controls?.options() ?? options;
  };
  return [
    { title: 'Save as Preset…', run: () => shown().then(savePreset), isForLater: true },
    { title: 'Copy as Keybinding', run: () => shown().then(copyKeybinding), isForLater: true },
  ];
}

export function settingsActions({ reason }: Result): Action[] {
  const run = (): unknown => vscode.commands.executeCommand('workbench.action.openSettings', SECTION);
  return reason === 'invalidOption' ? [{ title: 'Open Settings', run, isMain: true }] : [];
}

async function chooseIn(task: Task): Promise<void> {
  const editor = await showEditor(task, true);
  if (!editor) return;
  if (isCurrent(task) && task.selections.length > 0) editor.selections = task.selections;
  await vscode.commands.executeCommand(`${SECTION}.choose`, NO_KEY);
}
