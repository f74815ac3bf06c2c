/** The small fixed draw that `npm test` runs, and the stored verdicts that it is held against. */
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsedJudge } from './parsed/judgeParsed';
import { printedJudge } from './printed/judgePrinted';

const FILE = join(__dirname, 'baseline.tsv');

export const DRAWS = {
  printed: { judge: printedJudge, seed: 0, count: 840 },
  parsed: { judge: parsedJudge, seed: 0, count: 300 },
};

/** `digest` stands for the try's input, so that a verdict is never held against another text. */
export interface Verdict {
  judge: string;
  id: string;
  digest: string;
  isRight: boolean;
}

export async function judgeFixedDraw(name: string, engine): Promise<Verdict[]> {
  const { judge, seed, count } = DRAWS[name];
  const verdicts: Verdict[] = [];
  for await (const attempt of (await judge.draw({ seed, count })).tries) {
    const digest = createHash('sha256').update(JSON.stringify(attempt.input)).digest('hex').slice(0, 8);
    const { isRight } = await judge.runTry(engine, attempt);
    verdicts.push({ judge: name, id: attempt.id, digest, isRight });
  }
  return verdicts;
}

export function readBaseline(): Verdict[] {
  const lines = readFileSync(FILE, 'utf8').split(/\r?\n/).filter(Boolean);
  return lines.map((line) => {
    const [judge, id, digest, verdict, ...rest] = line.split('\t');
    if (!['right', 'wrong'].includes(verdict) || rest.length > 0)
      throw new Error(`This line of ${FILE} is no verdict: ${line}`);
    return { judge, id, digest, isRight: verdict === 'right' };
  });
}

export function writeBaseline(verdicts: Verdict[]) {
  const lineOf = ({ judge, id, digest, isRight }: Verdict) =>
    `${[judge, id, digest, isRight ? 'right' : 'wrong'].join('\t')}\n`;
  writeFileSync(FILE, verdicts.map(lineOf).join(''));
}

/** Finds the tries that are lost or gained since the baseline, and the stored ones that were not drawn again. */
export function compare(stored: Verdict[], now: Verdict[]) {
  const keyOf = ({ id, digest }: Verdict) => `${id} ${digest}`;
  const isRightNow = new Map(now.map((verdict) => [keyOf(verdict), verdict.isRight]));
  return {
    lost: stored.filter((verdict) => verdict.isRight && isRightNow.get(keyOf(verdict)) === false),
    gained: stored.filter((verdict) => !verdict.isRight && isRightNow.get(keyOf(verdict)) === true),
    notDrawn: stored.filter((verdict) => !isRightNow.has(keyOf(verdict))),
  };
}

export function commandToShowMisses(name: string) {
  const { seed, count } = DRAWS[name];
  return `npm run accuracy -- ${name} --seed ${seed} --count ${count} -v`;
}
