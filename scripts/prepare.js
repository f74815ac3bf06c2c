// Builds the package. npm runs this also in the temporary clone of an install from a git URL.
const { execSync } = require('node:child_process');
const { existsSync, mkdirSync, realpathSync, unlinkSync } = require('node:fs');
const { basename, join } = require('node:path');
const { name } = require('../package.json');

/** A global install, as pre-commit makes one, leaves them out, and hands down settings that would misplace them. */
function installDevDependencies() {
  const here = '--global=false --location=project --prefix=. --install-links=false';
  execSync(`npm ci ${here} --include=dev --ignore-scripts --no-audit --no-fund`, { stdio: 'inherit' });
}

/**
 * Without `--install-links`, the npm that prepares the clone links the global package to it. The outer npm would
 * unpack through that link and then delete the clone, so an empty folder takes the link's place once the inner is done.
 */
function dropLinkToClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerNpm } = process.env;
  const clone = realpathSync('.');
  if (!prefix || isInnerNpm || !basename(clone).startsWith('git-clone')) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(installed) || realpathSync(installed) !== clone) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (!existsSync('node_modules/esbuild')) installDevDependencies();
dropLinkToClone();
require('../esbuild');
