import * as vscode from 'vscode';
import type { OfferedKey } from '../../engine/choose/findCandidates';
import { isSameKey } from '../../engine/isSameKey';
import { describeStored, titleOf } from '../../engine/options/describeOptions';
import type { Options } from '../../engine/options/Options';
import { keysOf, NO_KEY } from '../../engine/options/optionTable';
import type { Recent } from '../../engine/options/recents';
import { resolveOptions } from '../../engine/options/resolveOptions';
import { namesKey } from '../../engine/options/storableOptions';
import { isRefusal, type Refusal } from '../../engine/Result';
import { grouped, plural, shortened } from '../../engine/wording';
import { inert } from '../notices/inert';
import type { Subject } from './Subject';

export interface KeyItem extends vscode.QuickPickItem {
  title?: string;
  /** Options to lay over those of the command. Absent where the item cannot be used as it is. */
  key?: Partial<Options>;
  preset?: string;
  /** Why the item cannot be used. */
  fault?: Refusal;
  /** Whether the title spells out a regex. */
  namesRegex?: boolean;
}

type TitledKey = Pick<KeyItem, 'title' | 'key'>;

/** The options of a recent key that its label and the picker's title show. */
const EVIDENT = new Set([...Object.keys(NO_KEY), 'delimiter', 'order', 'missingKey']);

/**
 * The key of the settings, the last key used, the keys found in the lines, other recent keys, and presets.
 * No key is listed twice.
 */
export function keyItems(
  given: KeyItem[],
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
  const recentItems = recents.map(({ title, options }) => {
    const alike = found.find((item) => isAlike(item, { title, key: options }));
    const isEvident = Object.keys(options).every((name) => EVIDENT.has(name));
    return {
      label: `$(history) ${label(title)}`,
      description: alike && isEvident ? alike.description : summary(options),
      detail: alike?.detail,
      title,
      key: { ...NO_KEY, ...options },
      namesRegex: namesRegex(title, options),
    };
  });
  const presetItems = Object.entries(presets).map(([name, options]) => ({
    label: `$(bookmark) ${inert(name)}`,
    description: summary(options),
    title: name,
    key: {},
    preset: name,
    namesRegex: namesRegex(name, options),
  }));
  const last = recentItems.slice(0, Number(startsOnLast));
  const all: KeyItem[] = [...given, ...last, ...found, ...recentItems.slice(last.length)];
  const isFirst = (item: KeyItem): boolean => all.find((other) => isAlike(item, other)) === item;
  const isAbove = (item: KeyItem): boolean => [...given, ...last].some((other) => isAlike(item, other));
  return [
    ...section('your key', given),
    ...section('last used', last.filter(isFirst)),
    ...section(
      'in these lines',
      found.filter((item) => !isAbove(item)),
    ),
    ...section('recent', recentItems.slice(last.length).filter(isFirst)),
    ...section('presets', presetItems),
  ];
}

/** The key that the settings or the command's argument name, if any. */
export function givenItems({ options, keyFault }: Subject): KeyItem[] {
  if (keyFault) return [{ ...faultItem('Key in the settings', keyFault), title: 'key in the settings' }];
  if (!namesKey(options)) return [];
  const title = titleOf(options);
  const key = Object.fromEntries(Object.keys(NO_KEY).map((name) => [name, options[name as keyof Options]]));
  return [{ label: `$(gear) ${label(title)}`, title, key, namesRegex: options.pattern !== '' }];
}

/** A row has room for one line only, so the picker's title and the panel give the whole message. */
export function faultItem(name: string, fault: Refusal): KeyItem {
  return { label: `$(error) ${name}`, detail: inert(fault.message), fault };
}

function namesRegex(title: string, stored: unknown): boolean {
  const options = resolveOptions(stored);
  return (
    !isRefusal(options) && keysOf(options).some(({ pattern }) => pattern !== '' && title.includes(pattern))
  );
}

/** A key with tie-breaks is more than its first key. */
function isAlike(one: TitledKey, other: TitledKey): boolean {
  if (!one.key || !other.key) return false;
  const isSingle = !one.key.thenBy?.length && !other.key.thenBy?.length;
  return label(one.title ?? '') === label(other.title ?? '') || (isSingle && isSameKey(one.key, other.key));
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
