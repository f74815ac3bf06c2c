/* eslint-disable @typescript-eslint/no-require-imports -- A bundled module is evaluated when it is first required. */
import type { Format } from '../text/Format';
import type { Parser } from './Content';

/** The most characters that a document may have to be checked. A first check of this many takes about 150 ms. */
export const MOST_CHECKED: Partial<Record<Format, number>> = {
  json: 150_000,
  text: 150_000,
  yaml: 100_000,
  toml: 100_000,
  xml: 150_000,
  markdown: 80_000,
};

const OPENS_JSON_LINE = /^\s*[[{].*[\]}]\s*$/my;

/** The language's name and its parsers, from the strictest to the most lenient. */
export function parsersFor(format: Format, text: string): [string, Parser[]] | undefined {
  switch (format) {
    case 'json': {
      const { json, jsonWithTrailingCommas, jsonLines } = loadJson();
      return ['JSON', [json, jsonWithTrailingCommas, jsonLines]];
    }
    case 'text':
      OPENS_JSON_LINE.lastIndex = 0;
      return OPENS_JSON_LINE.test(text) ? ['JSON', [loadJson().jsonLines]] : undefined;
    case 'yaml':
      return ['YAML', [(require('./yamlContent') as typeof import('./yamlContent')).yaml]];
    case 'toml':
      return ['TOML', [(require('./tomlContent') as typeof import('./tomlContent')).toml]];
    case 'xml':
      return ['XML', [(require('./xmlContent') as typeof import('./xmlContent')).xml]];
    case 'markdown':
      return ['Markdown', [(require('./markdownContent') as typeof import('./markdownContent')).markdown]];
    default:
      return undefined;
  }
}

function loadJson(): typeof import('./jsonContent') {
  return require('./jsonContent') as typeof import('./jsonContent');
}
