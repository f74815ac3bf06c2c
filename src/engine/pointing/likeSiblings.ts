import type { Profile } from '../profile/Profile';
import { CLOSE_FIT, ROW_FIT, RowModel } from '../profile/RowModel';
import type { Token } from '../profile/tokens';
import { recordAt, type Records } from '../shapes/Records';
import { withComments } from '../shapes/repeats/comments';
import { type LineRange, runAround, spread } from '../text/spread';

/** The siblings of a line that form a list with it. */
export interface Siblings {
  range: LineRange;
  /** The first line of each, and of the pointed one. */
  heads: number[];
  own: number;
  /** Most of them start alike and hold a value. */
  isList: boolean;
}

/** A list goes on past unlike lines if a like one is among so many. */
const REACH = 3;

/**
 * All the siblings in the line's run of non-blank lines, and beyond blank lines those that go on a loose list.
 * Where the line has a bullet or a number, a sentence above or below the others is none of them.
 */
export function likeSiblings(profile: Profile, siblings: Records, line: number, run: LineRange): Siblings {
  const records = withComments(profile, siblings);
  const { first, last, heads = first } = records;
  const own = recordAt(records, line);
  if (own < 0) return { range: run, heads: [], own: line, isList: false };
  const lead = profile.lead(heads[own]);
  // Rows of several values are alike whatever they start with, as `-rw-` and `drwx` do. A bullet makes no such row.
  const row = new RowModel([profile.tokens(heads[own])]);
  const isRow = row.valueCount > 1 && row.width > 3 && /^\S{2}/.test(profile.content(heads[own]));
  const isLike = (record: number): boolean => {
    const other = profile.lead(heads[record]);
    if (other.form === lead.form || (lead.marks !== '' && other.marks === lead.marks)) return true;
    return isRow && row.fit(profile.tokens(heads[record])) >= CLOSE_FIT;
  };
  const touches = (record: number): boolean => first[record + 1] === last[record] + 1;
  const all = { from: 0, to: first.length };
  let { from, to } = runAround(all, own, (record) => touches(record < own ? record : record - 1));
  const isMarked = !/^[a0]?$/.test(lead.form);
  const isTall = (record: number): boolean => last[record] > heads[record];
  const inRun = spread(from, to);
  const isBulleted = profile.format === 'markdown' && isMarked;
  const isLoose = inRun.filter(isLike).length === 1 || inRun.some(isTall) || isBulleted;
  /** A plain line goes on the list only if it stands alone too, and is of the same make. */
  const goesOn = (record: number): boolean =>
    isLike(record) &&
    (isMarked ||
      (isTall(own)
        ? isTall(record) || profile.lead(heads[record]).label === lead.label
        : !touches(record) &&
          !touches(record - 1) &&
          profile.hasDigits(heads[record]) === profile.hasDigits(heads[own])));
  if (isTall(own) || (isMarked && inRun.filter(isLike).length > 1) || (isMarked && isLoose)) {
    const belongs = (record: number): boolean =>
      isLike(record) && (isMarked || isTall(record) || profile.hasDigits(heads[record]));
    const near = { from, to };
    const isNearMore = (record: number): boolean =>
      (record < own
        ? spread(Math.max(near.from, record - REACH + 1), record)
        : spread(record + 1, Math.min(near.to, record + REACH))
      ).some(belongs);
    ({ from, to } = runAround(near, own, (record) => belongs(record) || (!isBulleted && isNearMore(record))));
  }
  const rows =
    !isTall(own) && !isMarked && to - from > 3 ? likeRows(profile, heads, { from, to }, own) : { from, to };
  if (rows.to - rows.from < to - from)
    return {
      range: { from: first[rows.from], to: last[rows.to - 1] + 1 },
      heads: [],
      own: heads[own],
      isList: true,
    };
  if (isLoose) [from, to] = [runAround(all, from, goesOn).from, runAround(all, to - 1, goesOn).to];
  const sample = spread(from, to, 200);
  const keyed = sample.filter((record) => isLike(record) && profile.hasDigits(heads[record]));
  return {
    range: { from: first[from], to: last[to - 1] + 1 },
    heads: sample.map((record) => heads[record]),
    own: heads[own],
    isList: keyed.length > 1 && 2 * keyed.length > sample.length,
  };
}

/** Rows end where this many lines in a row are unlike them. */
const GAP = 8;

/** Where the pointed line is a row of several values, the like rows round it, grown outward. */
function likeRows(profile: Profile, heads: Uint32Array, { from, to }: LineRange, own: number): LineRange {
  const tokensOf = (record: number): Token[] => profile.tokens(heads[record]);
  const pointed = new RowModel([tokensOf(own)]);
  const near = spread(Math.max(from, own - GAP), Math.min(to, own + GAP)).filter(
    (record) => pointed.fit(tokensOf(record)) >= CLOSE_FIT,
  );
  const model = new RowModel(near.map(tokensOf));
  if (near.length < 3 || model.valueCount < 2 || model.width < 3) return { from, to };
  const endOf = (step: number, limit: number): number => {
    let last = own;
    for (let record = own + step; record !== limit; record += step) {
      if (model.fit(tokensOf(record)) >= ROW_FIT) last = record;
      else if (Math.abs(record - last) >= GAP) return last;
    }
    // A few lines at the end are for the frame to judge.
    return limit - step;
  };
  return { from: endOf(-1, from - 1), to: endOf(1, to) + 1 };
}
