import { titleOf } from '../../engine/options/describeOptions';
import type { Options } from '../../engine/options/Options';
import { KEY_DEFAULTS, keysOf } from '../../engine/options/optionTable';
import { resolveOptions } from '../../engine/options/resolveOptions';
import { storableKey } from '../../engine/options/storableOptions';
import { isRefusal, type Refusal } from '../../engine/Result';
import { optionsFor } from '../settings';
import type { KeyItem } from './keyItems';
import type { Subject } from './Subject';

export interface Choice {
  options: Options | Refusal;
  title: string | undefined;
}

interface Link {
  options: Options;
  title: string;
}

/** The keys chosen so far with "Then by…", and what the picker's buttons have changed. */
export class KeyChain {
  readonly links: Link[] = [];
  /** `order` holds for the key being chosen; the rest for the whole sort. */
  private overrides: Partial<Options> = {};

  constructor(private readonly subject: Subject) {}

  change(change: Partial<Options>): void {
    this.overrides = { ...this.overrides, ...change };
  }

  /** The options of an item's key by itself. */
  alone(item: KeyItem | undefined): Options | Refusal | undefined {
    if (!item?.key) return item?.fault;
    const { about, options } = this.subject;
    const { showPanel, header, footer, record } = this.links[0]?.options ?? options;
    const own =
      this.links.length > 0 ? { ...KEY_DEFAULTS, thenBy: [], showPanel, header, footer, record } : options;
    const base = item.preset === undefined ? own : { preset: item.preset, showPanel };
    return optionsFor({ ...base, ...item.key, ...this.overrides }, about);
  }

  /** The same, or what holds while no usable item is active. */
  shown(item: KeyItem | undefined): Options {
    const options = this.alone(item);
    return options && !isRefusal(options) ? options : { ...this.subject.options, ...this.overrides };
  }

  /** The whole sort, with this item as its last key. */
  endingIn(item: KeyItem | undefined): Choice | undefined {
    const last = this.alone(item);
    if (!last) return undefined;
    if (isRefusal(last) || this.links.length === 0) return { options: last, title: item?.title };
    const links = [...this.links, linkOf(last, item)];
    const [{ options: first }, ...later] = links;
    const thenBy = [...first.thenBy, ...later.flatMap(({ options }) => keysOf(options).map(storableKey))];
    const { missingKey = first.missingKey } = this.overrides;
    return {
      options: resolveOptions({ ...first, missingKey, thenBy }),
      title: links.map(({ title }) => title).join(', then '),
    };
  }

  add(item: KeyItem | undefined): boolean {
    const options = this.alone(item);
    if (!options || isRefusal(options)) return false;
    this.links.push(linkOf(options, item));
    delete this.overrides.order;
    return true;
  }

  removeLast(): void {
    const last = this.links.pop();
    if (last) this.change({ order: last.options.order });
  }
}

function linkOf(options: Options, item: KeyItem | undefined): Link {
  return { options, title: item?.title ?? titleOf(options) };
}
