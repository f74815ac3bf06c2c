import { compilePattern } from '../options/compilePattern';
import type { Refusal, Remedy } from '../Result';
import { lineName, plural, quoted } from '../wording';
import type { KeyTexts } from './KeyTexts';
import { keyGroup, type Watch } from './Locator';
import type { RecordKeys } from './RecordKeys';

export const BY_NAME: Remedy = { title: 'Sort by Name', options: { type: 'text' } };

/** Says why no record has a key: the column is empty, the pattern does not match, or it captures no value. */
export function explainNoKeys(
  { texts, valueType: { noun } }: RecordKeys,
  watch: Watch,
  record: string,
): Refusal {
  const { key } = texts;
  const subjects = texts.with({ pattern: '', type: 'sequence', values: null });
  const where =
    key.field !== ''
      ? ` in field ${quoted(key.field)}`
      : key.column === null
        ? ''
        : ` in column ${typeof key.column === 'number' ? key.column : quoted(key.column)}`;
  const asText = key.type === 'auto' && !key.values ? [BY_NAME] : [];
  const refusal = (message: string, line?: number, remedies: Remedy[] = asText): Refusal => ({
    refused: 'noKeys',
    message,
    line,
    remedies,
  });

  if (!key.pattern) {
    const cell = where === '' ? undefined : firstHit(subjects, (text) => text || undefined);
    if (cell)
      return refusal(
        `No ${record} has ${article(noun)}${where} (${lineName(cell.line)} has ${quoted(cell.hit)}); choose another ${key.field ? 'field' : 'column'} or type.`,
        cell.line,
      );
    if (where)
      return refusal(
        `No ${record} has a value${where}; check ${key.field ? 'its name' : 'column and delimiter'}.`,
        undefined,
        [],
      );
    return refusal(
      `None of the ${plural(texts.count, record)} holds ${article(noun)}; select other lines or choose another key.`,
    );
  }

  const firstMatch = (ignoreCase: boolean): { line: number; hit: RegExpExecArray } | undefined => {
    const regex = compilePattern(key.pattern, ignoreCase) as RegExp;
    const found = firstHit(subjects, (text, record) => {
      watch.tick(texts.lineOf(record));
      return regex.exec(text) ?? undefined;
    });
    watch.rest();
    return found;
  };
  const match = firstMatch(key.ignoreCase);
  if (match) {
    const group = keyGroup(match.hit);
    const captured = (group === 'key' ? match.hit.groups?.key : match.hit[group]) ?? '';
    const what = group === 0 ? 'the pattern matched' : `group ${group} captured`;
    return refusal(
      `On ${lineName(match.line)}, ${what} ${quoted(captured)}, which holds no ${noun}; put (?<key>…) around the ${noun}.`,
      match.line,
    );
  }
  if (!key.ignoreCase && firstMatch(true)) {
    return refusal(
      `The pattern ${quoted(key.pattern)} matches${where} only in another letter case; set ignoreCase.`,
      undefined,
      [{ title: 'Ignore Case', options: { ignoreCase: true } }],
    );
  }
  return refusal(
    `The pattern ${quoted(key.pattern)} matches no line${where}; correct it or choose another key.`,
    undefined,
    [],
  );
}

function article(noun: string): string {
  return `${noun.startsWith('IP') ? 'an' : 'a'} ${noun}`;
}

function firstHit<Hit>(
  locator: KeyTexts,
  test: (text: string, record: number) => Hit | undefined,
): { line: number; hit: Hit } | undefined {
  let found: { record: number; hit: Hit } | undefined;
  let record = 0;
  const readText = (text: string, from: number, to: number): boolean => {
    const hit = test(text.slice(from, to), record);
    if (hit !== undefined) found = { record, hit };
    return hit !== undefined;
  };
  locator.each({ startRecord: (next) => void (record = next), readText }, () => !found);
  return found && { line: locator.lineOf(found.record), hit: found.hit };
}
