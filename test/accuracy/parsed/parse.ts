/** Puts real parsers behind one interface. */
import { extname } from 'node:path';
import { parseMarkdown } from './parsers/markdown';
import { treeSitterParser } from './parsers/treeSitter';
import { parseXml } from './parsers/xml';
import { parseYaml } from './parsers/yaml';

const EXTENSIONS = {
  javascript: 'js cjs mjs jsx',
  typescript: 'ts mts',
  tsx: 'tsx',
  python: 'py',
  go: 'go',
  rust: 'rs',
  java: 'java',
  cpp: 'c h cc cpp hpp',
  'c-sharp': 'cs',
  ruby: 'rb',
  php: 'php',
  css: 'css',
  json: 'json',
  yaml: 'yml yaml',
  toml: 'toml',
  markdown: 'md',
  html: 'html',
  xml: 'xml csproj props resx',
};

export const LANGUAGES = Object.keys(EXTENSIONS);

export const languageOf = (file) =>
  LANGUAGES.find((name) => EXTENSIONS[name].split(' ').includes(extname(file).slice(1)));

const parsers = { markdown: parseMarkdown, xml: parseXml, yaml: parseYaml };

/** Gives a document: `{ text, language, root, comments, hasErrors }`. */
export async function parse(text, language) {
  parsers[language] ??= await treeSitterParser(language);
  try {
    return { text, language, ...parsers[language](text) };
  } catch {
    // The XML parser throws at a syntax error.
    return { text, language, hasErrors: true };
  }
}
