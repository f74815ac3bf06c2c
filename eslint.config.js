const js = require('@eslint/js');
const { createNodeResolver, importX } = require('eslint-plugin-import-x');
const globals = require('globals');
const typescript = require('typescript-eslint');

const barred = (files, group) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
});

/** Data flows one way: each of the engine's folders may import only those after it. */
const STAGES = [
  'choose',
  'report',
  'doubts',
  'rewrite',
  'order',
  'keys',
  'readers',
  'tree',
  'profile',
  'values',
  'options',
  'sort',
  'text',
];
const zones = STAGES.slice(1).map((stage, index) => ({
  target: `src/engine/${stage}`,
  from: ['sortText.ts', ...STAGES.slice(0, index + 1)].map((above) => `src/engine/${above}`),
  message: 'A stage imports only from the stages below it.',
}));

// The check is a second opinion only while it shares nothing with the readers.
zones.push({
  target: 'src/engine/check',
  from: 'src/engine',
  except: ['./check', './text/Format.ts'],
  message: 'The check sees two texts, and nothing of how they were read.',
});

module.exports = typescript.config(
  { ignores: ['dist', 'out', '.vscode-test'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js', '.json'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: __dirname, zones }],
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Results must not depend on the machine's locale or time zone.
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'parse' },
        { property: 'toLocaleString' },
        { property: 'localeCompare' },
        { property: 'innerHTML' },
      ],
    },
  },
  barred(
    ['src/engine/**'],
    ['vscode', 'node:*', '**/editor/**', '**/files/**', '**/worker/**', '**/webview/**'],
  ),
  barred(['src/cli/**', 'src/files/**', 'src/worker/**', 'src/webview/**'], ['vscode', '**/editor/**']),
);
