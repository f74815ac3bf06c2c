import * as vscode from 'vscode';
import { storableOptions } from '../engine/options/storableOptions';
import { savePreset } from './commands/savePreset';
import { isCurrent } from './document/isCurrent';
import { revealLines } from './document/revealLines';
import { SECTION } from './settings';
import type { Run, Task } from './Task';

/** A button of a notification or of the panel. */
export interface Action {
  title: string;
  run(): unknown;
}

export function actionsFor({ report, next, original }: Run, perform: (task: Task) => unknown): Action[] {
  const { result, remedies, line, inferred } = report;
  const actions: Action[] = [];
  if (next) {
    for (const { title, options, aroundCursor = next.aroundCursor } of remedies) {
      actions.push({
        title,
        run: () => perform({ ...next, options: { ...next.options, ...options }, aroundCursor, original }),
      });
    }
    if (
      result.reason === 'noKeys' ||
      result.reason === 'patternTimeout' ||
      (result.reason === 'invalidOption' && typeof next.options.column === 'string')
    ) {
      actions.push({ title: 'Choose Key…', run: () => chooseIn(next) });
    }
    if (line !== undefined && (remedies.length < 2 || result.reason === 'wouldBreak'))
      actions.push({
        title: 'Go to Line',
        run: () => revealLines(next, [{ first: line, last: line }], true),
      });
    if (inferred && result.outcome !== 'refused')
      actions.push({ title: 'Save Key as Preset…', run: () => savePreset(storableOptions(next.options)) });
  } else if (result.reason === 'invalidOption') {
    actions.push({
      title: 'Open Settings',
      run: () => vscode.commands.executeCommand('workbench.action.openSettings', SECTION),
    });
  }
  return actions;
}

async function chooseIn(task: Task): Promise<void> {
  const editor = await vscode.window.showTextDocument(task.document, task.viewColumn);
  if (isCurrent(task) && task.selections.length > 0) editor.selections = task.selections;
  await vscode.commands.executeCommand(`${SECTION}.choose`, { pattern: '' });
}
