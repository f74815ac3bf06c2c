import * as vscode from 'vscode';

/** Opens a copy of the sample log beside the walkthrough. */
export async function openSample(extensionUri: vscode.Uri): Promise<void> {
  const bytes = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(extensionUri, 'media/walkthrough/sample.log'),
  );
  const document = await vscode.workspace.openTextDocument({
    language: 'log',
    content: new TextDecoder().decode(bytes),
  });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
}
