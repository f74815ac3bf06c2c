import * as vscode from 'vscode';
import type { Options } from '../engine/options/Options';
import { storableOptions } from '../engine/options/storableOptions';
import type { Report } from '../engine/report/Report';
import type { Remedy, Result } from '../engine/Result';
import type { Action } from './Action';
import { copyKeybinding } from './commands/copyKeybinding';
import { savePreset } from './commands/savePreset';
import { showEditor } from './document/editorOf';
import { isCurrent } from './document/isCurrent';
import { revealLines } from './document/revealLines';
import { SECTION } from './settings';
import type { Run, Task } from './Task';

/** The buttons after a run in an editor. */
export function actionsFor({ report, next, original }: Run, perform: (task: Task) => unknown): Action[] {
  const { result, remedies, line } = report;
  if (!next) return settingsActions(result);
  const actions = remedyActions(report, ({ options, aroundCursor = next.aroundCursor }) =>
    perform({ ...next, options: { ...next.options, ...options }, aroundCursor, original }),
  );
  if (wantsOtherKey(result, next.options))
    actions.push({ title: 'Choose Key…', run: () => chooseIn(next), isMain: actions.length === 0 });
  if (line !== undefined && (remedies.length < 2 || result.reason === 'wouldBreak'))
    actions.push({
      title: 'Go to Line',
      run: () => revealLines(next, [{ first: line, last: line }], true),
      isMain: !actions.some(({ isMain }) => isMain),
    });
  return [...actions, ...keepingActions(result, next.options)];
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

/** Ways to keep a key that has worked. */
export function keepingActions({ outcome }: Result, options: Options): Action[] {
  const own = storableOptions(options);
  if (outcome === 'refused' || outcome === 'cancelled' || Object.keys(own).every((name) => name === 'order'))
    return [];
  return [
    { title: 'Save Key as Preset…', run: () => savePreset(options) },
    { title: 'Copy as Keybinding', run: () => copyKeybinding(options) },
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
  await vscode.commands.executeCommand(`${SECTION}.choose`, { pattern: '' });
}
