/** The other ways in which a key might be meant. Each is tried only where some key looks like it. */

import type { RecordKeys } from '../keys/RecordKeys';
import type { TypeName } from '../options/Options';
import { type Witness, wordOf } from './Witness';

export interface Rival {
  type: TypeName;
  /** The types that it may have been mistaken for. */
  of: TypeName[];
  /** The key that makes it plausible. */
  shownBy(witnesses: Witness[], keys: RecordKeys): Witness | undefined;
  /** What it would read of a key; else all of the word. */
  textOf?(witness: Witness): string;
  /** It matters only among keys that are equal as they were read. */
  splitsTies?: boolean;
  /** The other reading, after "may be". */
  as: string;
  title: string;
}

function isMost(witnesses: Witness[], test: (witness: Witness) => boolean): boolean {
  return 5 * witnesses.filter(test).length >= 4 * witnesses.length;
}

const isFraction = ({ read, after }: Witness): boolean => {
  const [, above, below] = /^(?:\d+[ -])?(\d+)\/(\d+)(?![/.:]?\d)/.exec(read + after) ?? [];
  return /^ ?[¼-¾⅐-⅞]/.test(after) || (Number(above) < Number(below) && !/^0\d/.test(below));
};

/** A clock, however it is written, as the word after a value. */
const NEXT_CLOCK = /^[ ,]+(?:\d\d?[:.h_-]\d\d?[:.m_-]\d\d?\S*|\d\d?[:h時]\d\d\S*)/;

function restOf({ read, after, tail }: Witness): string {
  const next = after.slice(tail.length);
  const compact = /^\d{6}(?:\d\d)?$/.test(read + tail)
    ? /^ (?:[01]\d|2[0-3])(?:[0-5]\d){2}\b/.exec(next)?.[0]
    : undefined;
  return tail + (compact ?? '');
}

export const RIVALS: Rival[] = [
  {
    type: 'quantity',
    of: ['number'],
    as: 'a fraction',
    title: 'Read as Fractions',
    shownBy: (witnesses) => witnesses.find(isFraction),
    textOf: ({ read, after }) => read + after,
  },
  {
    type: 'quantity',
    of: ['number'],
    as: 'a quantity with a prefix',
    title: 'Read as Quantities',
    shownBy: (witnesses) =>
      witnesses.find(
        ({ unit, tail, head }) =>
          head === '' && (/^(?:[mnuµkKM]|bn|mn)$/.test(tail) || /^(?:thousand|\w+illion)$/i.test(unit)),
      ),
    textOf: ({ read, after }) => read + after,
  },
  {
    type: 'quantity',
    of: ['size'],
    as: 'billions and not bytes',
    title: 'Read B as Billions',
    shownBy(witnesses: Witness[], { name = '' }: RecordKeys): Witness | undefined {
      const isListing = ({ read, after }: Witness): boolean =>
        /^0 ?B|G$|\D[Bb]$|i$/.test(read.replace(' ', '')) || /^\s+\S*[./]\S/.test(after);
      if (/size|used|mem|avail|free|byte/i.test(name) && !/model|param/i.test(name)) return undefined;
      if (witnesses.some(isListing) || !witnesses.some(({ read }) => read.endsWith('M'))) return undefined;
      return witnesses.find(({ read }) => /\d ?B$/.test(read));
    },
  },
  {
    type: 'number',
    of: ['size'],
    as: 'a number with the suffix of its type',
    title: 'Read as Plain Numbers',
    shownBy: (witnesses) =>
      witnesses.every(({ read }) => /^[\d.]+M?$/.test(read))
        ? witnesses.find(({ read, after }) => read.endsWith('M') && /^[,;)]/.test(after))
        : undefined,
  },
  {
    type: 'version',
    of: ['number'],
    as: 'a version or a section number',
    title: 'Read as Versions',
    shownBy(witnesses: Witness[]): Witness | undefined {
      if (!isMost(witnesses, ({ read, unit }) => /^\d+(?:\.(?:0|[1-9]\d*))?$/.test(read) && unit === ''))
        return undefined;
      const short = new Set(witnesses.flatMap(({ read }) => /^(\d+)\.[1-9]$/.exec(read)?.[1] ?? []));
      // Decimals that keep a final zero all have as many places.
      return witnesses.find(
        ({ read, tail }) =>
          (/^\d+\.[1-9]0$/.test(read) && short.has(read.split('.')[0])) ||
          (read.includes('.') && /^\.\d+$/.test(tail)),
      );
    },
  },
  {
    type: 'hex',
    of: ['number', 'size', 'duration'],
    as: 'a hex number',
    title: 'Read as Hex',
    shownBy: (witnesses) =>
      isMost(witnesses, (witness) => /^[\da-f]+$/i.test(wordOf(witness)))
        ? witnesses.find((witness) =>
            /\d[a-f]+\d.*[a-f]|\d(?!e\d)[a-f]+\d|^(?!\d+[ekmgtp]b$).*\d[a-f]{2}|[a-f]\d+[a-f]/i.test(
              wordOf(witness),
            ),
          )
        : undefined,
  },
  {
    type: 'sequence',
    of: ['number', 'size', 'duration', 'date', 'version', 'quantity'],
    as: 'several numbers',
    title: 'Sort by All Numbers',
    splitsTies: true,
    shownBy: (witnesses) => witnesses.find((witness) => /\d/.test(restOf(witness))),
    textOf: (witness) => `0 ${restOf(witness)}`,
  },
  {
    type: 'text',
    of: ['number'],
    as: 'a name whose letters count',
    title: 'Sort as Text',
    splitsTies: true,
    shownBy: (witnesses) =>
      witnesses.find(({ tail, unit }) => /^\p{L}$/u.test(tail) && (unit === '' || /[A-H]/.test(tail))),
    textOf: ({ tail }) => `0${/^\p{L}$/u.test(tail) ? tail : ''}`,
  },
];

/** Whether a time of day that was not read follows a day that was. */
export function unreadClock({ after, tail }: Witness): string | undefined {
  return NEXT_CLOCK.exec(after.slice(tail.length))?.[0];
}

/** An integer with nothing joined to it and no unit or number after it has no other reading. */
export function isBare({ head, read, tail, unit, after }: Witness): boolean {
  return head === '' && tail === '' && unit === '' && /^-?\d+$/.test(read) && !/^ \p{N}/u.test(after);
}
