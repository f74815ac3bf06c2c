import { applyEdits, modify } from 'jsonc-parser/lib/esm/main.js';
import { escape } from 'minimatch';
import type { Watch } from '../../keys/Locator';
import { readDocument } from '../../readers/readDocument';
import { isRefusal, type Refusal } from '../../Result';
import { isDelimited } from '../../text/Format';
import type { Passage } from '../../text/Passage';
import type { LineSpan } from '../../text/scope';
import { recordAt } from '../../tree/Records';
import { listsInside } from '../../tree/walk';
import { lineName } from '../../wording';
import type { RulesFile } from '../checkDocument';
import { checkRegions } from '../checkRegions';
import { RULES_FILE } from '../hasMarker';
import { listsAtPath, nameOf } from '../listsAtPath';
import { writeOptions } from '../markerOptions';
import { readRules, RULES_VERSION } from '../readRules';
import type { Keeping, KeepRequest } from './KeepRequest';
import type { UsedSort } from './usedSort';

const NO_NAME = refusal('No marker can stand round them, and they have no name that a rule could give.');

export function keepByRule(
  { document, rulesFile }: KeepRequest,
  passage: Passage,
  sorts: UsedSort[],
  watch: Watch,
): Keeping | Refusal {
  if (!rulesFile) return refusal('They need a rule, which names a file; save the document first.');
  let [rulesText, spelled] = [rulesFile.text, ''];
  const [error] = rulesText === '' ? [] : readRules(rulesText).errors;
  if (error) return refusal(`First correct ${lineName(error.line)} of ${RULES_FILE}: ${error.message}`);
  for (const used of sorts) {
    const path = pathTo(passage, used);
    if (isRefusal(path)) return path;
    const tries = used.spellings.map((spelling) => {
      const { text, index } = withRule({ ...rulesFile, text: rulesText }, path, spelling);
      const { findings } = checkRegions({ ...document, rules: [readRules(text).rules[index]] }, watch);
      return { text, spelling, fault: findings.find(({ kind }) => kind === 'error')?.message };
    });
    const good = tries.find(({ fault }) => fault === undefined);
    if (!good) return refusal(tries[0].fault ?? '');
    [rulesText, spelled] = [good.text, writeOptions(good.spelling)];
  }
  return { rulesText, spelled };
}

function refusal(cause: string): Refusal {
  return { refused: 'wouldBreak', message: `These lines cannot be kept sorted. ${cause}` };
}

/** The path of the list that holds the records; empty if that is the file's own. */
function pathTo(passage: Passage, { span, records }: UsedSort): string | Refusal {
  const isWhole = span.first === 0 && span.last >= passage.raw.filledCount() - 1;
  const mark = span.marks?.at(0);
  const ahead = mark ? passage.raw.slice(mark.line).slice(0, mark.from) : '';
  // Within one line a rule reaches only the outermost list.
  if (mark && (span.marks?.length !== 1 || /[[{(].*[[{(,]/.test(ahead))) return NO_NAME;
  if (mark && isWhole && /^\s*\[/.test(passage.raw.text)) return '';
  if (!mark && (isDelimited(passage.format) || (isWhole && passage.format === 'text'))) return '';
  const names: (string | undefined)[] = [];
  for (let lists = readDocument(passage); ;) {
    const holders = lists.flatMap((list) => {
      const [record, other] = [records.first, records.last].map((line) =>
        recordAt(list.records, line - list.lines.firstLine),
      );
      return record >= 0 && record === other ? { list, record } : [];
    });
    if (holders.length === 0) break;
    const [{ list, record }] = holders;
    names.push(nameOf(list, record)?.name);
    lists = listsInside(list, record);
  }
  if (!mark && passage.format === 'json' && names.length === 1 && names[0] === undefined) return '';
  const path = names.filter((name) => name !== undefined).join('.');
  const covers = (list: LineSpan): boolean => list.first <= records.first && list.last >= records.last;
  const isReached =
    names.at(-1) !== undefined && listsAtPath(passage, path).some((list) => 'first' in list && covers(list));
  return isReached ? path : NO_NAME;
}

/** A rule for the same file and path is replaced. */
function withRule(
  { text, relativePath }: RulesFile,
  path: string,
  options: object,
): { text: string; index: number } {
  const files = escape(relativePath).replace(/[{}]|^!/g, '\\$&');
  const rule = { files, ...(path && { path }), ...options };
  if (text === '')
    return { text: `${JSON.stringify({ version: RULES_VERSION, rules: [rule] }, null, 2)}\n`, index: 0 };
  const { rules } = readRules(text);
  const same = rules.findIndex((other) => other.path === path && other.files.join() === files);
  const index = same < 0 ? rules.length : same;
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  return { text: applyEdits(text, modify(text, ['rules', index], rule, { formattingOptions })), index };
}
