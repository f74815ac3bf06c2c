import * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';
import { storableOptions } from '../../engine/options/storableOptions';
import type { Candidate } from '../../engine/pointing/findCandidates';
import { bareResult, isRefusal, type Refusal, type Result } from '../../engine/Result';
import { excerptFor } from '../../engine/text/scope';
import type { Workers } from '../../worker/Workers';
import { savePreset } from '../commands/savePreset';
import { sourceOf } from '../document/sourceOf';
import { inert } from '../notices/inert';
import type { RecentKeys } from '../RecentKeys';
import { optionsFor, presetsFor } from '../settings';
import type { Sorter } from '../Sorter';
import type { Task } from '../Task';
import { type KeyItem, keyItems, regexItem } from './keyItems';
import { KeyPreview } from './KeyPreview';
import { changeOf, pickerButtons, pickerTitle } from './pickerButtons';

/** Lets the user pick a key, with a live preview, and sorts by it. */
export async function chooseKey(
  task: Task,
  sorter: Sorter,
  workers: Workers,
  recents: RecentKeys,
): Promise<Result> {
  if (task.scope.length === 0) return sorter.run(task);
  const choice = await new KeyPicker(task, sorter, workers, recents).pick();
  if (!choice) return bareResult('cancelled', 'No key was chosen; nothing changed.');
  if (isRefusal(choice.options)) return sorter.refuse(choice.options, task.document, task.options.showPanel);
  return sorter.run({ ...task, options: choice.options, title: choice.title });
}

interface Choice {
  options: Options | Refusal;
  title: string | undefined;
}

class KeyPicker {
  private readonly list = vscode.window.createQuickPick<KeyItem>();
  private readonly preview: KeyPreview;
  private readonly closed = new AbortController();
  private found: Candidate[] = [];
  /** What the buttons have changed. It holds for every item. */
  private overrides: Partial<Options> = {};
  private isNamingPreset = false;
  private choice: Choice | undefined;

  constructor(
    private readonly task: Task,
    sorter: Sorter,
    private readonly workers: Workers,
    private readonly recents: RecentKeys,
  ) {
    this.preview = new KeyPreview(task, workers, sorter.panel, ({ result }) => {
      this.list.busy = false;
      this.list.title = pickerTitle(
        this.settled(),
        result.outcome === 'refused' ? inert(result.message) : undefined,
      );
    });
  }

  pick(): Promise<Choice | undefined> {
    const { list } = this;
    list.placeholder = 'Pick the key to sort by, or type a regex';
    list.busy = true;
    list.onDidChangeValue(() => this.fill());
    list.onDidChangeActive(() => this.update());
    list.onDidTriggerButton((button) => void this.press(button));
    list.onDidAccept(() => this.accept());
    const scrolling = vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
      if (textEditor.document === this.task.document) this.update();
    });
    this.update();
    list.show();
    // The last key used is on offer at once, so that Enter need not wait for the search.
    if (this.recents.list().length > 0) this.fill();
    void this.search();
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
    const { document, scope, options } = this.task;
    const outcome = await this.workers.run(
      {
        kind: 'candidates',
        document: excerptFor(sourceOf(document), scope.slice(0, 1)),
        scope: scope.slice(0, 1),
        options,
      },
      this.closed.signal,
    );
    if (this.closed.signal.aborted) return;
    this.found = 'answer' in outcome ? outcome.answer : [];
    this.list.busy = false;
    this.fill();
  }

  private fill(): void {
    const { list, found, recents, task } = this;
    list.items = [...keyItems(found, recents.list(), presetsFor(task.document)), regexItem(list.value)];
  }

  /** The options that accepting the active item would sort with. */
  private options(item: KeyItem | undefined = this.list.activeItems[0]): Options | Refusal | undefined {
    if (!item?.key) return undefined;
    const { document, options } = this.task;
    const base = item.preset === undefined ? options : { preset: item.preset, showPanel: options.showPanel };
    return optionsFor({ ...base, ...item.key, ...this.overrides }, document);
  }

  private settled(): Options {
    const options = this.options();
    return options && !isRefusal(options) ? options : { ...this.task.options, ...this.overrides };
  }

  private update(): void {
    const settled = this.settled();
    this.list.title = pickerTitle(settled);
    this.list.buttons = pickerButtons(settled);
    this.preview.show(this.options());
  }

  private accept(): void {
    const item = this.list.selectedItems[0] ?? this.list.activeItems[0];
    const options = this.options(item);
    if (!options) return;
    this.choice = { options, title: item.title };
    this.list.hide();
  }

  private async press(button: vscode.QuickInputButton): Promise<void> {
    const change = changeOf(button);
    if (change) {
      this.overrides = { ...this.overrides, ...change };
      return this.update();
    }
    if (!this.options()) return;
    const [{ label }] = this.list.activeItems;
    this.isNamingPreset = true;
    await savePreset(storableOptions(this.settled()));
    this.isNamingPreset = false;
    this.fill();
    this.list.activeItems = this.list.items.filter((item) => item.label === label).slice(0, 1);
    this.list.show();
  }
}
