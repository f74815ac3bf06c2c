/**
 * Loads the engine into a new worker. One starts after every pause, cancel or large text, and compiling
 * would be a third of its start, so the first worker hands what it compiled to those that follow.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';

/** The source goes with its code, since V8 checks no more than the length of it. */
export interface Compiled {
  kind: 'compiled';
  source: string;
  cachedData: Uint8Array;
}

const given = workerData as Compiled | undefined;
const filename = join(__dirname, 'engine.node.js');
const source = given?.source ?? `(function (require) {${readFileSync(filename, 'utf8')}\n})`;
const script = new Script(source, { filename, cachedData: given?.cachedData });
(script.runInThisContext() as (load: NodeJS.Require) => void)(require);
if (!given || script.cachedDataRejected)
  parentPort?.postMessage({
    kind: 'compiled',
    source,
    cachedData: script.createCachedData(),
  } satisfies Compiled);
