import { isRefusal, type Refusal } from '../Result';
import { quoted, shortened } from '../wording';
import { compilePattern } from './compilePattern';
import type { KeyOptions, Options } from './Options';
import { DEFAULTS, KEY_DEFAULTS, KEY_OPTIONS, OPTIONS, type OptionSpec } from './optionTable';

type Fields = Record<string, unknown>;

/**
 * Checks and merges options: the argument beats the preset, which beats the settings.
 * A wrong value that is overridden does no harm, so only the values in force are checked.
 */
export function resolveOptions(
  argument: unknown,
  settings: Fields = {},
  presets: unknown = {},
): Options | Refusal {
  if (argument !== undefined && argument !== null && !isFields(argument)) {
    return invalid(`The argument must be an object of options, not ${shown(argument)}.`);
  }
  const { preset: presetName, ...given }: Fields = argument ?? {};
  const preset = findPreset(presetName, presets);
  if (typeof preset === 'string') return invalid(preset);

  const options: Fields = { ...DEFAULTS };
  const layers: [Fields, string][] = [
    [given, ''],
    [preset, ` in the preset ${shown(presetName)}`],
    [settings, ' in the settings'],
  ];
  const settled = new Set<string>();
  for (const [fields, where] of layers) {
    for (const [name, value] of Object.entries(fields)) {
      if (value === undefined || settled.has(name)) continue;
      const fault = faultOf(OPTIONS, name, value, where);
      if (fault) return invalid(fault);
      settled.add(name);
      options[name] = value;
    }
  }
  return checkKeys(options as unknown as Options);
}

function findPreset(name: unknown, presets: unknown): Fields | string {
  if (name === undefined || name === null) return {};
  const known = isFields(presets) ? presets : {};
  if (typeof name !== 'string' || !Object.hasOwn(known, name)) {
    const names = Object.keys(known).map(quoted).join(', ');
    return `There is no preset ${shown(name)}; the setting sortLinesByKey.presets has ${shortened(names, 300) || 'none'}.`;
  }
  const preset = known[name];
  return isFields(preset) ? preset : `The preset ${quoted(name)} must be an object of options.`;
}

function checkKeys(options: Options): Options | Refusal {
  const thenBy: Partial<KeyOptions>[] = [];
  for (const [index, key] of (options.thenBy as unknown[]).entries()) {
    if (!isFields(key)) return invalid(`Key ${index + 1} of thenBy must be an object, not ${shown(key)}.`);
    const entries = Object.entries(key).filter(([, value]) => value !== undefined);
    for (const [name, value] of entries) {
      const fault = faultOf(KEY_OPTIONS, name, value, ` in key ${index + 1} of thenBy`);
      if (fault) return invalid(fault);
    }
    thenBy.push(Object.fromEntries(entries));
  }
  for (const key of [options, ...thenBy]) {
    const { pattern = '', min, max } = key;
    const fault = checkWords({ ...KEY_DEFAULTS, ...key });
    if (fault) return fault;
    const regex = compilePattern(pattern, false);
    if (isRefusal(regex)) return regex;
    if (typeof min === 'number' && typeof max === 'number' && min > max) return crossedBounds(min, max);
  }
  return { ...options, thenBy };
}

function checkWords({ type, values, min, max }: KeyOptions): Refusal | undefined {
  const words = values?.map((word) => word.trim().toLowerCase()) ?? [];
  const twice = values?.find((_, at) => words.indexOf(words[at]) < at);
  if (twice !== undefined)
    return invalid(`The option values lists ${quoted(twice)} twice; letter case plays no part.`);
  if (values && type !== 'auto' && type !== 'text')
    return invalid(`The option values orders words, but type is "${type}"; remove one of them.`);
  return (values || type === 'text') && (min !== null || max !== null)
    ? boundOnWords(min === null ? 'max' : 'min')
    : undefined;
}

export function boundOnWords(name: string): Refusal {
  return invalid(
    `The option ${name} needs a numeric key, but this one is text; remove it or choose another key.`,
  );
}

export function crossedBounds(min: unknown, max: unknown): Refusal {
  return invalid(`The option min (${shown(min)}) is above max (${shown(max)}); swap or correct them.`);
}

function faultOf(
  specs: Record<string, OptionSpec<unknown>>,
  name: string,
  value: unknown,
  where: string,
): string | undefined {
  if (!Object.hasOwn(specs, name)) {
    const names = Object.keys(specs);
    const alike = names.find((known) => known.slice(0, 3).toLowerCase() === name.slice(0, 3).toLowerCase());
    const remedy = alike ? `did you mean "${alike}"?` : `the options are ${names.join(', ')}.`;
    return `There is no option ${quoted(name)}${where}; ${remedy}`;
  }
  if (specs[name].accepts(value)) return undefined;
  return `The option ${name}${where} must be ${specs[name].expected}, not ${shown(value)}.`;
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return isFields(value) ? 'an object' : shortened(String(value), 60);
}

function invalid(message: string): Refusal {
  return { refused: 'invalidOption', message };
}
