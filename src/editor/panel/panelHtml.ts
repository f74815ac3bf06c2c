import * as vscode from 'vscode';

/** The page holds no text of the user's: its script builds all of that as text nodes. */
export function panelHtml(webview: vscode.Webview, extensionUri: vscode.Uri): string {
  const nonce = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
  const address = (path: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(extensionUri, path)).toString();
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Key Histogram</title>
    <link rel="stylesheet" href="${address('media/panel.css')}">
  </head>
  <body>
    <main>
      <header id="outcome" aria-live="polite"></header>
      <div id="controls" role="group" aria-label="How the lines are read" hidden></div>
      <div id="remarks" aria-live="polite"></div>
      <div id="content"></div>
    </main>
    <script nonce="${nonce}" src="${address('dist/webview.js')}"></script>
  </body>
</html>`;
}
