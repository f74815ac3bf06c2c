import { isLiteral } from '../../profile/leads';
import type { Profile } from '../../profile/Profile';
import type { LineSpan } from '../../text/scope';
import { spread } from '../../text/spread';
import type { Records } from '../Records';

/** A trait of a line that most records have exactly once, such as the label `year`. */
export interface Anchor {
  trait: string;
  /** The share of the records that have it once, and that have digits in that line. */
  share: number;
  keyed: number;
  isField: boolean;
  /** It is the first line of every record that has it. */
  opens: boolean;
  /** The line that has it in the first such record, which tells two anchors on one line. */
  line: number;
}

/** Fields are optional, so an anchor need not be in all records. */
const ANCHOR_SHARE = 0.6;
/** Of a longer record, the top says enough. */
const MOST_LINES = 60;

/** What some records of several lines have in common. */
export class Repetition {
  readonly anchors: Anchor[];
  /** The share of the records that have more than one line. */
  readonly tall: number;
  readonly count: number;

  constructor(
    private readonly profile: Profile,
    samples: Records[],
  ) {
    const found = new Map<string, Anchor>();
    const records = samples.flatMap((some) => [...some.first.keys()].map((record) => ownLines(some, record)));
    const each = 1 / Math.max(1, records.length);
    for (const span of records) {
      for (const [trait, line] of this.traitsOnce(span)) {
        const anchor = found.get(trait) ?? { trait, share: 0, keyed: 0, isField: true, opens: true, line };
        anchor.share += each;
        anchor.keyed += profile.hasDigits(line) ? each : 0;
        anchor.isField &&= profile.lead(line).isField;
        anchor.opens &&= line === span.first;
        found.set(trait, anchor);
      }
    }
    this.count = records.length;
    this.tall = records.filter(({ first, last }) => last > first).length * each;
    this.anchors = [...found.values()].filter(({ share }) => share >= ANCHOR_SHARE && share > 1.5 * each);
  }

  /** The largest share of any anchor that passes a test. */
  best(measure: (anchor: Anchor) => number | false): number {
    return Math.max(0, ...this.anchors.map((anchor) => Number(measure(anchor))));
  }

  /** How many different lines are anchors that pass a test. */
  linesWith(test: (anchor: Anchor) => boolean): number {
    return new Set(this.anchors.filter(test).map(({ line }) => line)).size;
  }

  /** Whether a record has a fair part of what the others have. A title or `WEBVTT` has not. */
  isLike(span: LineSpan): boolean {
    const own = new Set(
      spread(span.first, Math.min(span.last + 1, span.first + MOST_LINES)).flatMap(
        (line) => this.profile.lead(line).traits,
      ),
    );
    const literal = this.anchors.filter(({ trait }) => isLiteral(trait));
    const telling =
      literal.length > 1 ? literal : this.anchors.filter(({ trait }) => !trait.endsWith('form a'));
    const met = telling.filter(({ trait }) => own.has(trait));
    return (
      3 * met.length > telling.length ||
      telling.length === 0 ||
      met.some(({ opens, trait }) => opens && isLiteral(trait))
    );
  }

  private traitsOnce({ first, last }: LineSpan): [string, number][] {
    const lineOf = new Map<string, number>();
    for (let line = first; line <= Math.min(last, first + MOST_LINES); line++) {
      if (this.profile.lines.isBlank(line)) continue;
      for (const trait of this.profile.lead(line).traits) lineOf.set(trait, lineOf.has(trait) ? -1 : line);
    }
    return [...lineOf].filter(([, line]) => line >= 0);
  }
}

/** A record without the comments above it. */
export function ownLines({ first, heads, last }: Records, record: number): LineSpan {
  return { first: (heads ?? first)[record], last: last[record] };
}
