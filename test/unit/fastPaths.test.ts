import { expect } from 'chai';
import fc from 'fast-check';
import { wholeBlock } from '../../src/engine/choose/listOf';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import { plainJsonList } from '../../src/engine/readers/syntax/plainJsonList';
import { readDocument } from '../../src/engine/readers/readDocument';
import { digitsEnd, nextDigit } from '../../src/engine/text/chars';
import { SYNTAXES } from '../../src/engine/text/syntaxes';
import { FieldFinder } from '../../src/engine/tree/fields/FieldFinder';
import { formatDecimal } from '../../src/engine/values/exact/decimal';
import { Kind, valueAt } from '../../src/engine/values/firstValue';
import { leadingInteger, plainNumberAt } from '../../src/engine/values/number/plainNumberAt';
import { stampAt } from '../../src/engine/values/time/stampAt';
import { PLAIN_READING, Value } from '../../src/engine/values/Value';
import { Interner } from '../../src/engine/values/words/Interner';
import { check, listOf } from '../support/properties';
import { sortLines } from '../support/runEngine';
import { TOKENS } from '../support/tokens';

const token = fc.constantFrom(...TOKENS, ' ', ' ', ' ', 'CHF', 'EST', '+02:00', ' -0500', ' PM', 'of', 'Z');
const around = (core: fc.Arbitrary<string>) =>
  fc
    .tuple(
      fc.array(
        token.filter((text) => nextDigit(text, 0, text.length) === text.length),
        { maxLength: 3 },
      ),
      core,
      fc.array(token, { maxLength: 3 }),
    )
    .map((parts) => parts.flat().join(''));

function agrees(
  texts: fc.Arbitrary<string>,
  kind: Kind,
  read: (text: string, at: number, value: Value) => boolean,
) {
  const summary = (value: Value) => [value.start, value.end, value.traits, formatDecimal(value)];
  let taken = 0;
  check(
    fc.property(texts, (text) => {
      const [quick, general, at] = [new Value(), new Value(), nextDigit(text, 0, text.length)];
      if (!read(text, at, quick)) return;
      taken++;
      expect([kind, ...summary(quick)]).to.deep.equal([
        valueAt(text, at, 0, text.length, PLAIN_READING, general),
        ...summary(general),
      ]);
    }),
    20_000,
  );
  expect(taken).to.be.above(1000);
}

describe('a fast path gives what the general readers give', () => {
  it('for plain numbers', () => {
    const number = fc.stringMatching(
      /^-?(?:[0125]{1,4}|[019]{8}|[019]{14,31})(?:\.[0125]{1,5})?(?:[eE][-+]?[012]{1,2})?$/,
    );
    agrees(around(number), Kind.number, (text, at, value) =>
      plainNumberAt(text, at, 0, text.length, PLAIN_READING, value),
    );
  });

  it('for leading integers', () => {
    const texts = fc
      .tuple(
        fc.stringMatching(/^(?:[0125]{1,4}|[019]{6,8}|[019]{14,17})[ \t]?$/),
        fc.array(token, { maxLength: 3 }),
      )
      .map((parts) => parts.flat().join(''));
    agrees(texts, Kind.number, (text, _, value) => {
      value.low = leadingInteger(text, 0, text.length, PLAIN_READING);
      value.end = digitsEnd(text, 0, text.length);
      return value.low >= 0;
    });
  });

  it('for integers among other keys', () => {
    const lines = ['7', '30', '2.5', '4', '12', '1e1', '3', `1${'0'.repeat(20)}`, '5', '-1', '6'];
    expect(sortLines(lines).lines).to.deep.equal(lines.toSorted((a, b) => Number(a) - Number(b)));
  });

  it('for stamps', () => {
    const stamp = fc.stringMatching(
      /^(?:1970|2031|9999)-[01][12]-[023][019][T ][012][034]:[05][09]:[056]0(?:[.,][05]{1,6})?$/,
    );
    // A whole stamp is a date even after what would start a version or an address.
    const texts = around(stamp).filter((text) => !/^\D*(?:v|:[a-fB-F:]*)\d/.test(text));
    agrees(texts, Kind.date, (text, at, value) => stampAt(text, at, text.length, value));
  });
});

describe('the quick ways through plain JSON', () => {
  const names = fc.constantFrom('a', 'b', 'a.b', 'a b', '}', '"');
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: 'small' },
      fc.double({ noNaN: true }),
      fc.string(),
      fc.constant(null),
      fc.array(tie('value'), { maxLength: 2 }),
      tie('object'),
    ),
    object: fc.dictionary(names, tie('value'), { maxKeys: 4 }),
  }));

  it('find the items that the scanner finds, also in damaged text', () => {
    let found = 0;
    check(
      fc.property(
        listOf(object),
        fc.constantFrom('\n', '\r\n'),
        fc.nat(),
        fc.constantFrom('', '', '', ...'}],"/\n('),
        (items, eol, at, damage) => {
          const whole = JSON.stringify(items.slice(0, 5), null, 2);
          const text = (
            whole.slice(0, at % whole.length) +
            damage +
            whole.slice(at % whole.length)
          ).replaceAll('\n', eol);
          const block = wholeBlock({ text, firstLine: 0, format: 'json' }, DEFAULTS);
          const quick = plainJsonList(block.lines);
          if (!quick) return;
          found++;
          expect(readDocument(block.passage)[0].inner!(0)[0])
            .to.have.property('records')
            .that.deep.includes({ first: quick.first, last: quick.last });
        },
      ),
      400,
    );
    expect(found).to.be.above(100);
  });

  it('find the field that the walk finds', () => {
    check(
      fc.property(object, names, fc.nat(2), fc.boolean(), (item, path, indent, isAnywhere) => {
        const text = JSON.stringify(item, null, indent);
        const [quick, walked] = (['find', 'walk'] as const).map((way) => {
          const finder = new FieldFinder(path, { syntax: SYNTAXES.json, areNamed: true }, isAnywhere);
          return finder[way](text, 0, text.length) && [finder.start, finder.end];
        });
        expect(quick).to.deep.equal(walked);
      }),
      1000,
    );
  });
});

describe('the interner', () => {
  it('numbers texts as a Map does, from bytes and from strings', () => {
    const word = fc.string({
      unit: fc.constantFrom('a', 'b', '\0', 'é', '\u6261'),
      minLength: 1,
      maxLength: 9,
    });
    check(
      fc.property(
        fc.array(fc.tuple(word, fc.constantFrom(0, 5000)), { maxLength: 300, size: 'max' }),
        (words) => {
          const [interner, numbers] = [new Interner(), new Map<string, number>()];
          for (const [text, padding] of [
            ...words,
            ...words.map(([text, padding]) => [text, 5000 - padding] as const),
          ]) {
            if (!numbers.has(text)) numbers.set(text, numbers.size);
            expect(interner.numberOf(`x${text}${'y'.repeat(padding)}`, 1, 1 + text.length)).to.equal(
              numbers.get(text),
            );
          }
          expect(
            Array.from({ length: interner.pool.count }, (_, at) => interner.pool.textAt(at)),
          ).to.deep.equal([...numbers.keys()]);
        },
      ),
      40,
    );
  });
});

describe('a list of repeated words', () => {
  it('keeps lines apart that have one name in different dress', () => {
    const lines = ['b', 'b,', '"a"', 'a', '- a', 'b', '**a**', 'a ', 'b'];
    expect(sortLines(lines, { type: 'text' }).text.split('\n')).to.have.members(lines);
  });

  it('is joined as it would be line by line', () => {
    const line = fc.oneof(
      { arbitrary: fc.constantFrom('b', 'a', 'B'), weight: 30 },
      fc.constantFrom('', 'a ', 'n1', 'n01', '\x1b[1ma'),
    );
    const options = fc.record(
      {
        header: fc.nat(2),
        footer: fc.nat(2),
        order: fc.constant('descending'),
        unique: fc.constant(true),
        missingKey: fc.constantFrom('first', 'stay', 'withPrevious', 'withNext'),
      },
      { requiredKeys: [] },
    );
    check(
      fc.property(fc.array(line, { maxLength: 20, size: 'max' }), options, (lines, chosen) => {
        const [whole, matched] = ['', '.*'].map(
          (pattern) => sortLines(lines, { ...chosen, type: 'text', record: 'line', pattern }).text,
        );
        expect(whole).to.equal(matched);
      }),
      1000,
    );
  });
});
