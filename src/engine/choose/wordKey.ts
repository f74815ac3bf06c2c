/** The key for a word that is pointed at. One that differs among the records is the key; one that they share is a label. */
import { areNames } from '../keys/areNames';
import { columnKey } from '../keys/candidates/candidateKeys';
import type { Sample } from '../keys/candidates/Sample';
import { escaped } from '../options/compilePattern';
import type { NamedKey } from '../options/NamedKey';
import { Profile } from '../profile/Profile';
import { CLOSE_FIT } from '../profile/RowModel';
import { isDigit } from '../text/chars';
import { PLAIN_LINE } from '../text/syntaxes';
import { hasDelimiter } from '../tree/Cells';
import { fieldAt } from '../tree/fields/walkFields';
import { hasColumns, IMPORT } from '../tree/List';
import { linesOfRecord, recordAt } from '../tree/Records';
import { Kind } from '../values/firstValue';
import { quoted } from '../wording';
import { gutterCell, pathOf, type Point } from './Point';

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +$/i;
/** The quotes and the punctuation round a word, in a pattern that users may save. */
const [OPENING, CLOSING] = [String.raw`["'\x60*_[(]*`, String.raw`["'\x60*_\]),;]*\s*$`];

/** A word under the cursor, and how many words of its line stand before it. */
interface PointedWord {
  start: number;
  text: string;
  index: number;
}

export function wordKey(point: Point): NamedKey | undefined {
  const { sample, record, cell } = point;
  const { list, key } = sample;
  const word =
    record >= 0 && (key.type === 'auto' || key.type === 'text') && !key.values ? wordAt(point) : undefined;
  if (!word) return undefined;
  const table =
    list.table &&
    cell &&
    hasColumns(list) &&
    (list.table.isStated || list.table.names || hasDelimiter(list.table.cells))
      ? list.table
      : undefined;
  const ways =
    table && cell ? [columnKey(table, cell.column)] : isLabel(point, word) ? [] : waysToWord(point, word);
  for (const way of ways) {
    const named = { title: way.title, key: { ...way.key, type: 'text' as const } };
    const names = namesBy(sample, named);
    const own = names[sample.records.indexOf(record)];
    const at = own.indexOf(word.text);
    if (at < 0) continue;
    // Words that all names start with are no part of what differs, and a later word needs a way of its own.
    const shared = table || way.key.field ? '' : own.slice(0, at).replace(/\S*$/, '');
    if (!names.every((name) => name === '' || name.startsWith(shared))) continue;
    const rests = names.map((name) => name.slice(shared.length));
    const words = table || way.key.field ? rests : rests.map((rest) => rest.split(/\s/, 1)[0]);
    // The digits of `loop2` and `M21` are part of a name, and those of `v2` and `PT2H` are not.
    const isNumbered =
      /^\d/.test(own.slice(at + word.text.length)) && !/v$|^PT?$/i.test(word.text) && new Set(words).size > 1;
    return areNames(words) || isNumbered || (word.index === 0 && !point.value && areNames(rests))
      ? named
      : undefined;
  }
  return undefined;
}

/** Where the records hold no values, any place in one means its name. */
export function nameWithoutValue({ sample, record, value }: Point): NamedKey | undefined {
  const named = { title: 'name', key: { type: 'text' as const } };
  return record >= 0 &&
    !value &&
    areNames(namesBy(sample, named)) &&
    2 * sample.probe({}).filter(Boolean).length < sample.records.length
    ? named
    : undefined;
}

function wordAt({ sample, line, offset, end, values }: Point): PointedWord | undefined {
  const { lines } = sample.block;
  const from = lines.start(line);
  const ahead = lines.text.slice(Math.max(from, offset - 200), offset);
  const rest = lines.text.slice(offset, Math.min(lines.end(line), offset + 200));
  // A cursor at the end of a word is on it, and so is one before its quote.
  const before = offset < end ? '' : (/[\p{L}_$]*$/u.exec(ahead)?.[0] ?? '');
  const [, quotes = '', after = ''] =
    (before === '' ? /^(["'`*[(/@.]*)([\p{L}_$]*)/u : /^()([\p{L}_$]*)/u).exec(rest) ?? [];
  const start = offset - before.length + quotes.length;
  const text = before + after;
  const isInValue = values.some(
    (value) =>
      (start < value.end && value.start < start + text.length) ||
      (value.kind === Kind.date && WEEKDAY.test(lines.text.slice(start, value.start))),
  );
  const isOnDigit = after === '' && isDigit(rest.charCodeAt(0));
  if (!/\p{L}/u.test(text) || isInValue || isOnDigit) return undefined;
  return {
    start,
    text,
    index:
      lines.text
        .slice(from, start + 1)
        .trimStart()
        .split(/[ \t]+/).length - 1,
  };
}

/** A word that other records have before a value too, or that nearly all have in one place or another. */
function isLabel({ sample, line }: Point, { start, text }: PointedWord): boolean {
  const { lines, records } = sample.list;
  const isTied = /^\w*["']?\s*[:=]/.test(
    lines.text.slice(start + text.length, Math.min(lines.end(line), start + text.length + 20)),
  );
  const pattern = new RegExp(
    String.raw`(?<![\p{L}_])${escaped(text)}(?![\p{L}_])${isTied ? String.raw`\w*["']?\s*[:=]` : ''}`,
    'u',
  );
  const places = sample.records.flatMap((record) => {
    const { head, last } = linesOfRecord(records, record);
    const all = lines.text.slice(
      lines.contentStart(head),
      Math.min(lines.end(last), lines.start(head) + 4000),
    );
    const at = all.search(pattern);
    return at < 0 ? [] : all.slice(0, at).split(/\s+/).length;
  });
  const isOwnName =
    line === linesOfRecord(records, recordAt(records, line)).head &&
    !/[\s:=([{]/.test(lines.text.slice(lines.contentStart(line), start));
  if (isTied && !isOwnName)
    return (
      places.length > 1 &&
      !(sample.list.fields?.areNamed && !/[:=([{]/.test(lines.text.slice(lines.start(line), start)))
    );
  return (
    !isOwnName &&
    !sample.list.fields &&
    places.length >= CLOSE_FIT * sample.records.length &&
    new Set(places).size > 1
  );
}

/** The keys that may lead to a word, the most telling first. */
function waysToWord(point: Point, { start, index }: PointedWord): NamedKey[] {
  const { sample, line, record } = point;
  const { list, block } = sample;
  const { lines } = block;
  const own = linesOfRecord(list.records, record);
  const ahead = lines.text.slice(lines.start(line), start);
  const style = list.fields ?? { syntax: PLAIN_LINE };
  const field = fieldAt(lines, list.fields ? own : { head: line, last: line }, start, style);
  const isInValue =
    field !== undefined &&
    field.start <= start &&
    start < field.end &&
    (list.fields !== undefined || /=["']?$/.test(lines.text.slice(field.nameStart, field.start)));
  const path = isInValue && !field.isOwn ? pathOf(point, field, style) : undefined;
  const { label } = Profile.of(lines, block.passage.format).lead(line);
  const isLed = list.hasLabelledLines && label !== '' && ahead.trim().length >= label.length;
  const cell = gutterCell(point);
  const rest = String.raw`${OPENING}(.+?)${CLOSING}`;
  const ways: (NamedKey | false | undefined)[] = [
    path !== undefined &&
      list.roleOf?.(record) !== IMPORT && { title: `field ${quoted(path)}`, key: { field: path } },
    isLed && {
      title: `text after ${quoted(label)}`,
      key: { pattern: String.raw`^\s*${escaped(label)}\b[\s:={]*${rest}`, ignoreCase: true },
    },
    cell && columnKey(cell.table, cell.column),
    !(isInValue && field.isOwn && field.nameStart < field.start - 1) && { title: 'name', key: {} },
    list.fields &&
      /[:=]/.test(ahead) && {
        title: 'text of the value',
        key: { pattern: String.raw`(?::(?!:)|=>?)\s*${rest}` },
      },
    list.fields && { title: 'declared name', key: { pattern: String.raw`([\w$]+)\s*(?:[=;,([]|:(?!:)|$)` } },
    // The words of a log are fields, and those of prose go on to the end of the line.
    list.ownKey?.type === 'date'
      ? { title: `field ${index + 1}`, key: { column: index + 1, delimiter: ' ' } }
      : {
          title: `text from word ${index + 1} on`,
          key: { pattern: String.raw`^\s*(?:\S+\s+){${index}}${rest}` },
        },
  ];
  return ways.filter((way) => way !== false && way !== undefined);
}

/** The text that a key finds in each sampled record. */
function namesBy(sample: Sample, { key }: NamedKey): string[] {
  const texts = sample.textsOf(key);
  return sample.records.map((_, at) => {
    let name = '';
    texts.locate(at, {
      wantsName: true,
      readText: (text, from, to) => (name = text.slice(from, Math.min(to, from + 400))) !== '',
    });
    return name.trim();
  });
}
