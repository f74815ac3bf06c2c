import { KEY_OPTIONS, OPTIONS, type OptionSpec } from '../src/engine/options/optionTable';
import { RULES_VERSION } from '../src/engine/regions/readRules';

function properties(specs: Record<string, OptionSpec<unknown>>): Record<string, object> {
  return Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => {
      const items = name === 'thenBy' ? { items: objectOf(KEY_OPTIONS) } : {};
      return [
        name,
        { ...spec.schema, ...items, default: spec.default, markdownDescription: spec.description },
      ];
    }),
  );
}

function objectOf(specs: Record<string, OptionSpec<unknown>>, more = {}) {
  return { type: 'object', additionalProperties: false, properties: { ...properties(specs), ...more } };
}

/** The manifest's settings, as the option table describes them. */
export function settingsSchema() {
  const presets = {
    type: 'object',
    default: {},
    markdownDescription:
      'Named sets of options, for the picker and for the `preset` argument of a keybinding.',
    additionalProperties: objectOf(OPTIONS),
  };
  const showKeys = {
    type: 'boolean',
    default: true,
    markdownDescription:
      'Mark in the editor what a sort read: the keys, the lines that stayed, records without a key, and where records begin. The marks go at the next edit or Escape.',
  };
  return Object.fromEntries(
    Object.entries({ ...properties(OPTIONS), showKeys, presets }).map(([name, schema], order) => [
      `sortLinesByKey.${name}`,
      { ...schema, scope: 'language-overridable', order },
    ]),
  );
}

export function keybindingsSchema() {
  const preset = { type: 'string', markdownDescription: 'A name in the setting `sortLinesByKey.presets`.' };
  const files = {
    type: 'array',
    items: { type: 'string' },
    markdownDescription: 'For `sortFile`: the paths of the files to sort into one.',
  };
  const output = {
    type: 'string',
    markdownDescription: 'For `sortFile`: the path to write, replacing any file there.',
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    items: {
      if: {
        required: ['command'],
        properties: { command: { type: 'string', pattern: '^sortLinesByKey\\.' } },
      },
      then: { properties: { args: objectOf(OPTIONS, { preset, files, output }) } },
    },
  };
}

export function rulesSchema() {
  const glob = { type: 'string', minLength: 1 };
  const files = {
    anyOf: [glob, { type: 'array', items: glob, minItems: 1 }],
    markdownDescription:
      'A glob or a list of globs, from the folder of this file. One that starts with `!` leaves files out.',
  };
  const path = {
    type: 'string',
    markdownDescription:
      'The dotted path to a list, such as `dependencies`. Without it, the whole file is sorted.',
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Lists that Sort Lines by Key keeps sorted',
    type: 'object',
    required: ['version', 'rules'],
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      version: { const: RULES_VERSION },
      rules: { type: 'array', items: { ...objectOf(OPTIONS, { files, path }), required: ['files'] } },
    },
  };
}
