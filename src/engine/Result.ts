import type { Options } from './options/Options';

export type UnnecessaryReason = 'tooFewLines' | 'allKeysEqual' | 'alreadySorted';

export type RefusalReason =
  | 'noKeys'
  | 'invalidOption'
  | 'patternTimeout'
  | 'rangeTooLarge'
  | 'keyOutOfBounds'
  | 'missingKey'
  | 'ambiguous'
  | 'wouldBreak'
  | 'tooLarge'
  | 'readOnly'
  | 'documentChanged'
  | 'noEditor'
  | 'fileError';

/** What every command resolves to. A released interface: see docs/commands.md. */
export interface Result {
  outcome: 'sorted' | 'unnecessary' | 'refused' | 'cancelled' | 'shown';
  reason?: UnnecessaryReason | RefusalReason;
  message: string;
  notes: string[];
  /** Doubts that could mean a wrong order. They are in `notes` too. */
  warnings: string[];
  withKey: number;
  withoutKey: number;
  type?: string;
  /** The shape of the text. */
  record?: string;
  /** The file that `sortFile` wrote. */
  output?: string;
  algorithm: 'counting' | 'radix' | 'none';
  rangeTooLarge: boolean;
}

/** A button that sorts again with other options. */
export interface Remedy {
  title: string;
  options: Partial<Options>;
  /** Sort the list around the cursor instead. */
  aroundCursor?: boolean;
  /** The warning that it answers. */
  answers?: string;
}

/** A reason to think that the order may be wrong. */
export interface Doubt {
  message: string;
  remedy?: Remedy;
  /** Keys that differ may have been read as equal. */
  isPartial?: boolean;
  /** The document line that it is about. With `ifMoved`, it holds only if the sort moves that line, or without a line any. */
  line?: number;
  ifMoved?: boolean;
}

export interface Refusal {
  refused: RefusalReason;
  message: string;
  /** The document line at fault. */
  line?: number;
  remedies?: Remedy[];
}

export function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && value !== null && 'refused' in value;
}

/** The result of a command that counted no keys. */
export function bareResult(outcome: Result['outcome'], message: string, reason?: Result['reason']): Result {
  const result: Result = {
    outcome,
    message,
    notes: [],
    warnings: [],
    withKey: 0,
    withoutKey: 0,
    algorithm: 'none',
    rangeTooLarge: false,
  };
  return reason ? { ...result, reason } : result;
}
