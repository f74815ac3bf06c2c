/** The numbers of a numbered list, and of subtitle cues. */
import type { Block } from '../text/Block';
import { isDelimited } from '../text/Format';
import type { Lines } from '../text/Lines';
import { spread } from '../text/spread';
import type { List, OwnKey } from './List';
import { linesOfRecord, type OwnLines } from './Records';

/** `3. `, `  3) `, `## 3. `, `[3] `, `| 3 |`, `3 `, and `3` alone above the rest of its record. */
const COUNTER = /^(\s*(?:#+ |\| *|[[(#])?)(\d{1,9})(?:[.)\]:]?(?:[ \t]+(?=\S)|$))/;

export interface Counters {
  /** The records that have one. */
  records: number[];
  /** The records have other digits to be sorted by. */
  haveValues: boolean;
}

export interface Counter {
  /** All that stays in place: the number with its indentation, its punctuation and the blanks after it. */
  text: string;
  number: number;
}

export function counterOf(lines: Lines, { head, last }: OwnLines): Counter | undefined {
  const line = lines.slice(head);
  const match = COUNTER.exec(line);
  const isAll = match?.[0].length === line.length && last === head;
  return match && !isAll ? { text: match[0], number: Number(match[2]) } : undefined;
}

/** The records' leading numbers, if most have one and they count up by one. Each group may start anew. */
export function countersOf({ lines, raw, passage }: Block, { records, fields }: List): Counters | undefined {
  // In data, a number in front is an id or a key.
  if (isDelimited(passage.format) || (fields && records.heads && passage.format !== 'markdown'))
    return undefined;
  const numbered: number[] = [];
  let [previous, unnumbered] = [0, 0];
  for (let record = 0; record < records.first.length; record++) {
    const counter = counterOf(raw, linesOfRecord(records, record));
    if (!counter) {
      if (!lines.isBlank(records.first[record]) && ++unnumbered > numbered.length + MOST_TITLES)
        return undefined;
      continue;
    }
    const above = numbered.at(-1);
    const goesOn = above !== undefined && records.groups?.[above] === records.groups?.[record];
    if (goesOn && counter.number !== previous + 1) return undefined;
    previous = counter.number;
    numbered.push(record);
  }
  const hasDigits = (at: number): boolean => {
    const { head, last } = linesOfRecord(records, numbered[at]);
    return AFTER_COUNTER.locate(lines, head, last, {
      readText: (text, from, to) => /\d/.test(text.slice(from, to)),
    });
  };
  return numbered.length > Math.max(1, unnumbered)
    ? { records: numbered, haveValues: spread(0, numbered.length, 20).some(hasDigits) }
    : undefined;
}

/** So many lines without a number may stand above a list. */
const MOST_TITLES = 10;

/** Each line of a record, but for its counter. */
export const AFTER_COUNTER: OwnKey = {
  locate(lines, head, last, reader): boolean {
    const skipped = counterOf(lines, { head, last })?.text.length ?? 0;
    for (let line = head; line <= last; line++) {
      const from = lines.start(line) + (line === head ? skipped : 0);
      if (from < lines.end(line) && reader.readText(lines.text, from, lines.end(line))) return true;
    }
    return false;
  },
};
