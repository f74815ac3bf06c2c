import type { RecordKeys } from '../keys/RecordKeys';
import type { Ranked } from '../order/rankRecords';
import { codeSince, isCurrency, isSpace } from '../text/chars';
import { wordAfter } from '../values/number/units';
import { Value } from '../values/Value';
import { isUnit } from './Witness';

const MOST_PLACES = 100;
const REST = /^(?:[-/:._+~|]?[\p{L}\p{N}]+)*(?: \d+\/\d+| ?\p{Sc})?/u;

/**
 * For `unique`, all ties are looked at: the places of the first few whose keys stand in different surroundings.
 * The texts are read in their own order, as those of a file have to be.
 */
export function unlikeTies(keys: RecordKeys, { order, breaks }: Ranked): number[] {
  if (!breaks.includes(0)) return [];
  const { rests, kinds } = surroundingsOf(keys);
  const places: number[] = [];
  const seen = new Set<number>();
  for (let at = 1; at < order.length && places.length < MOST_PLACES; at++) {
    if (breaks[at] === 1 || rests[order[at]] === rests[order[at - 1]]) continue;
    const { size } = seen;
    if (seen.add(kinds[order[at - 1]] * 0x10000 + kinds[order[at]]).size > size) places.push(at);
  }
  return places;
}

/** For each record, a hash of what is joined to its key, and one of how that looks. */
function surroundingsOf({ texts, forms, valueType, reading }: RecordKeys): {
  rests: Int32Array;
  kinds: Uint16Array;
} {
  const [rests, kinds] = [new Int32Array(forms.length), new Uint16Array(forms.length)];
  const value = new Value();
  let record = 0;
  const readText = (text: string, from: number, to: number): boolean => {
    if (!valueType.find(text, from, to, reading, value)) return false;
    const { start, end } = value;
    const { word } = wordAfter(text, end, to);
    const symbol = codeSince(text, start - (isSpace(codeSince(text, start - 1, from)) ? 2 : 1), from);
    const rest =
      (isCurrency(symbol) ? String.fromCharCode(symbol) : '') +
      (text[end - 1] === '0' && text[end - 3] === '.' ? '.' : '') +
      REST.exec(text.slice(end, Math.min(to, end + 60)))?.[0] +
      (isUnit(word) ? ` ${word}` : '');
    if (rest === '') return true;
    rests[record] = hashOf(rest);
    kinds[record] = hashOf(rest.replace(/\d+/g, '0').replace(/\p{L}{4,}/gu, 'a'));
    return true;
  };
  texts.each({ startRecord: (next) => void (record = next), readText }, (other) => forms[other] !== 0);
  return { rests, kinds };
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}
