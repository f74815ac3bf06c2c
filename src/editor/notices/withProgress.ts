import * as vscode from 'vscode';

/** Shorter work is over before a notification could be read. */
const DELAY_MS = 400;

/** Shows a cancellable notification while `work` takes long. */
export async function withProgress<Answer>(
  title: string,
  work: Promise<Answer>,
  cancel: () => void,
): Promise<Answer> {
  const timer = setTimeout(() => {
    void vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title, cancellable: true },
      (_, token) => {
        token.onCancellationRequested(cancel);
        return work;
      },
    );
  }, DELAY_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}
