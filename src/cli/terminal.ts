/** All that the command prints. */
import { failureOf } from '../files/Disk';
import { Refused } from '../files/Refused';

export const COMMAND = 'sort-lines-by-key';

export enum ExitCode {
  success = 0,
  disorder = 1,
  refused = 2,
}

/** Control characters, and those that turn the direction of the text round. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const CLOSED_PIPE = /^(?:EPIPE|EOF|ECONNRESET|ERR_STREAM_DESTROYED)$/;
const PROGRESS_DELAY_MS = 500;

let isProgressShown = false;

/** Spells out what a terminal would obey, as JSON would, but for the characters in `kept`. */
export function visible(text: string, kept: string = ''): string {
  return text.replace(UNSAFE, (character) =>
    kept.includes(character) ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `path:line: message`, where `line` counts from 0. */
export function located(path: string, line: number | undefined, message: string): string {
  return visible(`${path}${line === undefined ? '' : `:${line + 1}`}: ${message}`);
}

/** Prints a message on standard error. */
export function say(path: string, line: number | undefined, message: string): void {
  clearProgress();
  process.stderr.write(`${located(path, line, message)}\n`);
}

/** Writes to standard output, and waits until it is taken. Answers false after a closed pipe or Ctrl+C. */
export function print(content: string | Uint8Array, signal: AbortSignal): Promise<boolean> {
  clearProgress();
  if (signal.aborted) return Promise.resolve(false);
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(false);
    signal.addEventListener('abort', stop);
    process.stdout.write(content, (error?: NodeJS.ErrnoException | null) => {
      signal.removeEventListener('abort', stop);
      if (!error || CLOSED_PIPE.test(error.code ?? '')) resolve(!error);
      else reject(new Refused(failureOf('standard output', 'written', error)));
    });
  });
}

/** Shows on a terminal how far the work is, once it has taken a while. */
export function showProgress(verb: string, share: number): void {
  if (performance.now() < PROGRESS_DELAY_MS || !process.stderr.isTTY) return;
  isProgressShown = true;
  process.stderr.write(`\r${verb}… ${Math.floor(100 * share)}%`);
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write('\r\x1b[K');
  isProgressShown = false;
}
