import { expect } from 'chai';
import fc from 'fast-check';
import { nextDigit } from '../../src/engine/text/chars';
import { bigOf } from '../../src/engine/values/exact/decimal';
import { Kind, valueAt } from '../../src/engine/values/firstValue';
import { plainNumberAt } from '../../src/engine/values/number/plainNumberAt';
import { stampAt } from '../../src/engine/values/time/stampAt';
import { PLAIN_READING, Value } from '../../src/engine/values/Value';
import { check } from '../support/properties';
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
  const summary = (value: Value) => [value.start, value.end, value.traits, bigOf(value, -40)];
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
    const number = fc.stringMatching(/^-?(?:[0125]{1,4}|[019]{8}|[019]{14,31})(?:\.[0125]{1,5})?$/);
    agrees(around(number), Kind.number, (text, at, value) =>
      plainNumberAt(text, at, 0, text.length, PLAIN_READING, value),
    );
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
