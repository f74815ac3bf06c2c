import { escaped } from '../../options/compilePattern';
import { shortened } from '../../wording';
import type { WordType } from '../ValueType';
import { setWord } from './setWord';

/** The first of the listed words in a key text, whole and in any case. */
export function listedWords(values: string[]): WordType {
  const byLength = values
    .map((word, place) => ({ word: word.trim(), place }))
    .sort((a, b) => b.word.length - a.word.length);
  const groups = byLength.map(({ word }) => {
    const edge = (pattern: RegExp, guard: string): string => (pattern.test(word) ? guard : '');
    // Scripts without spaces have no edges to their words.
    const inWord = String.raw`(?![\u2e80-\u9fff])[\p{L}\p{M}\p{N}_]`;
    return `${edge(new RegExp(`^${inWord}`, 'u'), `(?<!${inWord})`)}(${escaped(word)})${edge(new RegExp(`${inWord}$`, 'u'), `(?!${inWord})`)}`;
  });
  const regex = new RegExp(groups.join('|'), 'iu');
  return {
    shape: 'words',
    noun: 'listed word',
    find(text, from, to, _reading, value): boolean {
      const match = regex.exec(text.slice(from, to));
      if (!match) return false;
      const start = from + match.index;
      return setWord(value, byLength[match.indexOf(match[0], 1) - 1].place, start, start + match[0].length);
    },
    format: ({ low }) => shortened(values[low], 44),
  };
}
