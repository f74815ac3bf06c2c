import * as vscode from 'vscode';
import type { Excerpt } from '../../engine/text/Passage';

/**
 * The undo step of the last sort. A sort leaves it open, so that a redo can join it and one undo takes back both.
 * VS Code closes it before any other edit, on saving, and when the user moves the cursor; it cannot be opened again.
 */
export class UndoStep {
  private open: { original: WeakRef<Excerpt>; listeners: vscode.Disposable } | undefined;

  /** Whether the step that led away from this text can still be joined. */
  isOpen(original: Excerpt): boolean {
    return this.open?.original.deref() === original;
  }

  /** Call before the edit, so that nothing that follows it goes unseen. */
  begin(document: vscode.TextDocument, original: Excerpt): void {
    this.close();
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    const listeners = vscode.Disposable.from(
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        if (textEditor.document === document && (kind === Keyboard || kind === Mouse)) this.close();
      }),
      // A click back into the editor counts as a move, even onto the cursor, where it makes no other event.
      vscode.window.onDidChangeActiveTextEditor((editor) => editor?.document === document && this.close()),
      vscode.workspace.onDidSaveTextDocument((saved) => saved === document && this.close()),
    );
    this.open = { original: new WeakRef(original), listeners };
  }

  close(): void {
    this.open?.listeners.dispose();
    this.open = undefined;
  }
}
