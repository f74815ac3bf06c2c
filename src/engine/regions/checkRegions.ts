import { UNWATCHED, type Watch } from '../keys/Locator';
import type { Options } from '../options/Options';
import { keysOf } from '../options/optionTable';
import type { Edit } from '../rewrite/buildEdit';
import type { Format } from '../text/Format';
import { passageOf } from '../text/Passage';
import { remembered } from '../text/remembered';
import { Draft, type Row, textOf } from './Draft';
import { errorAt, type Finding } from './Finding';
import { findMarkers } from './findMarkers';
import { listBetween } from './listBetween';
import { type ListSpan, listsAtPath } from './listsAtPath';
import { misplaced } from './misplaced';
import { pairMarkers, type Region } from './pairMarkers';
import type { Rule } from './readRules';
import { sortSpan } from './sortSpan';

export interface RegionsRequest {
  /** All of a file. It may have a byte-order mark and line ends of both kinds. */
  text: string;
  format: Format;
  /** The rules for this file, from `rulesFor`. */
  rules?: Rule[];
  /** Sort only this `region` of a finding, and the regions inside it. */
  only?: number;
  /** The lines that the watch was last told in earlier tries, whose pattern never returned. */
  stalled?: number[];
}

export interface RegionsReport {
  /** By line. Each unsorted region has one. */
  findings: Finding[];
  /** With every region sorted that has no error. */
  text: string;
  /** The same as edits, in document order. */
  edits: Edit[];
  /** For each line of `text`, the given line that it came from. */
  origins: Uint32Array;
}

/** A sort may change the keys of another, so they are all repeated until nothing moves. */
const MOST_ROUNDS = 4;

/**
 * Checks and sorts the regions of a text and the lists that its rules name. Checking the result finds no disorder.
 * The watch is told the line that stands for the region at work. If a pattern stalls, call again with it in `stalled`.
 */
export function checkRegions(request: RegionsRequest, watch: Watch = UNWATCHED): RegionsReport {
  const barred = new Map<Region['start'] | Rule, Finding>();
  for (;;) {
    const check = new Check(request, watch, barred);
    if (!check.settle()) continue;
    const { draft, findings } = check;
    return {
      findings: [...findings.values(), ...barred.values()].sort((a, b) => a.line - b.line),
      ...draft.result(),
      origins: Uint32Array.from(draft.rows, ({ origin }) => origin),
    };
  }
}

/** One list to sort. `source` is its start marker's line or its rule. */
interface Target {
  source: number | Rule;
  region: number;
  span: ListSpan;
  options: Options;
}

class Check {
  readonly draft: Draft;
  readonly findings = new Map<string, Finding>();
  private readonly regions: Region[];
  private readonly strays: number[];
  /** What moved in the round at work. */
  private moved: Target[] = [];
  private isVoid = false;
  /** The lines with a blank one for each marker, so that no record takes a marker for its comment. */
  private readonly unmarked = remembered((rows: Row[]): Row[] => {
    const markers = new Set(this.regions.flatMap(({ start, end }) => [start, end]));
    return rows.map((row) => (markers.has(row.origin) ? { ...row, text: '' } : row));
  });

  constructor(
    private readonly request: RegionsRequest,
    private readonly watch: Watch,
    /** What may not be sorted, as an earlier try showed. */
    private readonly barred: Map<Target['source'], Finding>,
  ) {
    this.draft = new Draft(request.text);
    const { regions, errors, strays } = pairMarkers(findMarkers(this.draft.lines(), request.format));
    [this.regions, this.strays] = [regions, strays];
    for (const error of errors) this.findings.set(`${error.line} ${error.message}`, error);
  }

  /** False if something was sorted that should not have been. It is then barred, and the draft is of no use. */
  settle(): boolean {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.moved = [];
      this.sortRegions();
      this.request.rules?.forEach((rule) => this.sortRule(rule));
      if (this.isVoid) return false;
      if (this.moved.length === 0) return true;
    }
    const message =
      'This list never comes to rest: another rule or marker, or its own sort, undoes its order.';
    for (const { source, region } of this.moved) this.barred.set(source, errorAt(region, message));
    return false;
  }

  private sortRegions(): void {
    const { draft, regions, request } = this;
    const chosen = regions.find(({ start }) => start === request.only);
    for (const { start, end, options } of regions) {
      const isWanted = request.only === undefined || (chosen && start >= chosen.start && end <= chosen.end);
      if (!options || !isWanted) continue;
      const span = listBetween(draft.rows, draft.lineOf(start), draft.lineOf(end), request.format);
      if (span) this.sort({ source: start, region: start, span, options });
    }
  }

  private sortRule(rule: Rule): void {
    const { draft, request } = this;
    const { rows } = draft;
    const lists = rule.path
      ? listsAtPath(passageOf({ text: textOf(rows), firstLine: 0, format: request.format }), rule.path)
      : [{ first: 0, last: rows.length - 1 }];
    for (const span of lists.reverse()) {
      if ('kind' in span) {
        const line = rows[span.line].origin;
        this.findings.set(`${line} ${span.message}`, { ...span, line });
        continue;
      }
      const own = rows.slice(span.first, span.last + 1);
      const region = own.reduce((least, { origin }) => Math.min(least, origin), Infinity);
      if ((request.only ?? region) === region)
        this.sort({ source: rule, region, span, options: rule.options });
    }
  }

  private sort(target: Target): void {
    const { draft, request, watch } = this;
    const { source, region, span, options } = target;
    if (this.barred.has(source)) return;
    if (request.stalled?.includes(region) && keysOf(options).some(({ pattern }) => pattern !== ''))
      return this.fail(target, 'The pattern took too long on a line, and was stopped; simplify it.');
    const isInside = (line: number): boolean => line >= span.first && line <= span.last;
    // A marker without its partner has its own error, and leaves in doubt what belongs together.
    if (this.strays.some((line) => isInside(draft.lineOf(line)))) return;
    const inner = this.regions
      .map(({ start, end }) => ({ start: draft.lineOf(start), end: draft.lineOf(end) }))
      .filter(({ start, end }) => isInside(start) || isInside(end));
    const whole = inner.reduce(
      (own, { start, end }) => ({ ...own, first: Math.min(own.first, start), last: Math.max(own.last, end) }),
      span,
    );
    const { rows } = draft;
    const sorted = sortSpan({
      rows,
      unmarked: this.unmarked(rows),
      format: request.format,
      span: whole,
      options,
      inner,
      watch: { tick: () => watch.tick(region), rest: () => watch.rest() },
    });
    if (!sorted) return;
    if (!Array.isArray(sorted)) return this.fail(target, sorted.message, rows[sorted.line ?? -1]?.origin);
    const key = this.keyOf(target);
    if (!this.findings.has(key))
      this.findings.set(key, { ...misplaced(rows.slice(whole.first, whole.last + 1), sorted), region });
    draft.replace(whole.first, whole.last, sorted);
    this.moved.push(target);
  }

  private fail(target: Target, message: string, line: number = target.region): void {
    const [key, error] = [this.keyOf(target), { ...errorAt(line, message), region: target.region }];
    const earlier = this.findings.get(key);
    if (!earlier) this.findings.set(key, error);
    else if (earlier.kind === 'unsorted') {
      this.barred.set(target.source, error);
      this.isVoid = true;
    }
  }

  private keyOf({ source, region }: Target): string {
    return `${region}/${typeof source === 'number' ? '' : this.request.rules?.indexOf(source)}`;
  }
}
