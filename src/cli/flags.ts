/** The flags: one for each option of the option table, and those that only the command line has. */
import { OPTIONS, type OptionSpec } from '../engine/options/optionTable';

/** The command's own flags, each with a word for its value if it takes one. */
export const OWN_FLAGS = {
  output: {
    short: 'o',
    value: 'FILE',
    description: 'Write the result to this file, whole or not at all. It may be one of the inputs.',
  },
  'stdin-filename': { value: 'NAME', description: 'A name for standard input, which gives its language.' },
  encoding: {
    value: 'NAME',
    description: 'The code page of files that are not Unicode, such as windows-1251 or iso-8859-2.',
  },
  verbose: { description: 'Say what was detected and sorted, also when standard error is no terminal.' },
  check: { description: 'Report the marked regions and the lists with a rule that are out of order.' },
  fix: { description: 'Sort those regions and lists in place.' },
  diff: { description: 'With --check: show what --fix would change.' },
  format: { value: 'text|json', description: 'With --check or --fix: how the findings are printed.' },
  help: { short: 'h', description: 'Show this text.' },
  version: { description: 'Show the version.' },
} satisfies Record<string, { short?: string; value?: string; description: string }>;

export type OwnFlag = keyof typeof OWN_FLAGS;

export interface OptionFlag {
  /** The option's name, as in `missingKey`. */
  option: string;
  spec: OptionSpec<unknown>;
  /** It can stand without a value, as `--unique` can. It may still take a word, as in `--unique=records`. */
  isSwitch: boolean;
}

/** By the flag's name, without its dashes. */
export const OPTION_FLAGS = new Map<string, OptionFlag>(
  Object.entries<OptionSpec<unknown>>(OPTIONS).map(([option, spec]) => [
    flagName(option),
    { option, spec, isSwitch: spec.accepts(true) },
  ]),
);

export function flagName(option: string): string {
  return option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** The value that a flag's text stands for: the first of its readings that the option accepts. */
export function valueOf({ option, spec }: OptionFlag, text: string): unknown {
  // A tab is hard to type in a shell.
  if (option === 'delimiter' && text === '\\t') return '\t';
  const json = parsedJson(text);
  // `1.10` and an integer of twenty digits stay text, since a number would lose part of them.
  const isExact = typeof json === 'number' ? String(json) === text : json !== null && json !== undefined;
  // Quotes are part of a pattern. They only matter where `2024` could be a number or a name.
  const isMeant = isExact && (typeof json !== 'string' || spec.accepts(1));
  const readings = [...(isMeant ? [json] : []), text, text.split(',')];
  return readings.find((reading) => spec.accepts(reading));
}

export function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Options as one would type them. */
export function asFlags(options: object): string {
  const typed = (value: unknown): string => {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    return /^[\w.,-]+$/.test(text) ? text : `'${text.replaceAll('\t', '\\t').replaceAll("'", "'\\''")}'`;
  };
  return Object.entries(options)
    .filter(([option, value]) => value !== null && value !== '' && option !== 'showPanel')
    .map(([option, value]) =>
      typeof value === 'boolean'
        ? `--${value ? '' : 'no-'}${flagName(option)}`
        : `--${flagName(option)} ${typed(value)}`,
    )
    .join(' ');
}
