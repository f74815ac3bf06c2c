/** A sample chose how to read the lines. Every record that then has no key is held against that choice. */
import type { RecordKeys } from '../keys/RecordKeys';
import type { Doubt } from '../Result';
import { isMissing } from '../text/marks';
import { type List, NOUNS } from '../tree/List';
import { lineName, quoted } from '../wording';

const MOST_EXAMINED = 500;

export function keylessDoubts(list: List, keys: RecordKeys, titles: number): Doubt[] {
  const { forms, texts, valueType } = keys;
  if (valueType.shape === 'words') return [];
  const names = new Set(list.table?.names?.filter(Boolean));
  let examined = 0;
  let doubt: Doubt | undefined;
  for (
    let record = forms.indexOf(0, titles);
    record >= 0 && !doubt && examined < MOST_EXAMINED;
    record = forms.indexOf(0, record + 1)
  ) {
    const row = texts.textOf(record);
    if (row === '') continue;
    examined++;
    let own = '';
    texts.locate(record, {
      readText: (text, from, to) => (own = text.slice(from, Math.min(to, from + 80)).trim()) !== '',
    });
    const line = texts.lineOf(record);
    const startsTable =
      record > titles && texts.textOf(record - 1) === '' && !/\d/.test(row) && !isMissing(own);
    if (names.has(own) || (names.size > 1 && startsTable))
      doubt = {
        line,
        message: `${quoted(row)} on ${lineName(line)} looks like the header of another table, whose rows were sorted with these; sort each table by itself.`,
      };
    else if (texts.key.type === 'auto' && /^\d/.test(own) && !list.inner)
      doubt = {
        line,
        message: `${quoted(own)} on ${lineName(line)} is no ${valueType.noun}, so that ${NOUNS[list.kind]} has no key; correct it, or choose another key.`,
      };
  }
  texts.rest();
  return doubt ? [doubt] : [];
}
