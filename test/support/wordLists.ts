import fc from 'fast-check';

/**
 * Lines that are all name, so that the key is the line. The last two letters are in one order as UTF-16 and in the
 * other as code points.
 */
export const bareWords = fc.array(
  fc
    .tuple(
      fc.constantFrom(...'abzABZéÉßяЯ中ｚ𠀀'),
      fc.array(fc.constantFrom(...'abzAZ019éя中ｚ𠀀'), { maxLength: 4 }),
    )
    .map(([first, rest]) => first + rest.join('')),
  { minLength: 2, maxLength: 30 },
);
