import * as vscode from 'vscode';

/** Shorter work is over before a notification could be read. */
const DELAY_MS = 400;

/** Shows a cancellable notification while `work` takes long. It may say what share of it is done. */
export async function withProgress<Answer>(
  title: string,
  work: (progress: (share: number) => void) => Promise<Answer>,
  cancel: () => void,
): Promise<Answer> {
  let bar: vscode.Progress<{ increment: number }> | undefined;
  let shown = 0;
  const working = work((share) => {
    if (!bar) return;
    bar.report({ increment: 100 * (share - shown) });
    shown = share;
  });
  const timer = setTimeout(() => {
    void vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title, cancellable: true },
      (progress, token) => {
        bar = progress;
        token.onCancellationRequested(cancel);
        return working;
      },
    );
  }, DELAY_MS);
  try {
    return await working;
  } finally {
    clearTimeout(timer);
  }
}
