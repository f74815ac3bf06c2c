import type { Sample } from '../keys/candidates/Sample';
import type { NamedKey } from '../options/NamedKey';
import type { Options } from '../options/Options';
import { linesOfRecord } from '../tree/Records';
import { pointAt } from './Point';
import { wordKey } from './wordKey';

const MOST_WORDS = 12;
const LONGEST_MODEL = 2000;

/** The keys that pointing at each word of a log entry would give, such as its level and its path. */
export function wordFields(sample: Sample, options: Options): NamedKey[] {
  const { block, list, records } = sample;
  const { lines } = block;
  if (list.ownKey?.type !== 'date' || records.length === 0) return [];
  const { head } = linesOfRecord(list.records, records[0]);
  const text = lines.slice(head).slice(0, LONGEST_MODEL);
  // The word after `=` is the value, and the one before it only its name.
  const words = [...text.matchAll(/(?<!\S)(?:[\w.-]+=)?(?=["'[(/]*\p{L})/gu)].slice(0, MOST_WORDS);
  return words.flatMap(({ 0: name, index }) => {
    const from = index + name.length;
    return wordKey(pointAt(block, list, { line: lines.firstLine + head, from, to: from }, options)) ?? [];
  });
}
