const { cpSync, readdirSync } = require('node:fs');
const { basename, join } = require('node:path');
const esbuild = require('esbuild');

const { writeCalendarNames } = require('./scripts/calendarNames');

writeCalendarNames();

const watch = process.argv.includes('--watch');
const debug = watch || process.argv.includes('--debug');

const common = {
  bundle: true,
  external: ['vscode'],
  target: 'es2022',
  minify: !debug,
  sourcemap: debug,
  logLevel: watch ? 'info' : 'warning',
};

// Workers and the panel's script are classic scripts; the two hosts load CommonJS.
const builds = [
  {
    platform: 'node',
    format: 'cjs',
    entryPoints: {
      extension: 'src/extension.ts',
      cli: 'src/cli/main.ts',
      'worker.node': 'src/worker/nodeStart.ts',
      'engine.node': 'src/worker/node.ts',
    },
  },
  { platform: 'browser', format: 'cjs', entryPoints: { 'extension.web': 'src/extension.web.ts' } },
  {
    platform: 'browser',
    format: 'iife',
    entryPoints: { 'worker.web': 'src/worker/web.ts', webview: 'src/webview/main.ts' },
  },
].map((build) => ({ ...common, ...build, absWorkingDir: __dirname, outdir: 'dist' }));

// The bundled libraries ask that their notices travel with them.
for (const library of [
  '@rgrove/parse-xml',
  'balanced-match',
  'brace-expansion',
  'd3-array',
  'diff',
  'get-east-asian-width',
  'ignore',
  'js-yaml',
  'jsonc-parser',
  'linkify-it',
  'markdown-it',
  'markdown-it/node_modules/entities',
  'mdurl',
  'minimatch',
  'punycode.js',
  'smol-toml',
  'uc.micro',
]) {
  const folder = join(__dirname, 'node_modules', library);
  const notice = readdirSync(folder).find((file) => /^license/i.test(file));
  cpSync(join(folder, notice), join(__dirname, `dist/${basename(library)}.LICENSE.txt`));
}

Promise.all(
  builds.map(async (build) => (watch ? (await esbuild.context(build)).watch() : esbuild.build(build))),
).catch(() => process.exit(1));
