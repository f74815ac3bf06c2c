import type { Syntax } from '../../text/syntaxes';

const TOKENS = /0[xX][\da-fA-F_']+|0[bB][01_']+|0[oO][0-7_]+|\d[\d_']*|<<|>>|\*\*|[-+*|&^~()]/g;
/** From the loosest binding to the tightest: as in C, and as in Go. */
const C_LEVELS = [['|'], ['^'], ['&'], ['<<', '>>'], ['+', '-'], ['*'], ['**']];
const GO_LEVELS = [
  ['+', '-', '|', '^'],
  ['*', '<<', '>>', '&'],
];
/** Larger shifts and powers are no constants that anyone writes. */
const MOST_BITS = 1024n;

const OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint | undefined> = {
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '<<': (a, b) => (b >= 0n && b <= MOST_BITS ? a << b : undefined),
  '>>': (a, b) => (b >= 0n ? a >> b : undefined),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '**': (a, b) => (b >= 0n && b * BigInt(a.toString(2).length) <= MOST_BITS ? a ** b : undefined),
};

/** The decimal digits of an integer expression such as `1 << 4` or `0755`. Nothing for a plain literal, or for other code. */
export function constantOf(code: string, { isData, shiftsMultiply }: Syntax): string | undefined {
  const levels = shiftsMultiply ? GO_LEVELS : C_LEVELS;
  if (isData || code.length > 200 || /^\s*-?(?:[1-9]\d*|0|0x[\da-f]+)\s*$/i.test(code)) return undefined;
  const bare = code
    .replace(/\bBIT\((\d+)\)/g, '(1<<$1)')
    .replace(
      /\((?:unsigned|u?int\d*(?:_t)?|u?long|u?short|byte)\)|(?<=[\da-fA-F])(?:[uUlL]{1,3}|n|_?[iu](?:\d+|size))\b/g,
      '',
    );
  const tokens = bare.match(TOKENS) ?? [];
  if (tokens.join('') !== bare.replace(/\s+/g, '')) return undefined;
  let at = 0;
  const operand = (): bigint | undefined => {
    const token: string = tokens[at++] ?? '';
    if (/^\d/.test(token)) {
      const digits = token.replace(/[_']/g, '');
      return /^0[xbo]$/i.test(digits) ? undefined : BigInt(digits.replace(/^0(?=[0-7]+$)/, '0o'));
    }
    const inner = token === '(' ? expression(0) : /^[-+~]$/.test(token) ? operand() : undefined;
    if (inner === undefined || (token === '(' && tokens[at++] !== ')')) return undefined;
    return token === '-' ? -inner : token === '~' ? ~inner : inner;
  };
  const expression = (level: number): bigint | undefined => {
    if (level === levels.length) return operand();
    let result = expression(level + 1);
    while (result !== undefined && levels[level].includes(tokens[at])) {
      const operation = OPERATIONS[tokens[at++]];
      const right = expression(level + 1);
      result = right === undefined ? undefined : operation(result, right);
    }
    return result;
  };
  const result = expression(0);
  return at === tokens.length ? result?.toString() : undefined;
}
