import type * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';
import type { Refusal } from '../../engine/Result';
import type { Scope, Source } from '../../engine/text/scope';
import { editorOf } from '../document/editorOf';
import { isCurrent } from '../document/isCurrent';
import { sourceOf } from '../document/sourceOf';
import type { About } from '../settings';
import type { Task } from '../Task';

/** The lines that a key is chosen for: those of an editor, or a sample of files. */
export interface Subject {
  about: About;
  source: Source;
  scope: Scope;
  options: Options;
  /** What is wrong with the key in the settings. `options` is then without that key. */
  keyFault?: Refusal;
  editor(): vscode.TextEditor | undefined;
  isCurrent(): boolean;
  /** Says that the lines are only a sample. */
  sampleNote?: string;
}

export function subjectOf(task: Task, keyFault: Refusal | undefined): Subject {
  const { document, scope, options } = task;
  return {
    about: document,
    source: sourceOf(document),
    scope,
    options,
    keyFault,
    editor: () => editorOf(task),
    isCurrent: () => isCurrent(task),
  };
}
