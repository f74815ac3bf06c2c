import { expect } from 'chai';
import fc from 'fast-check';
import { explainSort } from '../../src/engine/explainSort';
import { UNWATCHED } from '../../src/engine/keys/Locator';
import { marksIn } from '../../src/engine/LineMarks';
import { editsBetween } from '../../src/engine/report/asRedo';
import type { Edit } from '../../src/engine/rewrite/buildEdit';
import type { SortRequest } from '../../src/engine/SortRequest';
import { sortText } from '../../src/engine/sortText';
import { Lines } from '../../src/engine/text/Lines';
import { check } from '../support/properties';
import { requestFor } from '../support/runEngine';

function edited(text: string, edits: Edit[]): string[] {
  const lines = text.split('\n');
  for (const edit of edits.toReversed())
    lines.splice(edit.firstLine, edit.lastLine - edit.firstLine + 1, edit.text);
  return lines.join('\n').split('\n');
}

/** Sorts, and gives the marks as the text that they cover afterwards. */
function explained(request: SortRequest) {
  const { edits, moves } = sortText(request);
  const lines = edited(request.document.text, edits);
  const { marks, alternatives } = explainSort(
    { ...request, moves, wantsMarks: true, wantsChoices: true },
    UNWATCHED,
  );
  const shown = marks && marksIn(marks, [{ first: 0, last: lines.length - 1 }], (line) => lines[line].length);
  return {
    ...alternatives!,
    lines,
    marked: shown?.highlights
      .sort(([a], [b]) => a - b)
      .map(([line, from, to]) => lines[line].slice(from, to)),
    frame: shown?.frame.map((line) => lines[line]),
    keyless: shown?.keyless.map((line) => lines[line]),
    recordStarts: shown?.recordStarts,
  };
}

describe('the count of identical records', () => {
  it('is what removing them removes, and leaves out records that only share a key', () => {
    const text = '2 b\n1 a\n2 c\n2 b\nnone\n2 b\nnone';
    expect(explained(requestFor(text)).identical).to.equal(3);
    const removing = requestFor(text, { unique: 'records' });
    expect(sortText(removing).result.message).to.contain(
      'Removed 3 lines identical to an earlier one, leaving 4.',
    );
    expect(explained(removing).identical).to.equal(0);
    expect(explained(requestFor('2 b\n1 a\n2 c')).identical).to.equal(0);
  });
});

describe('the marks of a sort', () => {
  it('are on the keys and the keyless lines, wherever those went', () => {
    const keys = fc.array(fc.option(fc.integer({ min: 0, max: 120 })), { minLength: 12, maxLength: 40 });
    const options = fc.record({
      unique: fc.boolean(),
      renumber: fc.boolean(),
      order: fc.constantFrom('ascending', 'descending'),
      missingKey: fc.constantFrom('last', 'first', 'stay'),
    });
    check(
      fc.property(keys, options, fc.boolean(), (numbers, chosen, isSplit) => {
        const all = [7, ...numbers, 8].map((key, at) => `${'x'.repeat(at % 4)}k ms=${key ?? 'none'} z`);
        const given = { ...chosen, pattern: 'ms=(\\d+)', record: 'line', header: 0, footer: 0 };
        const request = requestFor(all.join('\n'), given);
        if (isSplit)
          request.scope = [
            { first: 0, last: 5 },
            { first: 6, last: all.length - 1 },
          ];
        const { lines, marked, keyless, frame } = explained(request);
        expect(marked).to.deep.equal(lines.flatMap((line) => /\d+/.exec(line) ?? []));
        expect(keyless).to.deep.equal(lines.filter((line) => line.includes('none')));
        expect(frame).to.deep.equal([]);
      }),
    );
  });

  it('show the frame, and where entries begin only if some have several lines', () => {
    const table = explained(requestFor('name,n\nb,2\na,1\nTotal,3\n', { footer: 1 }, 'a.csv'));
    expect(table).to.deep.include({ frame: ['name,n', 'Total,3'], recordStarts: [], header: 1, footer: 1 });
    const log = '2031-05-02 10:00:09 b\n2031-05-02 10:00:03 a\n  at f\n  at g';
    expect(explained(requestFor(log)).recordStarts).to.deep.equal([0, 3]);
    const more = `2031-05-02 10:00:01 c\n2031-05-02 10:00:11 d\n${log}`;
    expect(explained(requestFor(more)).recordStarts).to.deep.equal([1, 4]);
  });

  it('count the colour codes that the keys were read without', () => {
    expect(explained(requestFor('\x1b[31mb\x1b[0m 20\n\x1b[32;1ma\x1b[0m 3')).marked).to.deep.equal([
      '3',
      '20',
    ]);
  });
});

describe('the key that the panel shows', () => {
  const table = 'name,qty,price\nb,2,1\na,1,5';
  const examples: [string, object, string, string?][] = [
    [table, {}, 'column "qty"', 'a.csv'],
    [table, { column: 3 }, 'column "price"', 'a.csv'],
    [table, { column: 'PRICE', type: 'text' }, 'column "price"', 'a.csv'],
    ['[\n{"n": 2},\n{"n": 1}\n]', {}, 'field "n"', 'a.json'],
    ['b 2\na 1', { type: 'text' }, 'whole line'],
    ['b 2\na 1', { type: 'ip' }, 'first IP address'],
    ['b 2\na 1', { pattern: ' (.)' }, 'regex  (.)'],
  ];
  for (const [text, options, title, file] of examples) {
    it(`is ${title} for ${JSON.stringify(options)}, and is listed once`, () => {
      const { key, keys } = explained(requestFor(text, options, file));
      expect([key, keys.filter((choice) => choice.title === title).length]).to.deep.equal([title, 1]);
    });
  }
});

describe('the edit of a redo', () => {
  it('replaces the lines that differ, and so gives the other text', () => {
    const text = fc
      .array(fc.constantFrom('', 'a', 'b'), { minLength: 1, maxLength: 6 })
      .map((lines) => lines.join('\n'));
    check(
      fc.property(text, text, (before, after) => {
        expect(edited(before, editsBetween(new Lines(before), new Lines(after))).join('\n')).to.equal(after);
      }),
    );
  });
});
