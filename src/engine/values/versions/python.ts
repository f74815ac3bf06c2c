/** What PEP 440 lets follow the numbers of a version. */

import { codeBefore, isAsciiLetter, POINT, UNDERSCORE } from '../../text/chars';

/** A missing number is 0, as in `2.0.0rc`. A single letter needs one, as OpenSSL's `1.1.1b` comes after `1.1.1`. */
const SUFFIX =
  /^(?:[._]?([abc](?=[._]?\d)|rc|alpha|beta|preview|pre)(?:[._]?(\d{1,15}))?)?(?:[._]?(post|(?:rev|r)(?=[._]?\d))(?:[._]?(\d{1,15}))?)?(?:[._]?dev[._]?(\d{0,15}))?(?![a-z\d])/i;
const PHASES = ['', 'a', 'b', 'rc'];
const NO_DEV = 1e15;

export interface PythonSuffix {
  length: number;
  isPreRelease: boolean;
  /** Phase and its number, post-release + 1, development release. */
  parts: number[];
}

export function pythonSuffixAt(text: string, at: number, to: number): PythonSuffix | undefined {
  const next = codeBefore(text, at, to);
  if (!isAsciiLetter(next === POINT || next === UNDERSCORE ? codeBefore(text, at + 1, to) : next))
    return undefined;
  const [all = '', phase, number, postWord, post, dev] = (SUFFIX.exec(
    text.slice(at, Math.min(to, at + 80)),
  ) ?? []) as (string | undefined)[];
  if (all === '') return undefined;
  return {
    length: all.length,
    isPreRelease: phase !== undefined || postWord === undefined,
    parts: [
      phase === undefined ? 0 : 'ab'.indexOf(phase[0].toLowerCase()) + 1 || 3,
      Number(number ?? 0),
      postWord === undefined ? 0 : Number(post ?? 0) + 1,
      Number(dev ?? NO_DEV),
    ],
  };
}

export function spellPythonSuffix([phase, number, post, dev]: number[]): string {
  return (
    (phase > 0 ? PHASES[phase] + number : '') +
    (post > 0 ? `.post${post - 1}` : '') +
    (dev < NO_DEV ? `.dev${dev}` : '')
  );
}
