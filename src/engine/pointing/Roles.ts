import { Kind } from '../values/firstValue';
import { type Found, valuesIn } from '../values/valuesIn';
import type { Sample } from './Sample';

/** What a value is in its line, apart from its digits. */
interface Role {
  found: Found;
  /** The words on its two sides. */
  before: string;
  after: string;
  /** It is no part of a word or a path. */
  isFree: boolean;
  /** It starts a word. */
  isApart: boolean;
  /** How many values that start a word come before it, and the screen columns of its ends. */
  rank: number;
  left: number;
  right: number;
}

const MOST_VALUES = 100;

/** `512` is like `4.0K`, `1.9` like `1.9.2`, and `4:05` like `45s`. */
export function areAlike(one: Kind, other: Kind): boolean {
  const pairs: [Kind, Kind][] = [
    [Kind.number, Kind.size],
    [Kind.number, Kind.version],
    [Kind.clock, Kind.duration],
    [Kind.clock, Kind.date],
  ];
  return one === other || pairs.some((pair) => pair.includes(one) && pair.includes(other));
}

/** Tells whether a value in another line has the role that the pointed one has in its own. */
export class Roles {
  private readonly byLine = new Map<number, Role[]>();
  private readonly own: Role;
  /** Words that stand by other values in the lines that have the pointed one's word too. */
  private readonly taken = { before: new Set<string>(), after: new Set<string>() };

  constructor(
    private readonly sample: Sample,
    readonly pointed: Found,
  ) {
    this.own = this.roleOf(pointed);
    for (const record of sample.records) {
      const roles = this.rolesIn(sample.block.lines.start(sample.shape.records.first[record]));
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
    const { own, taken } = this;
    const role = this.roleOf(found);
    if (!areAlike(found.kind, own.found.kind)) return -0.25;
    if (role.isFree !== own.isFree) return -1;
    const shares = (side: 'before' | 'after', other: Role = role): boolean =>
      own[side] !== '' && other[side] === own[side];
    const isWorded = shares('before') || shares('after');
    const isPlaced = role.rank === own.rank;
    const isAligned = role.left === own.left || role.right === own.right;
    const isElsewhere = this.rolesIn(found.start).some(
      (other) =>
        other.found.end !== found.end &&
        areAlike(other.found.kind, own.found.kind) &&
        (shares('before', other) || shares('after', other)),
    );
    const isTaken = taken.after.has(role.after) || taken.before.has(role.before);
    if (!isWorded && (isElsewhere || isTaken) && !(isPlaced && isAligned && !taken.after.has(role.after)))
      return -1;
    const isOnly = found.kind !== Kind.number && found.kind === own.found.kind;
    return isWorded || isPlaced || isAligned || isOnly
      ? 1 + 0.1 * (Number(isWorded) + Number(isPlaced) + Number(isAligned))
      : -0.5;
  }

  private roleOf(found: Found): Role {
    const roles = this.rolesIn(found.start);
    const rank = roles.filter((role) => role.isApart && role.found.end <= found.start).length;
    return roles.find((role) => role.found.end === found.end) ?? this.describe(found, rank);
  }

  /** The values of the line that holds an offset. */
  private rolesIn(offset: number): Role[] {
    const { lines } = this.sample.block;
    const line = lines.lineAt(offset);
    let roles = this.byLine.get(line);
    if (roles) return roles;
    this.byLine.set(line, (roles = []));
    let rank = 0;
    for (const found of valuesIn(lines.text, lines.start(line), lines.end(line))) {
      if (roles.push(this.describe(found, rank)) > MOST_VALUES) break;
      if (roles[roles.length - 1].isApart) rank++;
    }
    return roles;
  }

  private describe(found: Found, rank: number): Role {
    const { lines } = this.sample.block;
    const line = lines.lineAt(found.start);
    const ahead = lines.text.slice(Math.max(lines.start(line), found.start - 40), found.start);
    const behind = lines.text.slice(found.end, Math.min(lines.end(line), found.end + 40));
    // `48 B/op` is read as a size, but the B belongs with the word.
    const unit = / (\p{L}+)$/u.exec(lines.text.slice(found.start, found.end))?.[1] ?? '';
    const after =
      behind.startsWith('/') && unit
        ? unit + /\S*/.exec(behind)?.[0]
        : /^ ?([\p{L}%/][^\s\d,;]*)(?![^\s,;])/u.exec(behind)?.[1];
    return {
      found,
      before: /(?:^|\s)([\p{L}"'][^\s\d]*) ?$/u.exec(ahead)?.[1] ?? '',
      after: after ?? '',
      isFree: !/(?:[\p{L}_]|[\p{L}\d][-/._])$/u.test(ahead),
      isApart: !/[\p{L}\d][^\s,;|]*$/u.test(ahead),
      rank,
      left: found.start - lines.start(line),
      right: found.end - lines.start(line),
    };
  }
}
