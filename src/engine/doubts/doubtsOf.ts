/** The safety net: notices keys that were only partly read, or that may be meant another way. */

import { aimedAt } from '../keys/readAllKeys';
import type { RecordKeys } from '../keys/RecordKeys';
import type { Options } from '../options/Options';
import type { Ordered } from '../order/OrderedBlock';
import type { Ranked } from '../order/rankRecords';
import type { Doubt, Refusal } from '../Result';
import { compareKeys } from '../sort/KeyParts';
import { isMissing } from '../text/marks';
import { spread } from '../text/spread';
import { NOUNS } from '../tree/List';
import { measureOf } from '../values/number/units';
import { Value } from '../values/Value';
import { createColumn, valueTypeOf } from '../values/valueTypes';
import { grouped, lineName, plural, quoted } from '../wording';
import { headerDoubt } from './headerDoubt';
import { keylessDoubts } from './keylessDoubts';
import { isBare, type Rival, RIVALS } from './rivals';
import { stampDoubt } from './stampDoubt';
import { unlikeTies } from './unlikeTies';
import { type Witness, witnessesOf, wordOf } from './Witness';

export function doubtsOf({ list, keys, titles, ranked }: Ordered, options: Options, share: number): Doubt[] {
  const doubts = keys.flatMap((key, index) => {
    const own =
      key.valueType.shape === 'words' || key.type === 'length' || key.keyed.length < 2
        ? []
        : readingDoubts(key, ranked, options, index === 0 && !list.fields, share);
    return [...key.doubts, ...own].map((doubt) => ({
      ...doubt,
      remedy: doubt.remedy && aimedAt(index, doubt.remedy, options),
    }));
  });
  return [
    ...(list.doubts ?? []).filter(({ ifMoved }) => !ifMoved),
    ...doubts,
    ...keylessDoubts(list, keys[0], titles),
    ...fewKeys(keys[0], titles, NOUNS[list.kind], options),
    ...headerDoubt(list.table, keys[0], ranked, options),
  ];
}

function readingDoubts(
  keys: RecordKeys,
  ranked: Ranked,
  options: Options,
  mayBeLog: boolean,
  share: number,
): Doubt[] {
  const witnesses = witnessesOf(
    keys,
    ranked.order,
    options.unique && options.unique !== 'records' ? unlikeTies(keys, ranked) : [],
    share,
  );
  const { type, pattern, column, field } = keys.texts.key;
  const stamp = mayBeLog
    ? stampDoubt(keys, witnesses, pattern === '' && column === null && field === '')
    : undefined;
  const sure = stamp ?? (type === 'auto' ? expressionDoubt(keys, witnesses, !mayBeLog) : undefined);
  if (sure || witnesses.every(isBare)) return sure ? [sure] : [];
  const isOpen = type === 'auto' || type === 'date';
  const doubt =
    (isOpen ? rivalDoubt(keys, witnesses) : undefined) ??
    (isOpen || type === 'quantity' ? unitDoubt(keys, witnesses) : undefined);
  return doubt ? [doubt] : [];
}

/** `1.5 * 1024` and `60 * MINUTE`, of which only the first number was read. */
function expressionDoubt(
  { texts, type }: RecordKeys,
  witnesses: Witness[],
  isCode: boolean,
): Doubt | undefined {
  const operation = /^[a-z]?\s*(?:\*\*?|<<|>>)\s*[\w(][\w.()]*|^[a-z]? [-+/%^|&] [\w(][\w.()]*/i;
  const isValue = ({ before }: Witness): boolean =>
    /(?:=>?|:)\s*\(?$/.test(before) || (isCode && /^\(?$/.test(before));
  const witness =
    type === 'number' ? witnesses.find((one) => isValue(one) && operation.test(one.after)) : undefined;
  if (!witness) return undefined;
  const expression = witness.read + operation.exec(witness.after)?.[0];
  return {
    message: `${quoted(expression)} on ${lineName(texts.lineOf(witness.record))} was not worked out, and counted as ${witness.read}; write its value in full, or move it by hand.`,
    isPartial: true,
  };
}

function rivalDoubt(keys: RecordKeys, witnesses: Witness[]): Doubt | undefined {
  for (const rival of RIVALS) {
    const shown = rival.of.includes(keys.type) ? rival.shownBy(witnesses, keys) : undefined;
    const example = shown && parted(keys, witnesses, rival);
    if (!shown || !example) continue;
    const witness = rival.splitsTies ? example : shown;
    const more = /^(?: \d+\/\d+| ?[¼-¾⅐-⅞]| \w+illion| thousand| \d{6}\b)?/i.exec(witness.after)?.[0];
    const read = keys.valueType.format(keys.column.get(witness.record, new Value()));
    return {
      message: `${quoted(wordOf(witness) + (witness.tail === '' ? more : ''))} on ${lineName(keys.texts.lineOf(witness.record))} was read as ${read}, but may be ${rival.as}, which gives another order; set type to "${rival.type}" or "${keys.type}" to choose.`,
      remedy: { title: rival.title, options: { type: rival.type } },
      isPartial: true,
    };
  }
  return undefined;
}

/** One of two keys that the rival puts in another order. */
function parted({ column, reading }: RecordKeys, witnesses: Witness[], rival: Rival): Witness | undefined {
  const type = valueTypeOf(rival.type);
  const other = createColumn(type, witnesses.length);
  const value = new Value();
  const read = [...witnesses.keys()].filter((at) => {
    const text = (rival.textOf ?? wordOf)(witnesses[at]);
    if (!type.find(text, 0, text.length, reading, value)) return false;
    other.set(at, value);
    return true;
  });
  const own = (a: number, b: number): number => compareKeys(column, witnesses[a].record, witnesses[b].record);
  read.sort(own);
  const index = read.findIndex((at, place) => {
    const was = place > 0 ? own(read[place - 1], at) : NaN;
    return (rival.splitsTies ? was === 0 : place > 0) && was !== compareKeys(other, read[place - 1], at);
  });
  return index < 0 ? undefined : witnesses[read[witnesses[read[index]].tail === '' ? index - 1 : index]];
}

/** Units that no type brings to one scale. */
function unitDoubt({ type, texts, reading }: RecordKeys, witnesses: Witness[]): Doubt | undefined {
  if (type !== 'number' && type !== 'quantity') return undefined;
  const nameOf = ({ unit }: Witness): string =>
    (type === 'quantity'
      ? (measureOf(unit, reading.baseUnit)?.unit ?? '')
      : unit.replace(/(?<=..)s$/, '')
    ).toLowerCase();
  // Lone letters may be words or tags, unless every key has a unit.
  const areUnits =
    witnesses.every(({ unit }) => unit !== '') && witnesses.some(({ unit }) => unit.length > 1);
  const measured = witnesses.filter(
    (witness) =>
      nameOf(witness) !== '' && witness.head === '' && (areUnits || !/^[A-Za-z]$/.test(witness.unit)),
  );
  const other = measured.find((witness) => nameOf(witness) !== nameOf(measured[0]));
  if (!other) return undefined;
  const spelled = ({ read, unit, record }: Witness): string =>
    `${quoted(type === 'quantity' ? read : `${read} ${unit}`)} on ${lineName(texts.lineOf(record))}`;
  return {
    message: `The units differ, and only the numbers were compared: ${spelled(measured[0])} and ${spelled(other)}; set pattern to take one unit, or type to "number".`,
    isPartial: true,
  };
}

function fewKeys(
  { keyed, forms, texts }: RecordKeys,
  from: number,
  noun: string,
  { missingKey, thenBy }: Options,
): Doubt[] {
  const records = forms.length;
  if (missingKey !== 'last' || thenBy.length > 0 || records < 5 || 3 * keyed.length >= records) return [];
  const keyless = spread(0, records, 200).filter((record) => forms[record] === 0);
  const isMarked = (record: number): boolean =>
    texts.locate(record, {
      readText: (text, start, end) => start < end && isMissing(text.slice(start, end)),
    });
  const filled = keyless.filter((record) => texts.textOf(record) !== '' && !isMarked(record));
  texts.rest();
  if (filled.length === 0 || 2 * keyed.length >= ((records - keyed.length) * filled.length) / keyless.length)
    return [];
  const example = filled.find((record) => record >= from) ?? filled[0];
  return [
    {
      message: `Only ${grouped(keyed.length)} of ${plural(records, noun)} ${keyed.length === 1 ? 'has' : 'have'} the key, and ${quoted(texts.textOf(example))} has none; choose another key, or set missingKey to say where the others go.`,
      remedy: { title: 'Leave the Others in Place', options: { missingKey: 'stay' } },
    },
  ];
}

/** `unique` must not remove records whose keys only seem equal. */
export function uniqueRefusal(
  doubts: Doubt[],
  { type, texts }: RecordKeys,
  { unique }: Options,
): Refusal | undefined {
  const doubt = unique && unique !== 'records' ? doubts.find(({ isPartial }) => isPartial) : undefined;
  if (!doubt) return undefined;
  const insist =
    texts.key.type === 'auto' && type !== 'date' && type !== 'quantity'
      ? [{ title: 'Remove Them All the Same', options: { type } }]
      : [];
  return {
    refused: 'ambiguous',
    message: `Nothing was removed, as keys may only seem equal. ${doubt.message}`,
    remedies: [
      ...(doubt.remedy ? [doubt.remedy] : []),
      { title: 'Sort Without Removing', options: { unique: false } },
      ...insist,
    ],
  };
}
