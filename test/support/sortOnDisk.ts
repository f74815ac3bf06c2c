import { basename } from 'node:path';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import { formatOf } from '../../src/engine/text/Format';
import { writeWhole } from '../../src/files/disk/writeWhole';
import type { Answers } from '../../src/worker/messages';
import { nodeSpawn } from '../../src/worker/nodeSpawn';
import { type Outcome, Workers } from '../../src/worker/Workers';

/** What the extension host does for a file, less the editor: a temporary file, a worker and a rename. */
export async function sortOnDisk(
  input: string,
  output: string,
  signal = new AbortController().signal,
  progress: (share: number) => unknown = () => undefined,
  options: object = {},
) {
  const workers = new Workers(nodeSpawn('./dist/worker.node.js'));
  let outcome: Outcome<Answers['files']> | undefined;
  const refusal = await writeWhole(output, [input], {
    isStillWanted: async () => true,
    async fill(path) {
      const job = {
        kind: 'files' as const,
        inputs: [{ name: basename(input), content: input }],
        output: { name: basename(output), path },
        format: formatOf(input),
        encoding: 'utf8',
        options: { ...DEFAULTS, ...options },
      };
      outcome = await workers.run(job, signal, progress);
      return 'answer' in outcome && outcome.answer.report.result.outcome !== 'refused';
    },
  });
  workers.dispose();
  return refusal ? { refusal } : outcome!;
}

if (process.argv[1].endsWith('sortOnDisk.ts')) {
  void sortOnDisk(process.argv[2], process.argv[3], undefined, console.log).then((outcome) =>
    console.log('answer' in outcome ? outcome.answer.report.result.message : outcome),
  );
}
