import * as vscode from 'vscode';
import { inert } from './inert';

const SHOWN_MS = 8000;
let previous: vscode.Disposable | undefined;

/** Status messages stack, so the one before is taken down first. */
export function showStatus(message: string): void {
  previous?.dispose();
  previous = vscode.window.setStatusBarMessage(inert(message), SHOWN_MS);
}
