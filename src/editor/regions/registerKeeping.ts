import * as vscode from 'vscode';
import type { Spawn } from '../../worker/messages';
import type { Task } from '../Task';
import { keepThisSorted } from './keepThisSorted';
import { MarkerCompletion } from './MarkerCompletion';
import { regionActions } from './regionActions';
import { RegionChecker } from './RegionChecker';
import { RegionProblems } from './RegionProblems';

/** Sets up all that keeps lists sorted: the command, the problems, their fixes and the completion in markers. */
export function registerKeeping(spawn: Spawn, lastSort: () => Task | undefined): vscode.Disposable {
  const checker = new RegionChecker(spawn);
  const completion = new MarkerCompletion();
  const problems = new RegionProblems(checker, (document) => completion.offerIn(document));
  return vscode.Disposable.from(
    problems,
    completion,
    checker,
    regionActions(checker, problems),
    vscode.commands.registerCommand('sortLinesByKey.keepSorted', async (argument: unknown) => {
      const result = await keepThisSorted(checker, lastSort(), argument);
      if (result.outcome === 'kept') problems.readRulesAgain();
      return result;
    }),
  );
}
