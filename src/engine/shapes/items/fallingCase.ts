import type { Refusal } from '../../Result';
import type { Scan } from '../../text/Scan';
import { SYNTAXES } from '../../text/syntaxes';
import { lineName } from '../../wording';
import { wouldBreak } from '../Shape';
import type { Item, List } from './List';

const CASE = /^(?:case\b|default\s*:)/;
/** Only a list with such an item is a `switch`. In any other, `default:` and `case:` are names. */
const LABELLED_CASE = /^case\b\s*[^\s:?=]/;
/** The last statement of a case that goes no further, perhaps inside its own braces. */
const LEAVES = /\b(?:break|return|continue|throw|goto|yield)\b[^;]*;?\s*\}?\s*$/;

/** Refuses the cases of a `switch` where one runs on into the next, which moving either would change. */
export function fallingCase(scan: Scan, list: List, items: Item[]): Refusal | undefined {
  const { lines, syntax, codeStart, codeEnd } = scan;
  if (syntax.isData || syntax === SYNTAXES.python) return undefined;
  const falling = items.find(({ head, last, tail = last }) => {
    const start = lines.text.slice(codeStart[head], Math.min(codeEnd[head], codeStart[head] + 200));
    // Arrows and the cases of an enum do not run on.
    if (!CASE.test(start) || /->|=>/.test(start) || !start.includes(':')) return false;
    const end = lines.text.slice(Math.max(codeStart[head], codeEnd[tail] - 400), codeEnd[tail]);
    // In Go and Swift a case runs on only if it says so.
    return syntax === SYNTAXES.go || syntax === SYNTAXES.swift
      ? /\bfallthrough$/.test(end)
      : !LEAVES.test(end);
  });
  const isLabelled = ({ head }: Item): boolean => LABELLED_CASE.test(lines.text.substr(codeStart[head], 40));
  if (!falling || items.length < 2 || !list.items.some(isLabelled)) return undefined;
  const line = lines.firstLine + falling.head;
  return wouldBreak(
    line,
    `The case on ${lineName(line)} falls through to what follows it, so moving the cases would change the program; end it with break first.`,
  );
}
