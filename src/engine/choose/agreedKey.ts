/** Chooses among the ways to find a pointed value, by how well the other records agree with it. */
import { type Candidate, columnKey, waysToFind } from '../keys/candidates/candidateKeys';
import { labelBefore } from '../keys/candidates/keyPatterns';
import type { Sample } from '../keys/candidates/Sample';
import { defaultKey } from '../keys/defaultKey';
import { readKeys } from '../keys/readKeys';
import type { KeyOptions } from '../options/Options';
import { NO_KEY } from '../options/optionTable';
import { rankRecords } from '../order/rankRecords';
import { Profile } from '../profile/Profile';
import { blankTable } from '../readers/grid/blankTable';
import { bodyOf } from '../readers/lines/bodyOf';
import { type Doubt, isRefusal } from '../Result';
import { nextDigit } from '../text/chars';
import { spread } from '../text/spread';
import type { AlignedCells } from '../tree/AlignedCells';
import { hasColumns } from '../tree/List';
import { isDense } from '../tree/Records';
import { Kind } from '../values/firstValue';
import { type Found, valuesIn } from '../values/valuesIn';
import { lineName, quoted } from '../wording';
import type { InferredKey } from './inferKey';
import { areAlike, Roles } from './Roles';

interface Tried extends Candidate {
  found: (Found | undefined)[];
  score: number;
}

/** Up to this many records, those in which the best key finds nothing get a say too. */
const MOST_SEARCHED = 20_000;
const MOST_ODD = 20;

/** `given` are keys that the shape suggests, such as the column at the cursor. They win ties, but for a name. */
export function agreedKey(
  sample: Sample,
  record: number,
  line: number,
  pointed: Found,
  given: Candidate[],
): InferredKey {
  const chosen = bestKey(sample, record, line, pointed, given);
  const count = sample.list.records.first.length;
  if (count <= sample.records.length || count > MOST_SEARCHED) return chosen;
  const all = sample.with(spread(0, count, Infinity));
  const texts = all.textsOf(chosen.key);
  const odd = all.records.filter(
    (_, at) => !texts.locate(at, { readText: (text, from, to) => nextDigit(text, from, to) < to }),
  );
  return odd.length === 0
    ? chosen
    : bestKey(
        sample.with(spread(0, odd.length, MOST_ODD).map((at) => odd[at])),
        record,
        line,
        pointed,
        given,
      );
}

function bestKey(
  sample: Sample,
  record: number,
  line: number,
  pointed: Found,
  given: Candidate[],
): InferredKey {
  const roles = new Roles(sample, pointed);
  const index = sample.records.indexOf(record);
  const ways = waysToFind(sample, line, pointed);
  // A column that holds several values may be two columns, so a plainer way is preferred to a part of it.
  const rank = ({ by, key }: Candidate): number =>
    by === 'name' ? 0 : by === 'column' && key.pattern ? 2 : 1;
  const candidates = [...given, ...ways, ...alignedColumn(sample, line, pointed)].sort(
    (a, b) => rank(a) - rank(b),
  );
  // Under a header, only a key that keeps to the pointed column better than the column itself may replace it.
  const column = given[0]?.by === 'column' && !given[0].key.pattern ? sample.probe(given[0].key) : undefined;
  const agreement = (found: Found, at: number, { by }: Candidate): number => {
    if (!column) return roles.agreement(found);
    return roles.isInColumn(found, column[at] !== undefined) ? 1 : by === 'column' ? 0 : -1;
  };
  const tried = candidates.flatMap((candidate): Tried[] => {
    const found = sample.probe(Object.keys(candidate.key).length > 0 ? candidate.key : keyByDefault(sample));
    const hit = found[index];
    const isExact =
      hit?.end === pointed.end && Math.abs(hit.start - pointed.start) <= (pointed.kind === Kind.date ? 0 : 1);
    return isExact
      ? [
          {
            ...candidate,
            found,
            score: found.reduce((sum, other, at) => sum + (other ? agreement(other, at, candidate) : 0), 0),
          },
        ]
      : [];
  });
  if (tried.length === 0) return ways.find(({ by }) => by === 'count') as Candidate;
  // In records of labelled lines, the label says which value is meant.
  const isLabelled =
    sample.list.hasLabelledLines &&
    Profile.of(sample.block.lines, sample.block.passage.format).lead(line).isField;
  const named =
    tried.find((way) => isNameOfValue(sample, line, pointed, way)) ??
    tried.find(({ by, title }) => isLabelled && by === 'lead' && title.startsWith('value'));
  const best = named ?? tried.reduce((leader, next) => (next.score > leader.score + 1e-9 ? next : leader));
  const key = best.by === 'name' || best.by === 'word' ? plainestKey(sample, line, pointed, best) : best.key;
  return {
    title: best.title,
    key,
    rival: named || given[0]?.by === 'column' ? undefined : rivalOf(sample, best, tried, roles),
  };
}

export function keyByDefault({ block, list, key }: Sample): Partial<KeyOptions> {
  return defaultKey(block, list, { ...key, ...NO_KEY })?.key ?? {};
}

/** Where lines name their values, one under another name is not a like value. */
function isNameOfValue(
  { block: { lines }, list }: Sample,
  line: number,
  pointed: Found,
  { by, found }: Tried,
): boolean {
  const isLoose = list.hasLabelledLines && lines.text[pointed.start - 1] !== '=';
  if (by !== 'name' || isLoose || list.table?.names || found.filter(Boolean).length < 2) return false;
  const [, second] = valuesIn(lines.text, lines.start(line), lines.end(line));
  // In a log, the first word with a colon is the program that wrote the line.
  const ahead = lines.text.slice(lines.start(line), pointed.start);
  const isSource =
    list.ownKey?.type === 'date' &&
    pointed.kind === Kind.date &&
    ahead.indexOf(': ') === ahead.trimEnd().length - 1;
  return (second !== undefined || !isDense(list.records)) && !isSource;
}

/** A key that fits as well as the best, or else the best's own weak spot. */
function rivalOf(sample: Sample, best: Tried, tried: Tried[], roles: Roles): Doubt | undefined {
  const { text } = sample.block.lines;
  const spelled = (found: Found | undefined): string =>
    found ? quoted(text.slice(found.start, found.end)) : 'nothing';
  const lineOf = (at: number): string => lineName(sample.textsOf(best.key).lineOf(at));
  const orderOf = ({ key }: Tried): string => {
    const keys = readKeys({ texts: sample.textsOf(key) });
    return isRefusal(keys) || keys.keyed.length === 0 ? '' : rankRecords([keys], 2048).order.join();
  };
  for (const other of tried) {
    const at = other.found.findIndex((found, index) => found?.end !== best.found[index]?.end);
    if (other.score < best.score - 1e-9 || at < 0 || orderOf(other) === orderOf(best)) continue;
    return {
      message: `The cursor may also mean the ${other.title}, which gives another order: on ${lineOf(at)} it is ${spelled(other.found[at])} and not ${spelled(best.found[at])}.`,
      remedy: { title: 'Sort by the Other Value', options: { ...NO_KEY, delimiter: 'auto', ...other.key } },
    };
  }
  const odd = best.found.findIndex(
    (found) => found && areAlike(found.kind, roles.pointed.kind) && roles.agreement(found) < 0,
  );
  if (odd < 0) return undefined;
  return {
    message: `On ${lineOf(odd)}, ${spelled(best.found[odd])} may not be the value that was pointed at; Choose Key… lists the others.`,
  };
}

/** Rows may be aligned without a header. */
function alignedColumn({ block, list }: Sample, line: number, pointed: Found): Candidate[] {
  const { lines, passage } = block;
  if (hasColumns(list) || list.inner || !/\S {2}/.test(lines.slice(line))) return [];
  const table = blankTable(
    block,
    bodyOf(Profile.of(lines, passage.format), { from: 0, to: lines.filledCount() }),
    true,
  );
  const { column } = (table.cells as AlignedCells).around(lines.start(line), lines.end(line), pointed.start);
  return [{ ...columnKey({ ...table, names: undefined }, column), by: 'place' }];
}

/** The plainest of a label's patterns that finds the same values. A part of the records proves nothing about the rest. */
function plainestKey(
  sample: Sample,
  line: number,
  pointed: Found,
  { key, found }: Tried,
): Partial<KeyOptions> {
  const { lines } = sample.block;
  if (sample.records.length < sample.list.records.first.length) return key;
  const { plainer = [] } =
    labelBefore(lines.slice(line), { ...pointed, start: pointed.start - lines.start(line) }) ?? {};
  const pattern = plainer.find(
    (tried) => JSON.stringify(sample.probe({ pattern: tried })) === JSON.stringify(found),
  );
  return pattern ? { pattern } : key;
}
