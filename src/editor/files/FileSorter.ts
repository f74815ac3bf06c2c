import * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';
import { NO_KEY } from '../../engine/options/optionTable';
import { refusalReport } from '../../engine/report/Report';
import { bareResult, isRefusal, type Refusal, type Result } from '../../engine/Result';
import { Lines } from '../../engine/text/Lines';
import { baseName, plural, quoted } from '../../engine/wording';
import type { HostDisk } from '../../files/Disk';
import type { Workers } from '../../worker/Workers';
import { keepingActions, remedyActions, wantsOtherKey } from '../actionsFor';
import { announce, notify } from '../notices/announce';
import { inert } from '../notices/inert';
import { withProgress } from '../notices/withProgress';
import type { Panel } from '../panel/Panel';
import type { Choice } from '../picker/KeyChain';
import { KeyPicker } from '../picker/KeyPicker';
import type { Subject } from '../picker/Subject';
import type { RecentKeys } from '../RecentKeys';
import { optionsFor, optionsToChooseFrom } from '../settings';
import { chooseOutput, keepOrReplace } from './chooseOutput';
import { fileArguments } from './fileArguments';
import { stateOf } from './fileStates';
import { aboutFile, fileRequestOf, type FileTask } from './FileTask';
import { Inputs } from './Inputs';
import { performFileTask, type Seen } from './performFileTask';

/** The command that sorts files on disk. */
export class FileSorter {
  private readonly running = new Map<AbortController, Promise<unknown>>();

  constructor(
    private readonly panel: Panel,
    private readonly workers: Workers,
    private readonly recents: RecentKeys,
    private readonly disk: HostDisk | undefined,
  ) {}

  async start(first: unknown, selected?: unknown): Promise<Result> {
    const given = fileArguments(first, selected);
    if (isRefusal(given)) return this.refuse(given, undefined);
    const { inputs } = given;
    const about = aboutFile(inputs[0]);
    const asks = given.options === undefined;
    const { options, keyFault } = asks
      ? optionsToChooseFrom(undefined, about)
      : { options: optionsFor(given.options, about) };
    if (isRefusal(options)) return this.refuse(options, undefined);
    const task = { inputs, about, options };
    const choice = asks ? await this.choose(task, keyFault) : { options };
    return this.runChoice(choice, task, async (chosen, title) => {
      const output = given.output ?? (await chooseOutput(inputs));
      return output ? this.run({ ...task, output, options: chosen }, title) : noName();
    });
  }

  /** Cancels all sorts, and resolves when their temporary files are gone. */
  async stop(): Promise<void> {
    this.dispose();
    await Promise.allSettled(this.running.values());
  }

  dispose(): void {
    for (const abort of this.running.keys()) abort.abort();
  }

  private async runChoice(
    choice: Partial<Choice> | undefined,
    task: Omit<FileTask, 'output'>,
    run: (options: Options, title?: string) => Promise<Result>,
  ): Promise<Result> {
    if (!choice?.options) return bareResult('cancelled', 'No key was chosen; nothing changed.');
    if (isRefusal(choice.options)) return this.refuse(choice.options, task);
    return run(choice.options, choice.title);
  }

  private async choose(
    task: Omit<FileTask, 'output'>,
    keyFault?: Refusal,
  ): Promise<Partial<Choice> | undefined> {
    const { about, options } = task;
    const inputs = await Inputs.of(task.inputs, this.disk);
    const onDisk = this.disk !== undefined && task.inputs.every(({ scheme }) => scheme === 'file');
    const contents = isRefusal(inputs) ? inputs : await inputs.contents(onDisk, 1);
    if (isRefusal(contents)) return { options: contents };
    const request = fileRequestOf(task);
    const outcome = await this.workers.run(
      { kind: 'sample', inputs: contents, ...request },
      new AbortController().signal,
    );
    // Without a sample there is nothing to choose from, and the sort says why.
    if (!('answer' in outcome)) return { options: keyFault ?? options };
    if (isRefusal(outcome.answer)) return { options: outcome.answer };
    const lines = new Lines(outcome.answer);
    const subject: Subject = {
      about,
      source: {
        lineCount: lines.count,
        format: request.format,
        text: (first, last) => lines.slice(first, last),
      },
      scope: [{ first: 0, last: lines.count - 1 }],
      options,
      keyFault,
      editor: () => undefined,
      isCurrent: () => true,
      sampleNote: `This preview is of the start of the file; the sort takes all of ${task.inputs.length > 1 ? 'each' : 'it'}.`,
    };
    return new KeyPicker(subject, this.panel, this.workers, this.recents).pick();
  }

  private async run(task: FileTask, title?: string): Promise<Result> {
    const { inputs, about, output, options } = task;
    const abort = new AbortController();
    const what = inputs.length > 1 ? plural(inputs.length, 'file') : inert(baseName(about.uri.path));
    const work = withProgress(
      `Sorting ${what}…`,
      (progress) => performFileTask(task, this.workers, this.disk, abort.signal, progress),
      () => abort.abort(),
    );
    this.running.set(abort, work);
    const { report, seen } = await work.finally(() => this.running.delete(abort));

    const { result } = report;
    const redoWith = (chosen: Options, name?: string): Promise<Result> =>
      this.redo({ ...task, options: chosen }, seen, name);
    const redo = (change: Partial<Options>): unknown => redoWith({ ...options, ...change }, title);
    const actions = remedyActions(report, (remedy) => redo(remedy.options));
    const open = {
      title: 'Open Result',
      run: (): unknown => vscode.commands.executeCommand('vscode.open', output, vscode.ViewColumn.One),
    };
    const chooseAgain = async (): Promise<unknown> =>
      this.runChoice(await this.choose({ ...task, options: { ...options, ...NO_KEY } }), task, redoWith);
    if (wantsOtherKey(result, options))
      actions.push({ title: 'Choose Key…', run: chooseAgain, isMain: actions.length === 0 });
    if (result.output) {
      actions.push(open, ...keepingActions(result, options));
      this.recents.remember(options, title);
    }
    announce(
      this.panel,
      { run: { report }, actions, sortIn: (order) => redo({ order }) },
      about,
      options.showPanel,
    );
    if (result.output && !this.panel.isVisible)
      notify(vscode.window.showInformationMessage, result.message, [open]);
    return result;
  }

  /** A button sorts the same inputs again, and replaces only what the sort before it saw or wrote. */
  private async redo(task: FileTask, seen: Seen, title?: string): Promise<Result> {
    const changed = await seen.inputs?.firstChanged();
    if (changed) {
      const message = `${quoted(changed)} was replaced or changed, so this sort cannot be redone; run Sort File by Key… to sort it as it is now.`;
      return this.refuse({ refused: 'documentChanged', message }, task);
    }
    const isTaken = (await stateOf(task.output, this.disk)) && (await seen.output.firstChanged());
    const output = isTaken ? await keepOrReplace(task.output) : task.output;
    return output ? this.run({ ...task, output }, title) : noName();
  }

  private refuse(refusal: Refusal, task: Omit<FileTask, 'output'> | undefined): Result {
    const run = { report: refusalReport(refusal) };
    return announce(this.panel, { run, actions: [] }, task?.about, task?.options.showPanel);
  }
}

function noName(): Result {
  return bareResult('cancelled', 'No name was chosen for the result; nothing changed.');
}
