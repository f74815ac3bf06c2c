import * as vscode from 'vscode';
import type { MarksInView } from '../../engine/LineMarks';

const color = (id: string): vscode.ThemeColor => new vscode.ThemeColor(id);

function label(contentText: string, colorId: string): vscode.ThemableDecorationAttachmentRenderOptions {
  return { contentText, margin: '0 0 0 2em', fontStyle: 'italic', color: color(colorId) };
}

/** How the picker and a finished sort mark lines. The high contrast themes have no fills, so each has a line or a word. */
export class MarkStyles {
  private readonly key = vscode.window.createTextEditorDecorationType({
    backgroundColor: color('editor.findMatchHighlightBackground'),
    outline: '1px solid',
    outlineColor: color('focusBorder'),
  });
  private readonly keyless = vscode.window.createTextEditorDecorationType({
    opacity: '0.55',
    after: label('no key', 'editorWarning.foreground'),
  });
  private readonly frame = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: color('editor.foldBackground'),
    after: label('stays', 'editorInfo.foreground'),
  });
  private readonly recordStart = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    borderWidth: '1px 0 0',
    borderStyle: 'dashed',
    borderColor: color('editorLineNumber.foreground'),
  });

  /** Replaces the editor's marks. */
  draw(editor: vscode.TextEditor, { highlights, keyless, frame = [], recordStarts = [] }: MarksInView): void {
    const rangeOf = (line: number): vscode.Range => editor.document.lineAt(line).range;
    editor.setDecorations(
      this.key,
      highlights.map(([line, from, to]) => new vscode.Range(line, from, line, to)),
    );
    editor.setDecorations(this.keyless, keyless.map(rangeOf));
    editor.setDecorations(this.frame, frame.map(rangeOf));
    editor.setDecorations(this.recordStart, recordStarts.map(rangeOf));
  }

  /** Takes the marks out of every editor. */
  dispose(): void {
    for (const style of [this.key, this.keyless, this.frame, this.recordStart]) style.dispose();
  }
}
