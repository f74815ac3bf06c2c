import { isMissing } from '../text/marks';
import { valuesIn } from '../values/valuesIn';

/** Whether selected texts are names, as `track10` and `intro3` are, and not values behind one label. */
export function areNames(texts: string[]): boolean {
  const filled = texts.map((text) => text.trim()).filter((text) => !isMissing(text));
  const starts = filled.map((text) => {
    const [found] = valuesIn(text, 0, text.length);
    return text.slice(0, found?.start).replace(/[^\p{L}]/gu, '');
  });
  return new Set(starts).size > 1 && 2 * starts.filter(Boolean).length > starts.length;
}
