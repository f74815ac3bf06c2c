/** Chooses among the ways to find a pointed value, by how well the other records agree with it. */
import { readKeys } from '../keys/readKeys';
import type { NamedKey } from '../options/NamedKey';
import type { TypeName } from '../options/Options';
import { NO_KEY } from '../options/optionTable';
import { rankRecords } from '../order/rankRecords';
import { type Doubt, isRefusal } from '../Result';
import { isDense } from '../shapes/Records';
import { AlignedCells } from '../shapes/table/AlignedCells';
import { alignedTable } from '../shapes/table/alignedTable';
import { Kind } from '../values/firstValue';
import { type Found, valuesIn } from '../values/valuesIn';
import { VALUE_TYPES } from '../values/valueTypes';
import { lineName, quoted } from '../wording';
import type { InferredKey } from './inferKey';
import { type Label, labelBefore, LAST_NUMBER, nthNumber, numbersBefore, unitAfter } from './keyPatterns';
import { areAlike, Roles } from './Roles';
import { columnKey, type Sample } from './Sample';

const TYPE_OF_KIND: Partial<Record<Kind, Exclude<TypeName, 'text'>>> = {
  [Kind.duration]: 'duration',
  [Kind.date]: 'date',
  [Kind.version]: 'version',
  [Kind.ip]: 'ip',
};

interface Tried extends NamedKey {
  found: (Found | undefined)[];
  score: number;
}

export function agreedKey(
  sample: Sample,
  record: number,
  line: number,
  pointed: Found,
  column: NamedKey | undefined,
): InferredKey {
  const { lines } = sample.block;
  const text = lines.slice(line);
  const own: Found = {
    kind: pointed.kind,
    start: pointed.start - lines.start(line),
    end: pointed.end - lines.start(line),
  };
  const roles = new Roles(sample, pointed);
  const index = sample.records.indexOf(record);
  const attempt = (named: NamedKey): Tried[] => {
    const found = sample.probe(named.key);
    const hit = found[index];
    const isExact =
      hit?.end === pointed.end && Math.abs(hit.start - pointed.start) <= (own.kind === Kind.date ? 0 : 1);
    return isExact
      ? [
          {
            ...named,
            found,
            score: found.reduce((sum, other) => sum + (other ? roles.agreement(other) : 0), 0),
          },
        ]
      : [];
  };

  const label = labelBefore(text, own);
  const labelled = label && {
    title: `the value after ${quoted(label.text)}`,
    key: { pattern: plainestPattern(label, sample) },
  };
  // Where lines name their values, one under another name is not a like value.
  const [named] = labelled && label.isName ? attempt(labelled) : [];
  const [, second] = valuesIn(text, 0, text.length);
  const hasOthers = second !== undefined || !isDense(sample.shape.records);
  // In a log, the first word with a colon is the program that wrote the line.
  const isSource =
    sample.shape.name === 'entry' &&
    label?.text === /[^\s:]+:(?= )/.exec(text)?.[0] &&
    own.kind === Kind.date;
  if (named && hasOthers && !isSource && named.found.filter(Boolean).length > 1) return named;

  const unit = unitAfter(text, own);
  const type = TYPE_OF_KIND[pointed.kind];
  const skipped = numbersBefore(text, own.start);
  const fields = blankFields(text, own);
  const candidates: (NamedKey | false | undefined)[] = [
    label?.isName && labelled,
    column,
    skipped === 0 && !sample.shape.ownKey && { title: 'the first value', key: {} },
    labelled,
    ...fields,
    unit && { title: `the number before ${quoted(unit.text)}`, key: { pattern: unit.pattern } },
    type && { title: `the first ${VALUE_TYPES[type].noun}`, key: { type } },
    ...fields.slice(0, 1).map(({ key }) => ({
      title: `the value from field ${key.column} on`,
      key: { pattern: String.raw`^\s*(?:\S+\s+){${Number(key.column) - 1}}(.*)` },
    })),
    { title: `number ${skipped + 1} of the line`, key: { pattern: nthNumber(skipped) } },
    { title: 'the last number', key: { pattern: LAST_NUMBER } },
    alignedColumn(sample, line, pointed),
  ];
  const tried = candidates.flatMap((candidate) => (candidate ? attempt(candidate) : []));
  if (tried.length === 0)
    return { title: `number ${skipped + 1} of the line`, key: { pattern: nthNumber(skipped) } };
  const best = tried.reduce((leader, next) => (next.score > leader.score ? next : leader));
  return { title: best.title, key: best.key, rival: rivalOf(sample, best, tried, roles) };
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
    if (other.score < best.score || at < 0 || orderOf(other) === orderOf(best)) continue;
    return {
      message: `The cursor may also mean ${other.title}, which gives another order: on ${lineOf(at)} it is ${spelled(other.found[at])} and not ${spelled(best.found[at])}; set column or pattern to choose.`,
      remedy: { title: 'Sort by the Other Value', options: { ...NO_KEY, delimiter: 'auto', ...other.key } },
    };
  }
  const odd = best.found.findIndex(
    (found) => found && areAlike(found.kind, roles.pointed.kind) && roles.agreement(found) < 0,
  );
  if (odd < 0) return undefined;
  return {
    message: `On ${lineOf(odd)}, ${spelled(best.found[odd])} may not be the value that was pointed at; set column or pattern to choose.`,
  };
}

function blankFields(text: string, { start }: Found): NamedKey[] {
  const count = (part: string): number => part.match(/[^ \t]+/g)?.length ?? 0;
  const column = count(text.slice(0, start + 1));
  const fromRight = count(text.slice(start));
  return [
    { title: `field ${column}`, key: { column, delimiter: ' ' } },
    {
      title: fromRight === 1 ? 'the last field' : `field ${fromRight} from the right`,
      key: { column: -fromRight, delimiter: ' ' },
    },
  ];
}

/** Rows may be aligned without a header. */
function alignedColumn({ block, shape }: Sample, line: number, pointed: Found): NamedKey | undefined {
  const { lines } = block;
  const table =
    shape.name === 'line' && /\S {2}/.test(lines.slice(line))
      ? alignedTable(block, lines.filledCount(), true)
      : undefined;
  if (!(table?.cells instanceof AlignedCells)) return undefined;
  return columnKey(table, table.cells.around(lines.start(line), lines.end(line), pointed.start).column);
}

/** The plainest of a label's patterns that finds the same values. A part of the records proves nothing about the rest. */
function plainestPattern({ pattern, plainer }: Label, sample: Sample): string {
  if (sample.records.length < sample.shape.records.first.length) return pattern;
  const finds = (tried: string): string => JSON.stringify(sample.probe({ pattern: tried }));
  const wanted = finds(pattern);
  return plainer.find((tried) => finds(tried) === wanted) ?? pattern;
}
