import { setSmall } from '../exact/decimal';
import type { Value } from '../Value';

/** Makes a value of a word's place in an order. */
export function setWord(value: Value, place: number, start: number, end: number): true {
  setSmall(value, place, 0);
  value.start = start;
  value.end = end;
  value.traits = 0;
  return true;
}
