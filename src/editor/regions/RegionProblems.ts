import * as vscode from 'vscode';
import type { Finding } from '../../engine/regions/Finding';
import { hasMarker, RULES_FILE } from '../../engine/regions/hasMarker';
import { baseName } from '../../engine/wording';
import { tabsOf } from '../document/editorOf';
import type { RegionChecker } from './RegionChecker';
import { type FoundRules, isOnDisk, rulesAbove } from './rulesAbove';

/** A check waits for this long a pause in typing. */
const PAUSE_MS = 250;
const SOURCE = 'Sort Lines by Key';

/** What is known of a document that the user has open. */
interface Watched {
  rules?: Promise<FoundRules[]>;
  /** It has a marker or a rule, so every edit is checked. */
  isKept: boolean;
  timer?: ReturnType<typeof setTimeout>;
  /** The findings of one version. */
  checked?: { version: number; findings: Finding[] };
}

/** Keeps the Problems view up to date with the regions of open documents, and with the rules files above them. */
export class RegionProblems {
  private readonly ofDocuments = vscode.languages.createDiagnosticCollection('sortLinesByKey');
  private readonly ofRules = vscode.languages.createDiagnosticCollection('sortLinesByKey.rules');
  private readonly watched = new Map<vscode.TextDocument, Watched>();
  private readonly listeners: vscode.Disposable;
  /** Checks run one after another, so that they share one worker. */
  private queue = Promise.resolve();

  constructor(
    private readonly checker: RegionChecker,
    private readonly onMarker: (document: vscode.TextDocument) => void,
  ) {
    const { workspace, window } = vscode;
    const files = workspace.createFileSystemWatcher(`**/${RULES_FILE}`);
    this.listeners = vscode.Disposable.from(
      files,
      ...[files.onDidCreate, files.onDidChange, files.onDidDelete].map((event) =>
        event(() => this.readRulesAgain()),
      ),
      // The watcher sees nothing outside the workspace.
      workspace.onDidSaveTextDocument(
        ({ uri }) => baseName(uri.path) === RULES_FILE && this.readRulesAgain(),
      ),
      workspace.onDidChangeTextDocument((event) => this.onEdit(event)),
      ...[
        window.onDidChangeVisibleTextEditors,
        window.tabGroups.onDidChangeTabs,
        workspace.onDidOpenTextDocument,
        workspace.onDidCloseTextDocument,
      ].map((event) => event(() => this.followEditors())),
    );
    this.followEditors();
  }

  /** The findings that hold for the document as it is now. */
  findingsOf(document: vscode.TextDocument): Finding[] {
    const checked = this.watched.get(document)?.checked;
    return checked?.version === document.version ? checked.findings : [];
  }

  readRulesAgain(): void {
    this.ofRules.clear();
    for (const [document, state] of this.watched) {
      state.rules = undefined;
      this.schedule(document, state, 0);
    }
  }

  dispose(): void {
    for (const { timer } of this.watched.values()) clearTimeout(timer);
    this.watched.clear();
    vscode.Disposable.from(this.listeners, this.ofDocuments, this.ofRules).dispose();
  }

  private followEditors(): void {
    const visible = vscode.window.visibleTextEditors.map(({ document }) => document);
    for (const [document, { timer }] of this.watched) {
      if (!document.isClosed && (visible.includes(document) || tabsOf(document.uri).length > 0)) continue;
      clearTimeout(timer);
      this.watched.delete(document);
      this.ofDocuments.delete(document.uri);
    }
    for (const document of visible) {
      // Output and the old side of a diff cannot be mended.
      if (this.watched.has(document) || document.isClosed || !(document.isUntitled || isOnDisk(document.uri)))
        continue;
      const state = { isKept: false };
      this.watched.set(document, state);
      this.schedule(document, state, 0);
    }
  }

  private onEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const state = this.watched.get(document);
    if (!state || contentChanges.length === 0) return;
    if (state.isKept || mayAddMarker(document, contentChanges)) this.schedule(document, state, PAUSE_MS);
  }

  private schedule(document: vscode.TextDocument, state: Watched, delay: number): void {
    clearTimeout(state.timer);
    // Until the check has said otherwise, an edit has to lead to another.
    state.isKept = true;
    const timer = setTimeout(() => {
      this.queue = this.queue.then(() => (state.timer === timer ? this.check(document, state) : undefined));
    }, delay);
    state.timer = timer;
  }

  private async check(document: vscode.TextDocument, state: Watched): Promise<void> {
    const { timer } = state;
    const isWanted = (): boolean => state.timer === timer && this.watched.get(document) === state;
    const rules = await (state.rules ??= rulesAbove(document.uri));
    if (!isWanted()) return;
    const isMarked = hasMarker(document.getText());
    if (isMarked) this.onMarker(document);
    const report = await this.checker.check(document, rules);
    if (!isWanted()) return;
    const findings = report?.findings ?? [];
    state.isKept = isMarked || report?.hasRules === true;
    state.checked = { version: document.version, findings };
    this.ofDocuments.set(
      document.uri,
      findings.map((finding) => problemOf(finding, document)),
    );
    report?.rulesErrors.forEach((errors, at) =>
      this.ofRules.set(
        rules[at].uri,
        errors.map((error) => problemOf(error)),
      ),
    );
  }
}

/** Looks only at what was typed, so that typing in a document without a marker costs nothing. */
function mayAddMarker(
  document: vscode.TextDocument,
  changes: readonly vscode.TextDocumentContentChangeEvent[],
): boolean {
  if (changes.length > 1) return true;
  const [{ range, rangeOffset, text }] = changes;
  const lineOf = (position: vscode.Position): string => document.lineAt(position.line).text;
  const end = text.includes('\n') ? document.positionAt(rangeOffset + text.length) : range.start;
  return [text, lineOf(range.start), lineOf(end)].some(hasMarker);
}

export function problemOf(
  { line, kind, message }: Finding,
  document?: vscode.TextDocument,
): vscode.Diagnostic {
  const own = document?.lineAt(line);
  const range = new vscode.Range(
    line,
    own?.firstNonWhitespaceCharacterIndex ?? 0,
    line,
    own?.text.length ?? 1000,
  );
  const { Warning, Error } = vscode.DiagnosticSeverity;
  return Object.assign(new vscode.Diagnostic(range, message, kind === 'unsorted' ? Warning : Error), {
    source: SOURCE,
  });
}
