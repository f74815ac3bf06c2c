import * as vscode from 'vscode';
import { shortened } from '../../engine/wording';
import { SECTION } from '../settings';
import { inert } from './inert';

const MOST_LENGTH = 140;
const COMMAND = `${SECTION}.showResult`;

/** The last result in the status bar. A click on it opens the panel. */
export class ResultStatus {
  private readonly item = vscode.window.createStatusBarItem(
    `${SECTION}.result`,
    vscode.StatusBarAlignment.Left,
    -100,
  );
  private readonly command: vscode.Disposable;

  constructor(open: () => void) {
    this.item.name = 'Sort Lines by Key';
    this.item.command = COMMAND;
    this.command = vscode.commands.registerCommand(COMMAND, open);
  }

  show(text: string): void {
    this.item.text = `$(graph) ${inert(shortened(text, MOST_LENGTH))}`;
    this.item.tooltip = `${inert(text)}\nClick to show the keys.`;
    this.item.show();
  }

  hide(): void {
    this.item.hide();
  }

  dispose(): void {
    this.item.dispose();
    this.command.dispose();
  }
}
