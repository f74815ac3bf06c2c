const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** Data flows one way: each layer may import only those below it. */
const barred = (files, group) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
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
    rules: {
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
  barred(['src/engine/**'], ['vscode', 'node:*', '**/editor/**', '**/worker/**', '**/webview/**']),
  barred(['src/worker/**', 'src/webview/**'], ['vscode', '**/editor/**']),
);
