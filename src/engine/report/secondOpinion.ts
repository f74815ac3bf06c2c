/** Hands a result to the check, and words what that finds as a refusal or as doubts. */
import type { Change, Finding } from '../check/Change';
import { checkChange } from '../check/checkChange';
import type { Locator } from '../keys/Locator';
import type { Options } from '../options/Options';
import { DEFAULTS } from '../options/optionTable';
import type { OrderedBlock } from '../order/OrderedBlock';
import type { Doubt, Refusal, Remedy } from '../Result';
import type { Rewrite } from '../rewrite/rewriteBlock';
import { recordAt } from '../shapes/Records';
import { Value } from '../values/Value';

const MOST_KEYLESS = 50;

export interface Opinion {
  refusal?: Refusal;
  doubts: Doubt[];
}

/** Findings that the user's own options have settled are left out. */
export function secondOpinion(change: Change, options: Options): Opinion {
  const isOpen = ({ settledBy }: Finding): boolean =>
    settledBy === undefined ||
    (options[settledBy] === DEFAULTS[settledBy] && (settledBy !== 'missingKey' || options.record === 'auto'));
  const isTaken = ({ options: remedy }: Remedy): boolean => remedy.eachGroup === true && options.eachGroup;
  const findings = checkChange(change).filter(
    (finding) => isOpen(finding) && !finding.remedies.some(isTaken),
  );
  const broken = findings.find(({ breaks }) => breaks);
  return {
    refusal: broken && {
      refused: 'wouldBreak',
      line: broken.line,
      message: broken.message,
      remedies: broken.remedies,
    },
    doubts: findings
      .filter(({ breaks }) => !breaks)
      .map(({ message, remedies }) => ({ message, remedy: remedies.at(0) })),
  };
}

/** What the check may know of a sort: nothing of its shape, but where its keys were. */
export function changeOf(
  ordered: OrderedBlock,
  { targets, removedLines }: Rewrite,
  share: number,
  cursorLine?: number,
): Change {
  const { block, shape, keys, held } = ordered;
  const { lines } = block;
  const [{ forms, texts, valueType, reading }] = keys;
  const { records } = shape;
  const exact = (texts as Locator).exactly();
  const value = new Value();
  const keyStarts = new Map<number, number>();
  const keyStart = (record: number): number => {
    let start = lines.contentStart((records.heads ?? records.first)[record]);
    exact.locate(record, {
      readText(text, from, to): boolean {
        // Looking a word up would add it to the dictionary.
        const isFound = valueType.shape === 'words' || valueType.find(text, from, to, reading, value);
        if (isFound && text.length === lines.text.length)
          start = valueType.shape === 'words' ? from : value.start;
        return isFound;
      },
    });
    exact.rest();
    return start;
  };
  const keyless = [];
  for (
    let at = forms.indexOf(0, held.from);
    at >= 0 && at < held.to && keyless.length < MOST_KEYLESS;
    at = forms.indexOf(0, at + 1)
  )
    keyless.push((records.heads ?? records.first)[at]);
  return {
    block,
    targets,
    removedLines,
    keyCount: keys[0].keyed.length,
    keyless,
    share,
    cursorLine,
    isStatedList: shape.name === 'item',
    keyOn(line): number | undefined {
      const record = recordAt(records, line);
      if (record < 0 || forms[record] === 0) return undefined;
      if (!keyStarts.has(record)) keyStarts.set(record, keyStart(record));
      const start = keyStarts.get(record) as number;
      return start >= lines.start(line) && start <= lines.end(line) ? start : undefined;
    },
  };
}
