import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';

/** Matches from an offset, and then calls on the rest of the regex. */
type Matcher = (at: number, next: (at: number) => boolean) => boolean;

const { exec } = RegExp.prototype;
const compiled = new Map<string, (subject: string, start: number) => number>();

/**
 * How many steps a backtracking engine takes for one `exec`. The runtime does not tell, so this replays the match.
 * A lookbehind counts as one step.
 */
function regexSteps(regex: RegExp, subject: string) {
  const literal = String(regex);
  if (!compiled.has(literal)) compiled.set(literal, counterFor(regex));
  return compiled.get(literal)!(subject, regex.global || regex.sticky ? regex.lastIndex : 0);
}

function counterFor(regex: RegExp) {
  const flags = `${[...regex.flags].filter((flag) => 'imsu'.includes(flag)).join('')}y`;
  const captures = new Map<AST.Node, string>();
  let [text, steps] = ['', 0];

  /** Where one character, class or edge ends; -1 if it does not match. */
  const atomOf = (source: string) => {
    const own = new RegExp(source, flags);
    return (at: number) => ((own.lastIndex = at), steps++, exec.call(own, text) ? own.lastIndex : -1);
  };
  const anyOf = (alternatives: AST.Alternative[]): Matcher => {
    const all = alternatives.map(({ elements }) =>
      elements.map(matcherOf).reduceRight<Matcher>(
        (rest, first) => (at, next) => first(at, (end) => rest(end, next)),
        (at, next) => next(at),
      ),
    );
    return (at, next) => all.some((one) => one(at, next));
  };
  const repeatOf = ({ element, min, max, greedy }: AST.Quantifier): Matcher => {
    if (element.type.startsWith('Character')) {
      const atom = atomOf(element.raw);
      // A loop, as a long run would overflow the stack.
      return (at, next) => {
        const ends = [at];
        for (let end = at; end >= 0 && ends.length - 1 <= max; ends.push((end = atom(end))))
          if (!greedy && ends.length > min && next(end)) return true;
        return greedy && ends.slice(min, -1).findLast(next) !== undefined;
      };
    }
    const inner = matcherOf(element);
    // Each turn of a group is a call, so a long run is taken as far as the stack allows.
    const from =
      (count: number): Matcher =>
      (at, next) => {
        const more = () =>
          count < Math.min(max, 600) &&
          inner(at, (end) => (end > at || count < min) && from(count + 1)(end, next));
        return count < min ? more() : greedy ? more() || next(at) : next(at) || more();
      };
    return from(0);
  };
  function matcherOf(node: AST.Element): Matcher {
    if (node.type === 'Quantifier') return repeatOf(node);
    if (node.type === 'Backreference') {
      const captured = () => captures.get(node.resolved as AST.Node) ?? '';
      return (at, next) => text.startsWith(captured(), at) && next(at + captured().length);
    }
    if (node.type === 'Group' || node.type === 'CapturingGroup') {
      const inner = anyOf(node.alternatives);
      return (at, next) => inner(at, (end) => (captures.set(node, text.slice(at, end)), next(end)));
    }
    if (node.type === 'Assertion' && node.kind === 'lookahead') {
      const inner = anyOf(node.alternatives);
      return (at, next) => inner(at, () => true) !== node.negate && next(at);
    }
    const atom = atomOf(node.raw);
    return (at, next) => {
      const end = atom(at);
      return end >= 0 && next(end);
    };
  }

  const { alternatives } = parseRegExpLiteral(regex).pattern;
  const whole = anyOf(alternatives);
  const isAnchored =
    regex.sticky || (!regex.multiline && alternatives.every(({ raw }) => raw.startsWith('^')));
  return (subject: string, start: number) => {
    [text, steps] = [subject, 0];
    for (let at = start; at <= subject.length && !whole(at, () => true) && !isAnchored;) at++;
    return steps;
  };
}

/** The work of a call in steps that are the same on every run: the characters read one by one, and those of its regexes. */
export function stepsOf(work: () => void) {
  const [{ charCodeAt }, { exec }] = [String.prototype, RegExp.prototype];
  let count = 0;
  String.prototype.charCodeAt = function (this: string, at: number) {
    count++;
    return charCodeAt.call(this, at);
  };
  RegExp.prototype.exec = function counting(this: RegExp, subject: string) {
    // Only on a long text can a regex be slow, and the counting itself is no work of the engine's.
    if (subject.length > 100) {
      const before = count;
      RegExp.prototype.exec = exec;
      count = before + regexSteps(this, subject);
      RegExp.prototype.exec = counting;
    }
    return exec.call(this, subject);
  };
  try {
    work();
  } finally {
    String.prototype.charCodeAt = charCodeAt;
    RegExp.prototype.exec = exec;
  }
  return count;
}
