/** `npm run accuracy:baseline`: stores today's verdicts, and names each try that was right and is now wrong. */
import {
  commandToShowMisses,
  compare,
  DRAWS,
  judgeFixedDraw,
  readBaseline,
  type Verdict,
  writeBaseline,
} from './baseline';
import { engineAt } from './engines';

async function rewriteBaseline() {
  const baseline = readBaseline();
  const engine = engineAt();
  const verdicts: Verdict[] = [];
  for (const name of Object.keys(DRAWS)) {
    const now = await judgeFixedDraw(name, engine);
    const stored = baseline.filter(({ judge }) => judge === name);
    const { lost, gained, notDrawn } = compare(stored, now);
    const right = now.filter(({ isRight }) => isRight);
    console.log(
      `${name}: ${right.length} of ${now.length} right; ` +
        `${gained.length} gained, ${lost.length} lost, ${notDrawn.length} no longer drawn`,
    );
    for (const { id } of lost) console.log(`  LOST ${id}`);
    if (lost.length > 0) console.log(`  To see them: ${commandToShowMisses(name)}`);
    verdicts.push(...now);
  }
  writeBaseline(verdicts);
}

void rewriteBaseline();
