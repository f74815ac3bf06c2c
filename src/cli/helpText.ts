import { flagName, OPTION_FLAGS, type OptionFlag, OWN_FLAGS } from './flags';

const USAGE = `Usage:
  sort-lines-by-key [options] [FILE...]     Sort to standard output. Several files are merged.
                                            Without a file, or for "-", read standard input.
  sort-lines-by-key --check [PATH...]       Report lists that should stay sorted and are not.
  sort-lines-by-key --fix [PATH...]         Sort those lists in place.

Examples:
  du -h | sort-lines-by-key
  sort-lines-by-key --column price --order descending stock.csv
  sort-lines-by-key a.log b.log --output all.log`;

const EXIT_CODES = `Exit code: 0 on success; 1 if --check found disorder; 2 for a refusal, a bad flag or
marker, or a doubt in --check or --fix.`;

/** Where the option table's description would not tell how to type the flag. */
const OWN_WORDS: Record<string, string> = {
  thenBy: 'A key that breaks ties, such as "column=2 order=descending". Repeat the flag for more keys.',
  values: 'Words in the order wanted, with commas between them or as a JSON list.',
  showPanel: 'Has no effect here; it is for the editor.',
};

const WIDTH = 92;

export function helpText(): string {
  const own = Object.entries(OWN_FLAGS).map(([name, flag]) =>
    entry(
      `${'short' in flag ? `-${flag.short}, ` : ''}--${name}${'value' in flag ? ` ${flag.value}` : ''}`,
      flag.description,
    ),
  );
  const options = [...OPTION_FLAGS.values()].map((flag) =>
    entry(spellingOf(flag), OWN_WORDS[flag.option] ?? flag.spec.description),
  );
  return [USAGE, '', 'Flags:', ...own, '', 'Options of a sort:', ...options, '', EXIT_CODES, ''].join('\n');
}

function spellingOf({ option, spec, isSwitch }: OptionFlag): string {
  const name = flagName(option);
  const words = ((spec.schema.enum ?? []) as unknown[]).filter((word) => typeof word === 'string').join('|');
  if (!isSwitch) return `--${name} ${words || 'VALUE'}`;
  return `--${spec.default === true ? 'no-' : ''}${name}${words && `[=${words}]`}`;
}

function entry(spelling: string, description: string): string {
  const lines = description.replaceAll('`', '').match(new RegExp(`\\S.{0,${WIDTH - 7}}(?= |$)`, 'g')) ?? [];
  return [`  ${spelling}`, ...lines.map((line) => `      ${line}`)].join('\n');
}
