import { parseArgs, type ParseArgsConfig } from 'node:util';
import type { Options } from '../engine/options/Options';
import { resolveOptions } from '../engine/options/resolveOptions';
import { quoted } from '../engine/wording';
import { accepted, Refused } from '../files/Refused';
import {
  flagName,
  OPTION_FLAGS,
  type OptionFlag,
  OWN_FLAGS,
  type OwnFlag,
  parsedJson,
  valueOf,
} from './flags';

/** What the command was asked to do. */
export interface Arguments {
  paths: string[];
  /** The command's own flags that were given. One without a value has an empty text. */
  flags: Partial<Record<OwnFlag, string>>;
  options: Options;
  /** As the setting `files.encoding` spells it. */
  encoding: string;
}

const CODE_PAGE = /^(?:utf8|windows(?:874|125\d)|iso8859\d\d?|koi8[ru]|macroman|cp\d{3})$/;

/** Refuses a flag that is unknown, lacks its value or does not go with the others. */
export function readArguments(args: string[]): Arguments {
  // The strict mode would reject `--column -1` and `--unique=records`, so the tokens are checked here.
  const { tokens } = parseArgs({ args, options: parserOptions(), strict: false, tokens: true });
  const paths: string[] = [];
  const flags: Arguments['flags'] = {};
  const given: Record<string, unknown> = {};
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.kind === 'positional') paths.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    const flag = OPTION_FLAGS.get(name);
    const negated = name.startsWith('no-') ? OPTION_FLAGS.get(name.slice(3)) : undefined;
    if (Object.hasOwn(OWN_FLAGS, name)) flags[name as OwnFlag] = ownValue(name as OwnFlag, value);
    else if (negated?.isSwitch && value === undefined) given[negated.option] = false;
    else if (!flag) throw unknownFlag(rawName);
    else if (flag.isSwitch && value === undefined) {
      const next = tokens.at(at + 1);
      const word = next?.kind === 'positional' ? valueOf(flag, next.value) : undefined;
      given[flag.option] = word ?? true;
      if (word !== undefined) at++;
    } else if (value === undefined) throw badFlag(`${rawName} needs a value.`);
    else if (flag.option === 'thenBy') given.thenBy = [given.thenBy ?? [], tieBreaks(value)].flat();
    else given[flag.option] = optionValue(flag, value);
  }
  checkTogether(flags, Object.keys(given));
  return { paths, flags, options: accepted(resolveOptions(given)), encoding: encodingOf(flags.encoding) };
}

function parserOptions(): ParseArgsConfig['options'] {
  const options: ParseArgsConfig['options'] = {};
  for (const [name, { isSwitch }] of OPTION_FLAGS) options[name] = { type: isSwitch ? 'boolean' : 'string' };
  for (const [name, flag] of Object.entries(OWN_FLAGS))
    options[name] = {
      type: 'value' in flag ? 'string' : 'boolean',
      ...('short' in flag && { short: flag.short }),
    };
  return options;
}

function ownValue(name: OwnFlag, value: string | undefined): string {
  const takesValue = 'value' in OWN_FLAGS[name];
  if (takesValue && !value) throw badFlag(`--${name} needs a value.`);
  if (!takesValue && value !== undefined) throw badFlag(`--${name} takes no value.`);
  return value ?? '';
}

function optionValue(flag: OptionFlag, text: string): unknown {
  const value = valueOf(flag, text);
  if (value !== undefined) return value;
  throw badFlag(`--${flagName(flag.option)} must be ${flag.spec.expected}, not ${quoted(text)}.`);
}

/** One key as `column=2 order=descending`, or any number of them as JSON. */
function tieBreaks(text: string): unknown {
  const json = parsedJson(text);
  if (typeof json === 'object' && json !== null) return json;
  const pairs = text.trim().split(/\s+(?=[\w-]+=)/);
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name = '', value] = /^([\w-]+)=(.*)$/s.exec(pair) ?? [];
      const flag = OPTION_FLAGS.get(flagName(name));
      if (!flag)
        throw badFlag(
          `--then-by must be options such as "column=2 order=descending", or JSON, not ${quoted(pair)}.`,
        );
      return [flag.option, optionValue(flag, value)];
    }),
  );
}

function checkTogether(flags: Arguments['flags'], options: string[]): void {
  const has = (name: OwnFlag): boolean => flags[name] !== undefined;
  if (has('check') && has('fix')) throw badFlag('Give --check or --fix, not both.');
  if (has('diff') && !has('check')) throw badFlag('--diff goes with --check.');
  const mode = (['check', 'fix'] as const).find(has);
  if (has('format') && !mode) throw badFlag('--format goes with --check or --fix.');
  if (has('format') && flags.format !== 'text' && flags.format !== 'json')
    throw badFlag(`--format must be "text" or "json", not ${quoted(flags.format ?? '')}.`);
  if (mode && options.length > 0)
    throw badFlag(
      `--${flagName(options[0])} does not go with --${mode}, where only a marker or a rule gives options.`,
    );
  const forSorting = (['output', 'stdin-filename'] as const).find(has);
  if (mode && forSorting) throw badFlag(`--${forSorting} does not go with --${mode}.`);
}

function encodingOf(name: string = 'utf8'): string {
  const plain = name
    .toLowerCase()
    .replace(/[-_]/g, '')
    .replace(/^latin1$/, 'iso88591')
    .replace(/^cp(?=125)/, 'windows');
  if (CODE_PAGE.test(plain)) return plain;
  throw badFlag(
    `--encoding must be utf-8 or a single-byte code page such as windows-1251, not ${quoted(name)}.`,
  );
}

function unknownFlag(rawName: string): Refused {
  const start = flagName(rawName.replace(/^-+/, '')).slice(0, 3);
  const names = [...OPTION_FLAGS.keys(), ...Object.keys(OWN_FLAGS)];
  const alike = start.length === 3 ? names.find((name) => name.startsWith(start)) : undefined;
  return badFlag(
    `There is no flag ${quoted(rawName)}; ${alike ? `did you mean --${alike}?` : 'see --help.'}`,
  );
}

export function badFlag(message: string): Refused {
  return new Refused({ refused: 'invalidOption', message });
}
