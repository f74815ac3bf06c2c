import { isRefusal, type Refusal } from '../engine/Result';

/** Ends the work on files, from however deep inside it. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

export function fileError(message: string): Refused {
  return new Refused({ refused: 'fileError', message });
}

export function accepted<Answer>(answer: Answer | Refusal): Answer {
  if (isRefusal(answer)) throw new Refused(answer);
  return answer;
}
