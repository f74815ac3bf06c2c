import { parse, TomlError } from 'smol-toml';
import type { Content, Parser } from './Content';

/** This parser shows neither comments nor the lines of values. */
export const toml: Parser = (text) => {
  try {
    return { ...contentOf(parse(text, { integersAsBigInt: true })), kind: 'document' };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason] = error.message.replace('Invalid TOML document: ', '').split('\n');
    return { rejected: reason, line: error.line - 1 };
  }
};

function contentOf(value: unknown): Content {
  if (typeof value === 'string') return { kind: 'string', text: value };
  if (value instanceof Date) return { kind: 'date', name: value.toISOString() };
  if (Array.isArray(value)) return { kind: 'array', children: value.map(contentOf) };
  if (typeof value !== 'object' || value === null) return { kind: 'value', name: String(value) };
  const keys = Object.entries(value).map(([name, inner]) => ({
    kind: 'key',
    name,
    children: [contentOf(inner)],
  }));
  return { kind: 'table', children: keys };
}
