import * as vscode from 'vscode';
import type { HostDisk } from '../../files/Disk';
import type { Spawn } from '../../worker/messages';
import { Workers } from '../../worker/Workers';
import { Explainer } from '../Explainer';
import { FileSorter } from '../files/FileSorter';
import { chooseKey } from '../picker/chooseKey';
import { RecentKeys } from '../RecentKeys';
import { registerKeeping } from '../regions/registerKeeping';
import { Sorter } from '../Sorter';
import { mergeFiles } from './mergeFiles';
import { openSample } from './openSample';
import { presetCompletion } from './presetCompletion';
import { type RunTask, startTask } from './startTask';

export function registerCommands(
  context: vscode.ExtensionContext,
  spawn: Spawn,
  disk?: HostDisk,
): FileSorter {
  const workers = new Workers(spawn);
  const recents = new RecentKeys(context.globalState);
  const explainer = new Explainer(spawn);
  const sorter = new Sorter(workers, explainer, recents, context);
  const files = new FileSorter(sorter.panel, workers, recents, disk);
  const command = (name: string, run: RunTask): vscode.Disposable =>
    vscode.commands.registerCommand(`sortLinesByKey.${name}`, (argument: unknown) =>
      startTask(sorter, argument, name, run),
    );

  context.subscriptions.push(
    workers,
    explainer,
    sorter,
    files,
    presetCompletion(),
    registerKeeping(spawn, () => sorter.lastSort),
    vscode.commands.registerCommand('sortLinesByKey.sortFile', (first, selected) =>
      files.start(first, selected),
    ),
    vscode.commands.registerCommand('sortLinesByKey.mergeFiles', (first, selected) =>
      mergeFiles(files, first, selected),
    ),
    command('sort', (task) => sorter.run(task)),
    command('sortDescending', (task) => sorter.run(task)),
    command('sortByName', (task) => sorter.run(task)),
    command('sortAtCursor', (task) => sorter.run(task)),
    command('sortAtCursorDescending', (task) => sorter.run(task)),
    command('showHistogram', (task) => sorter.run(task)),
    command('choose', (task, keyFault) => chooseKey(task, keyFault, sorter, workers, recents)),
    vscode.commands.registerCommand('sortLinesByKey.clearMarks', () => sorter.marks.clear()),
    vscode.commands.registerCommand('sortLinesByKey.openSample', () => openSample(context.extensionUri)),
  );
  return files;
}
