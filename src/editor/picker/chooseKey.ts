import { bareResult, isRefusal, type Refusal, type Result } from '../../engine/Result';
import type { Workers } from '../../worker/Workers';
import type { RecentKeys } from '../RecentKeys';
import type { Sorter } from '../Sorter';
import type { Task } from '../Task';
import { KeyPicker } from './KeyPicker';
import { subjectOf } from './Subject';

/** Lets the user pick a key, with a live preview, and sorts by it. */
export async function chooseKey(
  task: Task,
  keyFault: Refusal | undefined,
  sorter: Sorter,
  workers: Workers,
  recents: RecentKeys,
): Promise<Result> {
  if (task.scope.length === 0) return sorter.run(task);
  sorter.marks.clear();
  const choice = await new KeyPicker(subjectOf(task, keyFault), sorter.panel, workers, recents).pick();
  if (!choice) return bareResult('cancelled', 'No key was chosen; nothing changed.');
  if (isRefusal(choice.options)) return sorter.refuse(choice.options, task.document, task.options.showPanel);
  return sorter.run({ ...task, options: choice.options, title: choice.title });
}
