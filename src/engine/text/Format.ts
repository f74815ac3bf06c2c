/** Each family of languages, with VS Code's ids and the file name endings that belong to it. */
const FAMILIES = {
  csv: ['csv', 'csv'],
  tsv: ['tsv', 'tsv tab'],
  ignore: ['ignore', 'gitignore dockerignore npmignore prettierignore eslintignore vscodeignore'],
  markdown: ['markdown mdx', 'md markdown mdx'],
  rst: ['restructuredtext', 'rst'],
  toml: ['toml', 'toml'],
  ini: ['ini properties dotenv', 'ini properties'],
  json: ['json jsonc json5 snippets', 'json jsonc json5 geojson'],
  yaml: ['yaml dockercompose github-actions-workflow', 'yaml yml'],
  xml: ['xml xsl', 'xml svg xsd xsl csproj plist'],
  html: ['html', 'html htm'],
  c: [
    'c cpp cuda-cpp csharp java kotlin scala objective-c objective-cpp',
    'c h cc cpp cxx hpp hh cs java kt kts scala',
  ],
  script: [
    'javascript javascriptreact typescript typescriptreact dart groovy',
    'js mjs cjs jsx ts mts cts tsx dart groovy',
  ],
  php: ['php', 'php'],
  style: ['css scss less', 'css scss less'],
  swift: ['swift', 'swift'],
  go: ['go', 'go'],
  rust: ['rust', 'rs'],
  python: ['python', 'py pyi'],
  proto: ['proto proto3 protobuf', 'proto'],
  ruby: ['ruby', 'rb rake gemspec'],
  lua: ['lua', 'lua'],
  sql: ['sql', 'sql'],
  shell: ['shellscript dockerfile', 'sh bash zsh dockerfile'],
  perl: ['perl', 'pl pm'],
  hcl: ['terraform hcl', 'tf tfvars hcl'],
} as const;

/** What a document's language or name says about its text. */
export type Format = keyof typeof FAMILIES | 'text';

export function formatOf(fileName: string, languageId: string = ''): Format {
  const ending = /(?:\.|\b(?=Dockerfile$))(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  const family = (column: 0 | 1, word: string): Format | undefined =>
    (Object.keys(FAMILIES) as (keyof typeof FAMILIES)[]).find((name) =>
      FAMILIES[name][column].split(' ').includes(word),
    );
  const named = family(1, ending);
  if (named === 'tsv' || named === 'csv') return languageId === 'tsv' ? 'tsv' : named;
  return /^(?:dynamic )?csv\b/.test(languageId) ? 'csv' : (family(0, languageId) ?? named ?? 'text');
}

export function isDelimited(format: Format): boolean {
  return format === 'csv' || format === 'tsv';
}

const OPENS_JSON = /^\s*(?:\/\/.*\s+)*[[{]\s*(?!"[^"\n]*" *=)(?:["{[\d-]|true|false|null|\/[/*])/;
const YAML_LINE = /^\s*(?:$|#|---|-(?: |$)|["']?[\w./ -]+["']?:(?: |$))/;

/** The family that the start of a text without a language shows. */
export function sniffFormat(start: string): Format {
  const lines = start.slice(0, 4000).trimStart().split(/\r?\n/, 30);
  const first = lines.find((line) => !line.startsWith('//')) ?? '';
  const opened = first.split(/[[{]/).length - first.split(/[\]}]/).length;
  if (opened > 0 && OPENS_JSON.test(lines.join('\n'))) return 'json';
  if (/^<(?:\?xml|[a-z][\w:.-]*(?: [^<>]*)?>\s*$)/i.test(first)) return 'xml';
  if (/^(?:\w+ ){0,3}(?:enum|message|const)\b[\w :=<>[\]]*[{([]\s*$/.test(first)) return 'c';
  const isYaml =
    /^(?:---\s*|- [\w-]+:(?: .*)?|[\w-]+:\s*)$/.test(first) &&
    lines.some((line) => /^ +[\w-]+: /.test(line)) &&
    lines.slice(0, lines.length < 30 ? undefined : -1).every((line) => YAML_LINE.test(line));
  return isYaml ? 'yaml' : 'text';
}
