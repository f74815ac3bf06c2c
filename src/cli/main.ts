#!/usr/bin/env node
import { join } from 'node:path';
import { version } from '../../package.json';
import { Refused } from '../files/Refused';
import { nodeSpawn } from '../worker/nodeSpawn';
import { Workers } from '../worker/Workers';
import { helpText } from './helpText';
import { readArguments } from './readArguments';
import { clearProgress, COMMAND, ExitCode, print, say } from './terminal';

const STOPPING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

async function run(signal: AbortSignal): Promise<ExitCode> {
  const given = readArguments(process.argv.slice(2));
  const { flags } = given;
  if (flags.help !== undefined || flags.version !== undefined) {
    await print(flags.help === undefined ? `${version}\n` : helpText(), signal);
    return ExitCode.success;
  }
  const workers = new Workers(nodeSpawn(join(__dirname, 'worker.node.js')));
  try {
    // Only one of the two is set up, for a quick start.
    return flags.check === undefined && flags.fix === undefined
      ? await (await import('./sortCommand')).sortCommand(given, workers, signal)
      : await (await import('./checkCommand')).checkCommand(given, workers, signal);
  } finally {
    workers.dispose();
  }
}

async function main(): Promise<void> {
  const abort = new AbortController();
  // The first signal lets the temporary files be removed. A second one ends the process at once.
  for (const name of STOPPING_SIGNALS) process.once(name, () => abort.abort(name));
  // A failed write is answered where it was made.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  process.exitCode = await run(abort.signal).catch((error: Error) => {
    const message = error instanceof Refused ? error.message : `Stopped unexpectedly (${error.message}).`;
    if (!abort.signal.aborted) say(COMMAND, undefined, message);
    return ExitCode.refused;
  });
  clearProgress();
  if (!abort.signal.aborted) return;
  // A shell stops its script only if the command dies of the signal. Windows cannot send a hang-up.
  process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : (abort.signal.reason as string));
}

void main();
