import * as vscode from 'vscode';
import type { OfferedKey } from '../../engine/choose/findCandidates';
import { isRefusal } from '../../engine/Result';
import { excerptFor } from '../../engine/text/scope';
import type { Workers } from '../../worker/Workers';
import { copyKeybinding } from '../commands/copyKeybinding';
import { savePreset } from '../commands/savePreset';
import { inert } from '../notices/inert';
import type { Panel } from '../panel/Panel';
import type { RecentKeys } from '../RecentKeys';
import { presetsFor } from '../settings';
import { type FittingRecents, fittingRecents } from './fittingRecents';
import { type Choice, KeyChain } from './KeyChain';
import { givenItems, type KeyItem, keyItems } from './keyItems';
import { KeyPreview } from './KeyPreview';
import { type PickerButton, pickerButtons, pickerTitle } from './pickerButtons';
import type { Subject } from './Subject';
import { firstMatch, typedItems } from './typedItems';

/** The list of keys, with its live preview. */
export class KeyPicker {
  private readonly list = vscode.window.createQuickPick<KeyItem>();
  private readonly preview: KeyPreview;
  private readonly chain: KeyChain;
  private readonly closed = new AbortController();
  private found: OfferedKey[] = [];
  private fitting: FittingRecents = { others: [] };
  private isNamingPreset = false;
  private choice: Choice | undefined;

  constructor(
    private readonly subject: Subject,
    panel: Panel,
    private readonly workers: Workers,
    private readonly recents: RecentKeys,
  ) {
    this.chain = new KeyChain(subject);
    this.preview = new KeyPreview(subject, workers, panel, ({ result }) => {
      if (result.outcome === 'refused') this.list.title = inert(result.message);
    });
  }

  pick(): Promise<Choice | undefined> {
    const { list } = this;
    const searched = this.search();
    list.placeholder = 'Pick the key to sort by, or type a regex';
    list.busy = true;
    list.onDidChangeValue(() => this.fill());
    list.onDidChangeActive(() => this.update());
    list.onDidTriggerButton((button) => void this.press(button));
    // An Enter that comes before the list is complete means the first item that matches in the complete one.
    list.onDidAccept(() =>
      list.busy
        ? void searched.then(() => this.accept(firstMatch(list.items, list.value)))
        : this.accept(this.itemOf(list.selectedItems)),
    );
    const scrolling = vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
      if (textEditor === this.subject.editor()) this.update();
    });
    this.update();
    list.show();

    return new Promise((resolve) => {
      list.onDidHide(() => {
        if (this.isNamingPreset) return;
        this.closed.abort();
        this.preview.dispose(this.choice === undefined);
        scrolling.dispose();
        list.dispose();
        resolve(this.choice);
      });
    });
  }

  private async search(): Promise<void> {
    const { source, options } = this.subject;
    const { signal } = this.closed;
    const scope = this.subject.scope.slice(0, 1);
    const job = { kind: 'candidates' as const, document: excerptFor(source, scope), scope, options };
    const [outcome, fitting] = await Promise.all([
      this.workers.run(job, signal),
      fittingRecents(this.recents.list(), this.subject, this.workers, signal),
    ]);
    if (signal.aborted) return;
    this.found = 'answer' in outcome ? outcome.answer : [];
    this.fitting = fitting;
    this.list.busy = false;
    this.fill();
  }

  private fill(): void {
    const { list, found, fitting, subject, chain } = this;
    const isFree = ({ title }: { title: string }): boolean =>
      !chain.links.some((link) => link.title === title);
    const { last, others } = fitting;
    // Only files on disk come as a sample. Logs there are merged by their time, whichever key was used last.
    const stamp = found.filter(({ title }) => title === 'time stamp' && subject.sampleNote !== undefined);
    const startsOnLast = last !== undefined && chain.links.length === 0 && stamp.length === 0;
    const items = keyItems(
      chain.links.length === 0 ? givenItems(subject) : [],
      [...new Set([...stamp, ...found])].filter(isFree),
      (last ? [last, ...others] : others).filter(isFree),
      startsOnLast,
      presetsFor(subject.about),
    );
    list.items = typedItems(items, list.value);
  }

  /** The window answers a moment after each keystroke, and until then may name an item that is no longer on offer. */
  private itemOf([item]: readonly KeyItem[]): KeyItem | undefined {
    const { items, value } = this.list;
    const isOffered = items.includes(item) && item.kind !== vscode.QuickPickItemKind.Separator;
    return isOffered ? item : firstMatch(items, value);
  }

  private update(): void {
    const { list, chain } = this;
    const item = this.itemOf(list.activeItems);
    const shown = chain.shown(item);
    list.title = pickerTitle(chain, shown);
    list.buttons = pickerButtons(chain, shown);
    this.preview.show(chain.alone(item));
  }

  private accept(item: KeyItem | undefined): void {
    if (this.closed.signal.aborted || item?.fault) return;
    this.choice = this.chain.endingIn(item);
    if (this.choice) this.list.hide();
  }

  private async press({ effect }: PickerButton): Promise<void> {
    const { list, chain } = this;
    const item = this.itemOf(list.activeItems);
    if (typeof effect === 'object') {
      chain.change(effect);
      return this.update();
    }
    if (effect === undefined || effect === 'thenBy') {
      if (effect === undefined) chain.removeLast();
      else if (!chain.add(item)) return;
      list.value = '';
      this.fill();
      return this.update();
    }
    const options = chain.endingIn(item)?.options;
    if (!options || isRefusal(options)) return;
    if (effect === 'copy') return copyKeybinding(options);
    this.isNamingPreset = true;
    await savePreset(options);
    this.isNamingPreset = false;
    this.fill();
    list.activeItems = list.items.filter(({ label }) => label === item?.label).slice(0, 1);
    list.show();
  }
}
