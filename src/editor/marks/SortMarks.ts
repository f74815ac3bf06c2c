import * as vscode from 'vscode';
import { type LineMarks, marksIn } from '../../engine/LineMarks';
import { isCurrent, onMayBeStale } from '../document/isCurrent';
import { SECTION, showKeysSetting } from '../settings';
import type { Task } from '../Task';
import { MarkStyles } from './MarkStyles';

/** Lines are marked this far above and below those in view, so that scrolling meets no bare ones. */
const MARGIN = 100;

/** Shows in the editor what the last sort read, until the next edit or Escape. */
export class SortMarks {
  private drawn: vscode.Disposable | undefined;
  private clearings = 0;

  /** Clears the marks. The function that it returns shows a task's, unless they were cleared again meanwhile. */
  replace(task: Task): (marks: LineMarks) => void {
    this.clear();
    const { clearings } = this;
    return (marks) => {
      if (this.clearings === clearings && isWanted(task)) this.show(task, marks);
    };
  }

  clear(): void {
    this.drawn?.dispose();
    this.drawn = undefined;
    this.clearings++;
  }

  private show(task: Task, marks: LineMarks): void {
    const { document } = task;
    const { window, workspace } = vscode;
    const styles = new MarkStyles();
    const draw = (editor: vscode.TextEditor): void => {
      if (editor.document !== document || !isCurrent(task)) return;
      const spans = editor.visibleRanges.map(({ start, end }) => ({
        first: Math.max(0, start.line - MARGIN),
        last: Math.min(document.lineCount - 1, end.line + MARGIN),
      }));
      styles.draw(
        editor,
        marksIn(marks, spans, (line) => document.lineAt(line).text.length),
      );
    };
    const check = (): unknown => isWanted(task) || this.clear();
    const bindEscape = (): void => letEscapeClear(window.activeTextEditor?.document === document);
    this.drawn = vscode.Disposable.from(
      styles,
      onMayBeStale(check),
      workspace.onDidChangeConfiguration(check),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => draw(textEditor)),
      window.onDidChangeVisibleTextEditors((editors) => editors.forEach(draw)),
      window.onDidChangeActiveTextEditor(bindEscape),
      { dispose: () => letEscapeClear(false) },
    );
    bindEscape();
    window.visibleTextEditors.forEach(draw);
  }
}

function isWanted(task: Task): boolean {
  return isCurrent(task) && showKeysSetting(task.document);
}

/** The manifest binds Escape under this context key. The key is global, so it is set only while a marked editor is active. */
function letEscapeClear(hasMarks: boolean): void {
  void vscode.commands.executeCommand('setContext', `${SECTION}.hasMarks`, hasMarks);
}
