/** The few things that mean the same in any text: rules, marks for "no value", and the label of a total. */
import type { Lines } from './Lines';

/** `|---|--:|`, `+====+`, `─────`. */
const RULE = /^(?=[\s|:+=*~_#─-╰-]+$).*?(?:[-=─━═*~_#]{2}|\|[ :]*-|-[ :]*\|)/;
/** `== 3 passed ==`, and a rule behind a prefix such as `[INFO] `. */
const BANNER = /^\s*(?:([-=*#─━═_~])\1.*\s\1{2,}|\S{1,12} ([-=*#─])\2{19,})\s*$/;
const LONGEST_RULE = 2000;

export function isRule(line: string): boolean {
  return line.length <= LONGEST_RULE && RULE.test(line);
}

/** A rule, also one with a few words in it. */
export function isRuleOrBanner(line: string): boolean {
  return line.length <= LONGEST_RULE && (RULE.test(line) || BANNER.test(line));
}

/** `n/a`, `TBD`, `<none>`, `#REF!`, `-`, and nothing at all. */
const MISSING =
  /^\s*(?:[<([]?(?:n\/?a|nan|null|nil|none|unknown|undefined|unlimited|missing|pending|failed|skipped|timeout|tb[acd])[>)\]]?,?|#[a-z/0]+[!?]|#n\/a|[^\p{L}\p{N}\p{Extended_Pictographic}#%]*)\s*$/iu;

/** Whether a cell or a word says that there is no value. */
export function isMissing(text: string): boolean {
  return text.length <= 20 && MISSING.test(text);
}

const TOTAL =
  /^[^\p{L}\d]*(?:(?:grand|sub|overall)[ -]?)?(?:totals?|totale|totaal|sum|summe|gesamt|average|avg|(?:geo)?mean|overall|итого|всего|合計|合计|总计)(?![\p{L}\d_./-])(.*)/iu;

/** `whole` for `Total:` and `**Sum** (12)`; `start` for `Total sales`, which may as well be a name. */
export function totalLabel(cell: string): 'whole' | 'start' | undefined {
  const rest = TOTAL.exec(cell)?.[1];
  return rest === undefined ? undefined : /^[^:(]*\p{L}[^:]*$/u.test(rest) ? 'start' : 'whole';
}

/** A `#` in the first column, as the lines of a preamble have. */
export function startsWithHash(lines: Lines, line: number): boolean {
  return lines.text[lines.start(line)] === '#';
}
