import type { Refusal } from '../../engine/Result';
import type { Edit } from '../../engine/rewrite/buildEdit';
import type { Task } from '../Task';
import { cheapestEdits } from './cheapestEdits';
import { withEditor } from './editorOf';
import { isCurrent } from './isCurrent';
import { lineRange } from './sourceOf';

export const DOCUMENT_CHANGED: Refusal = {
  refused: 'documentChanged',
  message: 'The document was changed or closed meanwhile, so nothing was sorted; run the command again.',
};

const READ_ONLY: Refusal = {
  refused: 'readOnly',
  message: 'This editor is read-only, so nothing was sorted; make it writable or sort a copy.',
};

/** Edits that are applied at once. They start an undo step and leave it open, unless the flags say otherwise. */
export interface Step {
  edits: Edit[];
  joinsLast?: boolean;
  closes?: boolean;
}

/** Applies the edits, or says why not. */
export async function applyEdits(
  task: Task,
  { edits, joinsLast = false, closes = false }: Step,
): Promise<Refusal | undefined> {
  const { document } = task;
  if (!isCurrent(task)) return DOCUMENT_CHANGED;
  return withEditor(task, async (editor) => {
    // The editor checks the version only from the call on, not from when the text was read.
    if (!editor || !isCurrent(task)) return DOCUMENT_CHANGED;
    const applied = await editor
      .edit(
        (builder) => {
          for (const { firstLine, lastLine, text } of cheapestEdits(document, edits))
            builder.replace(lineRange(document, firstLine, lastLine), text);
        },
        { undoStopBefore: !joinsLast, undoStopAfter: closes },
      )
      .then(undefined, () => false);
    if (!applied) return DOCUMENT_CHANGED;
    // In a read-only editor the call succeeds and changes nothing.
    return document.version === task.version ? READ_ONLY : undefined;
  });
}
