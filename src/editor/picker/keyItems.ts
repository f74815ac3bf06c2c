import * as vscode from 'vscode';
import { isSameKey } from '../../engine/isSameKey';
import { compilePattern } from '../../engine/options/compilePattern';
import { describeStored } from '../../engine/options/describeOptions';
import type { Options } from '../../engine/options/Options';
import { NO_KEY } from '../../engine/options/optionTable';
import type { Recent } from '../../engine/options/recents';
import type { OfferedKey } from '../../engine/pointing/findCandidates';
import { isRefusal } from '../../engine/Result';
import { grouped, plural, shortened } from '../../engine/wording';
import { inert } from '../notices/inert';

export interface KeyItem extends vscode.QuickPickItem {
  title?: string;
  /** Options to lay over those of the command. Absent where the item cannot be used as it is. */
  key?: Partial<Options>;
  preset?: string;
}

type TitledKey = Required<Pick<KeyItem, 'title' | 'key'>>;

/** The last key used, the keys found in the lines, other recent keys, and presets. No key is listed twice. */
export function keyItems(
  candidates: OfferedKey[],
  recents: Recent[],
  startsOnLast: boolean,
  presets: Record<string, unknown>,
): KeyItem[] {
  const found = candidates.map(({ title, key, noun, samples, count, total, record, isSample }) => ({
    label: label(title),
    description: `${noun} · in ${grouped(count)} of ${isSample ? 'a sample of ' : ''}${plural(total, record)}`,
    detail: inert(samples.join('   ')),
    title,
    key: { ...NO_KEY, ...key },
  }));
  const recentItems = recents.map(({ title, options }) => ({
    description: summary(options),
    ...found.find((item) => isAlike(item, { title, key: options })),
    label: `$(history) ${label(title)}`,
    title,
    key: { ...NO_KEY, ...options },
  }));
  const presetItems = Object.entries(presets).map(([name, options]) => ({
    label: `$(bookmark) ${inert(name)}`,
    description: summary(options),
    title: name,
    key: {},
    preset: name,
  }));
  const last = recentItems.slice(0, Number(startsOnLast));
  const all = [...last, ...found, ...recentItems.slice(last.length)];
  const isFirst = (item: TitledKey): boolean => all.find((other) => isAlike(item, other)) === item;
  return [
    ...section('last used', last),
    ...section(
      'in these lines',
      found.filter((item) => !last.some((other) => isAlike(item, other))),
    ),
    ...section('recent', recentItems.slice(last.length).filter(isFirst)),
    ...section('presets', presetItems),
  ];
}

/** What was typed, as a pattern. Its label stays fixed so that items which the text matches come first. */
export function regexItem(typed: string): KeyItem {
  const item = { label: '$(regex) Regex', alwaysShow: true };
  if (typed === '') return { ...item, description: 'type one above, with a group around the key' };
  const regex = compilePattern(typed, false);
  if (isRefusal(regex)) return { ...item, label: '$(error) Regex', detail: inert(regex.message) };
  return { ...item, description: inert(typed), title: typed, key: { ...NO_KEY, pattern: typed } };
}

/** A key with tie-breaks is more than its first key. */
function isAlike(one: TitledKey, other: TitledKey): boolean {
  const isSingle = !one.key.thenBy?.length && !other.key.thenBy?.length;
  return label(one.title) === label(other.title) || (isSingle && isSameKey(one.key, other.key));
}

function section(name: string, items: KeyItem[]): KeyItem[] {
  return items.length > 0 ? [{ label: name, kind: vscode.QuickPickItemKind.Separator }, ...items] : [];
}

function label(title: string): string {
  return inert(shortened(title.replace(/^the /, ''), 80));
}

function summary(options: unknown): string {
  return inert(shortened(describeStored(options), 120));
}
