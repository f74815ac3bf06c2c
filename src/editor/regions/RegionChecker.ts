import type * as vscode from 'vscode';
import type { DocumentReport } from '../../engine/regions/checkDocument';
import { hasMarker } from '../../engine/regions/hasMarker';
import { formatOf } from '../../engine/text/Format';
import type { Excerpt } from '../../engine/text/Passage';
import type { Job, Spawn } from '../../worker/messages';
import { Workers } from '../../worker/Workers';
import type { FoundRules } from './rulesAbove';

/** The format comes from the file's name alone, as on the command line, since a language can be a user's setting. */
export function wholeText(document: vscode.TextDocument): Excerpt {
  const language = document.isUntitled || document.uri.fragment ? document.languageId : '';
  return { text: document.getText(), firstLine: 0, format: formatOf(document.uri.path, language) };
}

/** Has documents checked by a worker of its own, which starts only once there is a marker or a rules file. */
export class RegionChecker {
  private readonly workers: Workers;
  private readonly abort = new AbortController();

  constructor(spawn: Spawn) {
    this.workers = new Workers(spawn);
  }

  run<Kind extends Job['kind']>(job: Job & { kind: Kind }): ReturnType<typeof this.workers.run<Kind>> {
    return this.workers.run<Kind>(job, this.abort.signal);
  }

  /** Reads the text at once. Nothing if it has neither a marker nor a rules file above it. */
  async check(
    source: vscode.TextDocument,
    rules: FoundRules[],
    only?: number,
  ): Promise<DocumentReport | undefined> {
    const { version } = source;
    const document = wholeText(source);
    if (rules.length === 0 && !hasMarker(document.text)) return undefined;
    const rulesFiles = rules.map(({ text, relativePath }) => ({ text, relativePath }));
    // A pattern that stalls costs its worker, so the other regions are checked in a new try without it.
    for (const stalled: number[] = []; ;) {
      const outcome = await this.run({ kind: 'regions', document, rulesFiles, only, stalled });
      if ('answer' in outcome) return outcome.answer;
      if ('aborted' in outcome || source.version !== version) return undefined;
      const line = 'refusal' in outcome ? outcome.refusal.line : undefined;
      if (line === undefined || stalled.includes(line))
        return failure('refusal' in outcome ? outcome.refusal.message : outcome.failure);
      stalled.push(line);
    }
  }

  dispose(): void {
    this.abort.abort();
    this.workers.dispose();
  }
}

function failure(cause: string): DocumentReport {
  return {
    findings: [
      { line: 0, kind: 'error', message: `The order of this file's lists was not checked: ${cause}` },
    ],
    edits: [],
    origins: new Uint32Array(),
    hasRules: true,
    rulesErrors: [],
  };
}
