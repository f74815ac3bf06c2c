import { commasIn, fieldsOf, signBefore } from '../keys/candidates/keyPatterns';
import type { Sample } from '../keys/candidates/Sample';
import { Profile } from '../profile/Profile';
import { Kind } from '../values/firstValue';
import { type Found, valuesIn } from '../values/valuesIn';

/** What a value is in its line, apart from its digits. */
interface Role {
  found: Found;
  /** The words on its two sides, and the label of its line. */
  before: string;
  after: string;
  lead: string;
  /** It is no part of a word or a path. */
  isFree: boolean;
  /** It starts a word. */
  isApart: boolean;
  /** How many fields come before it, how many values that start a word, and the columns of its ends. */
  field: number;
  rank: number;
  left: number;
  right: number;
  /** How many commas outside strings come before it, and how many its line has. */
  item: number;
  commas: number;
}

const MOST_VALUES = 100;

/** `512` is like `4.0K` and `2s`, `1.9` like `1.9.2`, and `4:05` like `45s`. */
export function areAlike(one: Kind, other: Kind): boolean {
  const pairs: [Kind, Kind][] = [
    [Kind.number, Kind.size],
    [Kind.number, Kind.version],
    [Kind.clock, Kind.duration],
    [Kind.clock, Kind.date],
  ];
  return one === other || pairs.some((pair) => pair.includes(one) && pair.includes(other));
}

/** How well a value agrees with the pointed one. */
const [SAME_ROLE, SAME_COLUMN, OTHER_KIND, UNRELATED, OTHER_ROLE] = [1, 0.1, -0.25, -0.5, -1];
/** What each sign of the same role adds. A column counts most where blanks pad it, and least where it is chance. */
const SIGNS = { word: 0.2, lead: 0.2, paddedColumn: 0.3, field: 0.15, rank: 0.05, column: 0.05 };

/** Tells whether a value in another line has the role that the pointed one has in its own. */
export class Roles {
  private readonly byLine = new Map<number, Role[]>();
  private readonly fieldsByLine = new Map<number, RegExpExecArray[]>();
  private readonly own: Role;
  private readonly isPadded: boolean;
  /** Words that stand by other values in the lines that have the pointed one's word too. */
  private readonly taken = { before: new Set<string>(), after: new Set<string>() };

  constructor(
    private readonly sample: Sample,
    readonly pointed: Found,
  ) {
    this.own = this.roleOf(pointed);
    const { lines } = sample.block;
    const sampled = sample.records
      .slice(0, 50)
      .map((record) => lines.slice(sample.list.records.first[record]));
    this.isPadded =
      2 * sampled.filter((text) => / {2}/.test(text.slice(0, this.own.right + 2))).length > sampled.length;
    for (const record of sample.records) {
      const roles = this.rolesIn(sample.block.lines.start(sample.list.records.first[record]));
      for (const side of ['before', 'after'] as const) {
        const bearers = roles.filter((role) => role[side] === this.own[side]);
        if (this.own[side] === '' || bearers.length !== 1) continue;
        for (const role of roles)
          if (role !== bearers[0] && role[side] !== '') this.taken[side].add(role[side]);
      }
    }
  }

  /** Above 0 if it has, and the more the closer; below 0 if it has another. */
  agreement(found: Found): number {
    const { own } = this;
    const role = this.roleOf(found);
    const isAligned = shareEdge(role, own);
    // A column may mix kinds, as `0` among durations and `3w0d` among `10:02:11` do.
    if (!areAlike(found.kind, own.found.kind))
      return isAligned && shareField(role, own) && role.isFree ? SAME_COLUMN : OTHER_KIND;
    const isWorded = this.sharesWord(role);
    if (role.isFree !== own.isFree || (!isWorded && this.isElsewhere(role))) return OTHER_ROLE;
    const isInItem = areListed(role, own) && role.item === own.item;
    const signs =
      SIGNS.word * Number(isWorded) +
      SIGNS.lead * Number(own.lead !== '' && role.lead === own.lead) +
      SIGNS[this.isPadded ? 'paddedColumn' : 'column'] * Number(isAligned) +
      SIGNS.field * Number(shareField(role, own)) +
      SIGNS.rank * Number(role.rank === own.rank || isInItem);
    return signs > 0 || (found.kind !== Kind.number && found.kind === own.found.kind)
      ? SAME_ROLE + signs
      : UNRELATED;
  }

  /** Without the pointed word, its place or its own word shows a value to have another role. */
  private isElsewhere(role: Role): boolean {
    const { own } = this;
    if ((areListed(role, own) && role.item !== own.item) || this.isStandIn(role)) return true;
    const isPlaced = (shareField(role, own) || role.rank === own.rank) && shareEdge(role, own);
    return this.isAnother(role) && !(isPlaced && !this.taken.after.has(role.after));
  }

  /** It is under the pointed value; or, in a row that `mayBePushed`, in the same field of as many. */
  isInColumn(found: Found, mayBePushed: boolean): boolean {
    const role = this.roleOf(found);
    return (
      shareEdge(role, this.own) ||
      (mayBePushed && role.field === this.own.field && this.fieldCount(role) === this.fieldCount(this.own))
    );
  }

  private fieldCount({ found }: Role): number {
    const { lines } = this.sample.block;
    return this.fieldsOn(lines.lineAt(found.start)).length;
  }

  private fieldsOn(line: number): RegExpExecArray[] {
    if (!this.fieldsByLine.has(line))
      this.fieldsByLine.set(line, fieldsOf(this.sample.block.lines.slice(line), 2 * MOST_VALUES));
    return this.fieldsByLine.get(line) as RegExpExecArray[];
  }

  private sharesWord(role: Role): boolean {
    return (['before', 'after'] as const).some(
      (side) => this.own[side] !== '' && role[side] === this.own[side],
    );
  }

  /** Its line has the pointed word by another value, or its own word is one that other values have. */
  private isAnother(role: Role): boolean {
    const { own, taken } = this;
    const isElsewhere = this.rolesIn(role.found.start).some(
      (other) =>
        other.found.end !== role.found.end &&
        areAlike(other.found.kind, own.found.kind) &&
        this.sharesWord(other),
    );
    return isElsewhere || taken.after.has(role.after) || taken.before.has(role.before);
  }

  /** Its line has a `-` in the pointed field, or nothing in the pointed column while it stands in another. */
  private isStandIn(role: Role): boolean {
    const { lines } = this.sample.block;
    const { own } = this;
    const text = lines.slice(lines.lineAt(role.found.start));
    const field = this.fieldsOn(lines.lineAt(role.found.start)).at(own.field);
    if (this.isPadded && shareEdge(role, own)) return false;
    const isInOtherColumn =
      this.isPadded &&
      text.slice(own.left, own.right).trim() === '' &&
      this.rolesIn(own.found.start).some((other) => shareEdge(other, role));
    const isDashed = field !== undefined && role.field > own.field && /^"?-+"?$/.test(field[0]);
    if (!isInOtherColumn && !isDashed) return false;
    // Counted from the right, it may still be in its place.
    const [count, ownCount] = [this.fieldCount(role), this.fieldCount(own)];
    return isDashed ? count - role.field !== ownCount - own.field : count < ownCount;
  }

  private roleOf(found: Found): Role {
    const roles = this.rolesIn(found.start);
    const rank = roles.filter((role) => role.isApart && role.found.end <= found.start).length;
    const { lines } = this.sample.block;
    return (
      roles.find((role) => role.found.end === found.end) ??
      this.describe(found, rank, commasIn(lines.slice(lines.lineAt(found.start))))
    );
  }

  /** The values of the line that holds an offset. */
  private rolesIn(offset: number): Role[] {
    const { lines } = this.sample.block;
    const line = lines.lineAt(offset);
    let roles = this.byLine.get(line);
    if (roles) return roles;
    this.byLine.set(line, (roles = []));
    const commas = commasIn(lines.slice(line));
    let rank = 0;
    for (const found of valuesIn(lines.text, lines.start(line), lines.end(line))) {
      if (roles.push(this.describe(found, rank, commas)) > MOST_VALUES) break;
      if (roles[roles.length - 1].isApart) rank++;
    }
    return roles;
  }

  private describe(found: Found, rank: number, commas: number[]): Role {
    const { lines, passage } = this.sample.block;
    const line = lines.lineAt(found.start);
    const left = found.start - lines.start(line);
    const ahead = lines.text.slice(Math.max(lines.start(line), found.start - 40), found.start);
    const behind = lines.text.slice(found.end, Math.min(lines.end(line), found.end + 40));
    // `48 B/op` is read as a size, but the B belongs with the word.
    const unit = / (\p{L}+)$/u.exec(lines.text.slice(found.start, found.end))?.[1] ?? '';
    const after =
      behind.startsWith('/') && unit
        ? unit + /\S*/.exec(behind)?.[0]
        : /^ ?([\p{L}%/][^\s\d,;]*)(?![^\s,;])/u.exec(behind)?.[1];
    const lead = this.sample.list.hasLabelledLines ? Profile.of(lines, passage.format).lead(line) : undefined;
    return {
      found,
      item: commas.filter((at) => at < left).length,
      commas: commas.length,
      before: signBefore(ahead) ?? /(?:^|\s)([\p{L}"'][^\s\d]*) ?$/u.exec(ahead)?.[1] ?? '',
      after: after ?? '',
      lead: lead ? lead.label || lead.form : '',
      isFree: !/(?:[\p{L}_]|[\p{L}\d][-/._])$/u.test(ahead),
      isApart: !/[\p{L}\d][^\s,;|]*$/u.test(ahead),
      field: Math.max(
        0,
        this.fieldsOn(line).findLastIndex(({ index }) => index <= left),
      ),
      rank,
      left,
      right: found.end - lines.start(line),
    };
  }
}

function shareEdge(one: Role, other: Role): boolean {
  return one.left === other.left || one.right === other.right;
}

function shareField(one: Role, other: Role): boolean {
  return one.field === other.field && one.isApart === other.isApart;
}

/** Where lines have as many commas, those tell the place better than blanks do. */
function areListed(one: Role, other: Role): boolean {
  return one.commas > 1 && one.commas === other.commas;
}
