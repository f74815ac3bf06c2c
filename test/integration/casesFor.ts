import { type Case, CASES } from '../support/cases';

/** VS Code's Node host, its web-worker host, and the Node host under another language and time zone. */
export type HostName = 'node' | 'web' | 'nodeAbroad';

const BEYOND_ASCII = /[^\t\n -~]/;
/** `10:30` or `2031-02-01`. */
const CLOCK_OR_DATE = /\d:\d\d|\d[-/.]\d\d?[-/.]\d/;

const CAN_DIFFER: Record<HostName, (example: Case, group: string) => boolean> = {
  node: () => true,
  // A browser has its own worker, regex engine, collator and codecs, and gets settings and selections another way.
  web: ({ text, options, settings, expectSelections }, group) =>
    group === 'inline' ||
    group === 'names' ||
    BEYOND_ASCII.test(text) ||
    JSON.stringify(options ?? {}).includes('"pattern"') ||
    settings !== undefined ||
    expectSelections !== undefined,
  // A locale could change how letters are cased and compared, and a time zone how stamps are read.
  nodeAbroad: ({ text }, group) => group === 'text' || BEYOND_ASCII.test(text) || CLOCK_OR_DATE.test(text),
};

/** The cases whose result may depend on the host, and the first of each group. Their titles name the group. */
export function casesFor(host: HostName): { title: string; example: Case }[] {
  return Object.entries(CASES).flatMap(([group, cases]) =>
    cases
      .filter((example, index) => index === 0 || CAN_DIFFER[host](example, group))
      .map((example) => ({ title: `${group}: ${example.name}`, example })),
  );
}
