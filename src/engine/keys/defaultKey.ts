/** The key of all records where the options name none: the first candidate that most of them hold. */
import type { KeyOptions } from '../options/Options';
import { CLOSE_FIT } from '../profile/RowModel';
import type { Block } from '../text/Block';
import { isWordLetter, nextDigit } from '../text/chars';
import { spread } from '../text/spread';
import { hasColumns, type List } from '../tree/List';
import { afterNames } from '../values/afterNames';
import { Kind } from '../values/firstValue';
import { PLAIN_READING, Value } from '../values/Value';
import { type Found, loneValue, valuesIn } from '../values/valuesIn';
import { valueTypeOf } from '../values/valueTypes';
import { type Candidate, candidateKeys, waysToFind } from './candidates/candidateKeys';
import { Sample } from './candidates/Sample';

const SAMPLE_RECORDS = 300;
/** The ways to the values of this many records are tried. */
const MODEL_RECORDS = 3;
/** A longer line is no model for the others. */
const LONGEST_MODEL = 2000;

/** Nothing where the shape's own key, or the first value of each record, will do. */
export function defaultKey(block: Block, list: List, key: KeyOptions): Candidate | undefined {
  const sample = (): Sample => new Sample(block, list, key, SAMPLE_RECORDS);
  if (hasColumns(list)) return firstHeld(sample(), 'column', key);
  if (list.counters) return undefined;
  if (list.ownKey?.isName) return undefined;
  if (list.fields) return firstHeld(sample(), 'field', key);
  if (list.hasLabelledLines) return firstRepeated(sample(), key);
  return key.type === 'auto' && !startsWithValues(block, list) ? steadierKey(sample()) : undefined;
}

/** How a key text holds a value. */
const Holding = { nothing: 0, digitsOfName: 1, laterValue: 2, value: 3 } as const;

const value = new Value();

function holdingOf(text: string, from: number, to: number, { type }: KeyOptions): number {
  if (type !== 'auto')
    return valueTypeOf(type).find(text, from, to, PLAIN_READING, value) ? Holding.value : Holding.nothing;
  if (loneValue(text, from, to, value) === Kind.none) return Holding.nothing;
  const start = text.slice(from, Math.min(to, from + 80));
  const isHash = /^[\da-f]{7}|^\d+[a-f]+\d+[a-f]/.test(start) && /^[\da-f]*[a-f][\da-f]{3}/.test(start);
  if (isHash || (nextDigit(text, from, to) < to && afterNames(text, from, to) !== from))
    return Holding.digitsOfName;
  // A currency's code or a weekday is part of the value.
  const ahead = text.slice(from, value.start).replace(/[A-Z]{3}|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)\w*/, '');
  return /\p{L}{2}/u.test(ahead) ? Holding.laterValue : Holding.value;
}

/** For each way to hold a value, how many sampled records hold a candidate's at least so well. */
function holdersOf(sample: Sample, candidate: Candidate, key: KeyOptions): number[] {
  const texts = sample.textsOf(candidate.key);
  const counts = [0, 0, 0, 0];
  const readText = (text: string, from: number, to: number): boolean => {
    const holding = holdingOf(text, from, to, key);
    for (let least = 1; least <= holding; least++) counts[least]++;
    return holding !== Holding.nothing;
  };
  sample.records.forEach((_, at) => texts.locate(at, { readText }));
  return counts;
}

/** The first column with a value in most rows, else the one with most. A field has to be a value, and not merely have one. */
function firstHeld(sample: Sample, by: 'column' | 'field', key: KeyOptions): Candidate | undefined {
  const isMost = (count: number): boolean => 2 * count > sample.records.length;
  let best: { candidate: Candidate; weight: number } | undefined;
  let constant: Candidate | undefined;
  // The numbers that `renumber` keeps in place are no key.
  let skipped = Number(sample.list.counters?.haveValues === true);
  for (const candidate of candidateKeys(sample, [])) {
    if (candidate.by !== by || skipped-- > 0) continue;
    const holders = holdersOf(sample, candidate, key);
    const some = holders[Holding.laterValue];
    if (isMost(by === 'column' ? some : holders[Holding.value])) {
      if (by === 'field' || !isConstant(sample, candidate)) return candidate;
      constant ??= candidate;
      continue;
    }
    const weight =
      by === 'column' ? some + holders[Holding.digitsOfName] / (SAMPLE_RECORDS + 1) : Number(isMost(some));
    if (weight > (best?.weight ?? 0)) best = { candidate, weight };
  }
  return constant ?? best?.candidate;
}

/** A column that says the same in every row orders nothing. Only a sample that has all the rows can show that. */
function isConstant(sample: Sample, candidate: Candidate): boolean {
  if (sample.records.length < sample.list.records.first.length) return false;
  const texts = sample.textsOf(candidate.key);
  const seen = new Set<string>();
  const readText = (text: string, from: number, to: number): boolean =>
    seen.add(text.slice(from, to)).size > 0;
  sample.records.forEach((_, at) => texts.locate(at, { readText }));
  return seen.size === 1;
}

/** In records of several lines, the first line that most of them have with a value. */
function firstRepeated(sample: Sample, key: KeyOptions): Candidate | undefined {
  const held = [...candidateKeys(sample, modelRecords(sample))]
    .filter(({ by }) => by === 'lead')
    .map((candidate) => ({ candidate, holders: holdersOf(sample, candidate, key) }));
  const isHeld =
    (least: number) =>
    ({ holders }: (typeof held)[number]): boolean =>
      holders[least] >= CLOSE_FIT * sample.records.length;

  return (held.find(isHeld(Holding.laterValue)) ?? held.find(isHeld(Holding.digitsOfName)))?.candidate;
}

function modelRecords({ records }: Sample): number[] {
  return spread(0, records.length, MODEL_RECORDS).map((at) => records[at]);
}

function startsWithValues({ lines }: Block, { records }: List): boolean {
  const startsWithValue = (line: number): boolean =>
    /^\s*[^\p{L}\d]{0,2}(?:\d|$)/u.test(lines.slice(line).slice(0, 40));
  return spread(0, records.first.length, 12).every((record) => startsWithValue(records.first[record]));
}

/**
 * The first value of most lines, found in a way that other digits before it do not upset: by its place in
 * `l2tp 115` among `tcp 6`, and by its sign in `Licence 2.0 ★ 820` among `★ 12`.
 */
function steadierKey(sample: Sample): Candidate | undefined {
  const { lines } = sample.block;
  const firsts = sample.probe({});
  const keyed = [...firsts.keys()].filter((at) => firsts[at]);
  const isInName = (at: number): boolean =>
    isWordLetter(lines.text.charCodeAt((firsts[at] as Found).start - 1)) ||
    /^\p{L}+[_\d]|^\p{L}{4}/u.test(lines.text.substr((firsts[at] as Found).end, 4));
  const plain = keyed.filter((at) => !isInName(at));
  const lineOf = (at: number): number => lines.lineAt((firsts[at] as Found).start);
  // A name that most lines share, as the type in `int32 a = 7`, is no key.
  const names = new Set(keyed.map((at) => lines.text.slice(firsts[at]?.start, firsts[at]?.end)));
  if (keyed.length > 1 && plain.length === 0 && 2 * names.size <= keyed.length)
    return afterSharedName(sample, lineOf(keyed[0]));
  const models = plain.filter((at) => lines.end(lineOf(at)) - lines.start(lineOf(at)) <= LONGEST_MODEL);
  const ways = spread(0, models.length, MODEL_RECORDS).flatMap((at) =>
    waysToFind(sample, lineOf(models[at]), firsts[models[at]] as Found),
  );
  return ways.find(({ by, key }, index) => {
    const isPlace = by === 'place' && key.pattern !== undefined;
    if (
      (!isPlace && !['name', 'sign', 'word', 'unit'].includes(by)) ||
      ways.findIndex((way) => way.key.pattern === key.pattern) < index
    )
      return false;
    if (isPlace && plain.length === keyed.length) return false;
    const found = sample.probe(key);
    const differing = keyed.filter((at) => found[at]?.end !== firsts[at]?.end);
    const isBetter = (at: number): boolean => (isPlace ? isInName(at) : found[at] !== undefined);
    return (
      differing.some((at) => found[at]) && 2 * differing.length <= keyed.length && differing.every(isBetter)
    );
  });
}

/** The line's first value that is no part of a name, if all lines have one in the same way. */
function afterSharedName(sample: Sample, line: number): Candidate | undefined {
  const { lines } = sample.block;
  const from = afterNames(lines.text, lines.start(line), lines.end(line));
  const [found] = from < 0 ? [] : valuesIn(lines.text, from, Math.min(lines.end(line), from + 100));
  return found && waysToFind(sample, line, found).find(({ key }) => sample.probe(key).every(Boolean));
}
