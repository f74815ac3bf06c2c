/** Turns the layouts of `spellings.ts` into readers. */

import { isWordLetter } from '../../text/chars';
import { type DateScanner, SLOT } from './DateScanner';

/** Takes one piece of a layout. Where it fails, the scanner's place does not matter. */
type Step = (scanner: DateScanner) => boolean;
type Slot =
  'year' | 'month' | 'day' | 'first' | 'second' | 'dayOfYear' | 'week' | 'hour' | 'minute' | 'seconds';

const PIECES = /YYYY|YY|Mon|DDD|([MDABhmsw])\1?|'[^']*'|<\w+>|./g;
const SLOTS: Record<string, Slot> = {
  Y: 'year',
  M: 'month',
  D: 'day',
  d: 'day',
  A: 'first',
  B: 'second',
  w: 'week',
  h: 'hour',
  m: 'minute',
  s: 'seconds',
};

const oneOf =
  (characters: string): Step =>
  (scanner) =>
    scanner.at < scanner.to && characters.includes(scanner.text[scanner.at++]);

const STEPS: Record<string, Step> = {
  ' ': (scanner) => scanner.takeSpaces(),
  '~': (scanner) => scanner.takeJoint(),
  Mon: (scanner) => scanner.takeMonthName(),
  '<joint>': oneOf('-/.'),
  '<th>': (scanner) =>
    isWordLetter(scanner.peek()) &&
    ['st', 'nd', 'rd', 'th', 'er', 'º'].some((suffix) => scanner.takeText(suffix)),
  '<level>': (scanner) =>
    (scanner.hasLevel = scanner.at > scanner.from && 'IWEFDV'.includes(scanner.text[scanner.at - 1])),
  '<yearOrDay>': (scanner) => scanner.takeYearOrDay(),
  '<fraction>': (scanner) => scanner.takeFraction(),
  '<millis>': (scanner) => scanner.takeMillis(),
  '<half>': (scanner) => scanner.takeHalf(),
  '<zone>': (scanner) => scanner.takeZone(),
  '<year>': oneOf('年년'),
  '<month>': oneOf('月월'),
  '<day>': oneOf('日일号'),
  '<hour>': oneOf('時时点시'),
  '<minute>': oneOf('分분'),
  '<second>': oneOf('秒초'),
};

const slotOf = (piece: string = ''): Slot | undefined =>
  piece === 'DDD' ? 'dayOfYear' : piece === 'Mon' ? undefined : SLOTS[piece[0]];

function fieldStep(piece: string, slot: Slot, isJoined: boolean): Step {
  const least = piece.length;
  const most = piece === 'd' ? 1 : Math.max(2, least);
  return (scanner) => {
    const number = scanner.field(least, most, isJoined);
    if (number < 0) return false;
    if (piece === 'YY') scanner.setShortYear(number);
    else scanner.fields[SLOT[slot]] = number;
    return true;
  };
}

/** `more` has the steps that read other layouts in their turn. */
export function compileLayout(layout: string, more: Record<string, Step> = {}): Step {
  const pieces: string[] = layout.match(PIECES) ?? [];
  const sequence = (): Step => {
    const steps: Step[] = [];
    for (let piece = pieces.shift(); piece !== undefined && piece !== ']'; piece = pieces.shift()) {
      const slot = slotOf(piece);
      const literal = piece.replaceAll("'", '');
      if (piece === '[') steps.push(optional(sequence()));
      else if (slot) steps.push(fieldStep(piece, slot, slotOf(pieces[0]) !== undefined));
      else steps.push(more[piece] ?? STEPS[piece] ?? ((scanner): boolean => scanner.takeText(literal)));
    }
    return (scanner) => {
      for (const step of steps) if (!step(scanner)) return false;
      return true;
    };
  };
  return sequence();
}

function optional(step: Step): Step {
  return (scanner) => {
    const { at } = scanner;
    if (!step(scanner)) scanner.at = at;
    return true;
  };
}

/** How long the run of digits may be that a layout starts with. */
export function firstRuns(layout: string): number[] {
  const pieces = layout.replace('<level>', '').match(PIECES) ?? [];
  const fields = pieces.slice(0, pieces.findIndex((piece) => !slotOf(piece)) >>> 0).join('');
  return fields.length === 1 ? [1, 2] : [fields.length];
}
