/** Something to report about a region, a marker or a rule. */
export interface Finding {
  /** From 0, in the text as it was given. */
  line: number;
  /** `error`: a bad marker or rule, a refusal or a warning. Nothing is edited for it. */
  kind: 'unsorted' | 'error';
  /** It may quote the text, control codes included. */
  message: string;
  /** The line that stands for the region: its start marker, or the first line of a rule's list. */
  region?: number;
}

export function errorAt(line: number, message: string): Finding {
  return { line, kind: 'error', message };
}
