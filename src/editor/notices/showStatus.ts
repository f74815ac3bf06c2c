import * as vscode from 'vscode';
import { shortened } from '../../engine/wording';
import { inert } from './inert';

const SHOWN_MS = 8000;
const MOST_LENGTH = 200;
let previous: vscode.Disposable | undefined;

/** Status messages stack, so the one before is taken down first. */
export function showStatus(message: string): void {
  previous?.dispose();
  previous = vscode.window.setStatusBarMessage(inert(shortened(message, MOST_LENGTH)), SHOWN_MS);
}
