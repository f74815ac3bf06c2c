import { basename } from 'node:path';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import { formatOf } from '../../src/engine/text/Format';
import { writeWhole } from '../../src/files/disk/writeWhole';
import type { Answers } from '../../src/worker/messages';
import { nodeSpawn } from '../../src/worker/nodeSpawn';
import { type Outcome, Workers } from '../../src/worker/Workers';

export interface DiskSort {
  options?: object;
  threads?: number;
  signal?: AbortSignal;
  progress?: (share: number) => unknown;
}

/** What the extension host does for files, less the editor: a temporary file, workers and a rename. */
export async function sortOnDisk(
  input: string | string[],
  output: string,
  { options, threads, signal = new AbortController().signal, progress }: DiskSort = {},
) {
  const inputs = [input].flat();
  const workers = new Workers(nodeSpawn('./dist/worker.node.js'));
  let outcome: Outcome<Answers['files']> | undefined;
  async function fill(path: string) {
    const job = {
      kind: 'files' as const,
      inputs: inputs.map((content) => ({ name: basename(content), content })),
      output: { name: basename(output), path },
      format: formatOf(inputs[0]),
      encoding: 'utf8',
      options: { ...DEFAULTS, ...options },
      threads,
    };
    outcome = await workers.run(job, signal, progress);
    return 'answer' in outcome && outcome.answer.report.result.outcome !== 'refused';
  }
  const refusal = await writeWhole(output, inputs, { signal, fill, isStillWanted: async () => true });
  workers.dispose();
  return refusal ? { refusal } : outcome!;
}

export function messageOf(outcome: Awaited<ReturnType<typeof sortOnDisk>>) {
  if ('answer' in outcome) return outcome.answer.report.result.message;
  return 'refusal' in outcome ? outcome.refusal!.message : JSON.stringify(outcome);
}

if (/sortOnDisk\.[jt]s$/.test(process.argv[1])) {
  const [input, output, settings = '{}'] = process.argv.slice(2);
  void sortOnDisk(input, output, { ...JSON.parse(settings), progress: console.log }).then((outcome) =>
    console.log(messageOf(outcome)),
  );
}
