import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { joinLines } from '../../src/engine/rewrite/joinLines';
import { Lines } from '../../src/engine/text/Lines';
import { check, listOf } from '../support/properties';
import { runEngine } from '../support/runEngine';

describe('tables', () => {
  it('random CSV has the same rows for csv-parse afterwards, in order', () => {
    const cell = fc.string({
      unit: fc.constantFrom('a', 'é', '7', ' ', ',', ';', '\t', '|', '"', '\n'),
      maxLength: 5,
    });
    const rows = listOf(fc.tuple(cell, fc.integer({ min: -20, max: 20 }).map(String), cell));
    check(
      fc.property(
        rows,
        fc.constantFrom(',', ';', '\t'),
        fc.constantFrom('\n', '\r\n'),
        fc.boolean(),
        fc.constantFrom<string | number>('n', 2, -2),
        (data, delimiter, eol, quoted, column) => {
          const header = ['name', 'n', 'note'];
          const text = stringify([header, ...data], { delimiter, quoted, record_delimiter: '\n' }).replaceAll(
            '\n',
            eol,
          );
          const sorted = runEngine({ text, file: 'a.csv', options: { column } });
          const expected = [header, ...data.toSorted((a, b) => Number(a[1]) - Number(b[1]))];
          expect(
            parse(sorted.text.replaceAll(eol, '\n'), { delimiter }),
            sorted.result.message,
          ).to.deep.equal(expected);
        },
      ),
      500,
    );
  });
});

describe('JSON', () => {
  const indent = fc.constantFrom(2, 4, '\t');

  it('a pretty-printed array of objects parses to the same items, in order', () => {
    const item = fc
      .tuple(fc.integer({ min: -9, max: 9 }), fc.jsonValue({ maxDepth: 2 }))
      .map(([id, rest]) => ({ id, rest }));
    check(
      fc.property(listOf(item), indent, (items, space) => {
        const { text } = runEngine({
          text: JSON.stringify(items, null, space),
          file: 'a.json',
          options: { record: 'indent' },
        });
        expect(text).to.equal(
          JSON.stringify(
            items.toSorted((a, b) => a.id - b.id),
            null,
            space,
          ),
        );
      }),
    );
  });

  it('any array stays valid, wherever items without a key go', () => {
    const missingKey = fc.constantFrom('last', 'first', 'stay', 'withPrevious', 'withNext');
    const item = fc.oneof(
      fc.nat(99),
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom('a // b', '# 5', '3,', "it's"),
    );
    const itemsOf = (text: string) =>
      (JSON.parse(text) as unknown[]).map((value) => JSON.stringify(value)).sort();
    check(
      fc.property(listOf(item), indent, missingKey, (items, space, fate) => {
        const text = JSON.stringify(items, null, space);
        expect(
          itemsOf(runEngine({ text, file: 'a.json', options: { record: 'indent', missingKey: fate } }).text),
        ).to.deep.equal(itemsOf(text));
      }),
      400,
    );
  });
});

describe('joining lines', () => {
  it('equals Array.prototype.join for any characters and line ends', () => {
    const unit = fc.constantFrom(
      ['a', '7'],
      ['a', 'é'],
      ['a', '漢', '😀'],
      ['a', '\ufeff'],
      ['a', '\ud800', '\ufffd'],
    );
    const texts = unit.chain((units) =>
      fc.array(fc.string({ unit: fc.constantFrom(...units) }), { minLength: 300, maxLength: 320 }),
    );
    check(
      fc.property(texts, fc.constantFrom('\n', '\r\n'), fc.nat(20), (lines, eol, from) => {
        const sources = Uint32Array.from(lines.keys()).reverse();
        const joined = joinLines(new Lines(lines.join(eol)), sources.subarray(from, -3));
        expect(joined).to.equal(lines.toReversed().slice(from, -3).join(eol));
      }),
      40,
    );
  });
});
