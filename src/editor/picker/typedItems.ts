import * as vscode from 'vscode';
import { compilePattern } from '../../engine/options/compilePattern';
import { NO_KEY } from '../../engine/options/optionTable';
import { isRefusal } from '../../engine/Result';
import { inert } from '../notices/inert';
import { faultItem, type KeyItem } from './keyItems';

const REGEX_SYNTAX = /[\\^$.*+?()[\]{}|]/;

/**
 * The list for what was typed, which ends in that text as a regex. VS Code filters by plain words. Text with a
 * regex's signs keeps only the names that hold it, such as `price (EUR)`, and never another regex that does.
 *
 * A hidden item leaves an empty separator in its place. VS Code names the accepted item by its position, which
 * so means the same when Enter comes before the window has this list.
 */
export function typedItems(items: KeyItem[], typed: string): KeyItem[] {
  const narrowed = (item: KeyItem): KeyItem =>
    !item.namesRegex && hasInTitle(item, typed)
      ? { ...item, alwaysShow: true }
      : { label: '', kind: vscode.QuickPickItemKind.Separator };
  return [...(REGEX_SYNTAX.test(typed) ? items.map(narrowed) : items), regexItem(typed)];
}

/** What Enter means where the window has not yet made an item of this list active. */
export function firstMatch(items: readonly KeyItem[], typed: string): KeyItem | undefined {
  return items.find((item) => hasInTitle(item, typed));
}

function hasInTitle({ title }: KeyItem, typed: string): boolean {
  return title?.toLowerCase().includes(typed.toLowerCase()) ?? false;
}

/** Its label stays fixed so that items which the text matches come first. */
function regexItem(typed: string): KeyItem {
  const item = { label: '$(regex) Regex', alwaysShow: true };
  if (typed === '') return { ...item, description: 'type one above, with a group around the key' };
  const regex = compilePattern(typed, false);
  if (isRefusal(regex)) return { ...item, ...faultItem('Regex', regex), title: typed };
  return { ...item, description: inert(typed), title: typed, key: { ...NO_KEY, pattern: typed } };
}
