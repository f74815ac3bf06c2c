import { Minimatch } from 'minimatch';
import { remembered } from '../text/remembered';
import type { Rule } from './readRules';

/** The same on every platform: names with a dot in front match, and letter case counts. */
const globsOf = remembered(({ files }: Rule): Minimatch[] =>
  files.map(
    (glob) =>
      new Minimatch(glob.replace(/^(!?)\.?\//, '$1'), {
        dot: true,
        nocomment: true,
        flipNegate: true,
        platform: 'linux',
      }),
  ),
);

/**
 * The rules for a file, by its path from the folder of their rules file, with `/` between its parts.
 * The last glob that matches decides, and one that starts with `!` leaves the file out.
 */
export function rulesFor(rules: Rule[], relativePath: string): Rule[] {
  return rules.filter((rule) => globsOf(rule).findLast((glob) => glob.match(relativePath))?.negate === false);
}
