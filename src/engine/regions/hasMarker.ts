/** This file imports nothing, so that a caller can ask before it loads the engine. */

export const MARKER_WORD = 'sort-lines:';
export const RULES_FILE = '.sort-lines.json';

/** Whether a text may hold a marker. If not, only a rule can ask for its order. */
export function hasMarker(text: string): boolean {
  return text.includes(MARKER_WORD);
}
