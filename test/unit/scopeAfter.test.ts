import { expect } from 'chai';
import { scopeAfter } from '../../src/editor/document/scopeAfter';

type Place = [number, number, number, number];
const change = ([a, b, c, d]: Place, text: string) => ({
  range: { start: { line: a, character: b }, end: { line: c, character: d } },
  text,
});

describe('after an edit, the lines 2 to 4', () => {
  const edits: [string, Place, string, [number, number] | undefined][] = [
    ['move down below a pasted line', [2, 0, 2, 0], 'new\n', [3, 5]],
    ['leave out a line pasted below them', [5, 0, 5, 0], 'new\n', [2, 4]],
    ['take in a line begun at their end', [4, 3, 4, 3], '\r\n', [2, 5]],
    ['lose their deleted last line', [4, 0, 5, 0], '', [2, 3]],
    ['lose what a deletion from above took', [0, 0, 3, 0], '', [0, 1]],
    ['stay when the line below is joined to them', [4, 3, 5, 0], ' ', [2, 4]],
    ['stay when their sort is undone', [2, 0, 4, 3], 'c\nb\na', [2, 4]],
    ['are lost when all are deleted', [2, 0, 5, 0], '', undefined],
    ['are lost in a replacement across their start', [1, 0, 3, 1], 'a\nb\nc', undefined],
  ];
  for (const [name, place, text, lines] of edits) {
    it(name, () => {
      const span = scopeAfter([{ first: 2, last: 4 }], change(place, text))?.[0];
      expect(span && [span.first, span.last]).to.deep.equal(lines);
    });
  }
});

describe('after an edit, a box selection', () => {
  const marks = [0, 1].map((line) => ({ line, from: 2, to: 4 }));
  const edits: [string, Place, string, string | undefined][] = [
    ['grows with a digit typed at its end', [1, 4, 1, 4], '0', '0:2-4 1:2-5'],
    ['moves with text typed before it', [0, 0, 0, 1], 'abc', '0:4-6 1:2-4'],
    ['follows a line that is split before it', [1, 1, 1, 1], '\n   ', '0:2-4 2:4-6'],
    ['stays when a line is split behind it', [0, 5, 0, 5], '\n', '0:2-4 2:2-4'],
    ['drops a deleted line', [0, 0, 1, 0], '', '0:2-4'],
    ['is lost when it is written over', [0, 0, 0, 3], 'x', undefined],
  ];
  for (const [name, place, text, after] of edits) {
    it(name, () => {
      const span = scopeAfter([{ first: 0, last: 1, marks }], change(place, text))?.[0];
      expect(span?.marks?.map(({ line, from, to }) => `${line}:${from}-${to}`).join(' ')).to.equal(after);
    });
  }
});
